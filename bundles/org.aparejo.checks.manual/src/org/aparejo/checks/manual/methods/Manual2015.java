package org.aparejo.checks.manual.methods;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.checks.manual.checklist.ManualChecklist;
import org.aparejo.core.extension.AssessmentMethod;
import org.aparejo.core.finding.Question;

/** The approved manual. */
public class Manual2015 implements AssessmentMethod {

  private static final List<Question> QUESTIONS = ManualChecklist.ITEMS.questions();

  @Override
  public Text name() {
    return Texts.of("2015.name");
  }

  @Override
  public Text source() {
    return Texts.of("2015.source");
  }

  @Override
  public List<Text> notices() {
    return List.of(Texts.of("notice.superseded"));
  }

  @Override
  public List<Question> questions() {
    return QUESTIONS;
  }

  @Override
  public List<Text> departures() {
    return Texts.series("departure");
  }
}
