package org.aparejo.checks.manual.methods;

import java.util.List;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.checks.manual.checklist.ChecklistCheck;
import org.aparejo.core.extension.AssessmentMethod;
import org.aparejo.core.finding.Question;

/** The approved manual. */
public class Manual2015 implements AssessmentMethod {
  static final Catalog TEXTS = new Catalog(Manual2015.class);
  private static final List<Question> QUESTIONS = ChecklistCheck.questions();

  @Override
  public Text name() {
    return TEXTS.text("2015.name");
  }

  @Override
  public Text source() {
    return TEXTS.text("2015.source");
  }

  @Override
  public List<Text> notices() {
    return List.of(TEXTS.text("notice.superseded"));
  }

  @Override
  public List<Question> questions() {
    return QUESTIONS;
  }

  @Override
  public List<Text> departures() {
    return TEXTS.series("departure");
  }
}
