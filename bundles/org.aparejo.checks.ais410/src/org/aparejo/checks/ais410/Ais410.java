package org.aparejo.checks.ais410;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.AssessmentMethod;
import org.aparejo.core.finding.Question;

/** The standard that Colombian retrofits are filed under. */
public final class Ais410 implements AssessmentMethod {
  static final String ID = "ais410-2023";
  static final Catalog TEXTS = new Catalog(Ais410.class);

  private static final List<Question> QUESTIONS = ItemsCheck.ITEMS.questions();

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Text source() {
    return TEXTS.text("source");
  }

  @Override
  public List<Text> notices() {
    return TEXTS.series("notice");
  }

  @Override
  public List<Text> departures() {
    return Stream.concat(notices().stream(), TEXTS.series("departure").stream()).toList();
  }

  @Override
  public List<Question> questions() {
    return QUESTIONS;
  }

  /** Of a numbered section, such as 6.8.1. */
  static Text section(String number) {
    return Text.verbatim("AIS 410-23, " + number);
  }

  static Text table(String number) {
    return TEXTS.text("table", number);
  }
}
