package org.aparejo.checks.nsr10.d10;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.checks.nsr10.common.QuestionCheck;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.common.Title;
import org.aparejo.core.extension.AssessmentMethod;
import org.aparejo.core.finding.Question;

/** NSR-10 Title D.10. */
public final class TitleD10 implements AssessmentMethod {
  @Override
  public Text name() {
    return Texts.of("d10.name");
  }

  @Override
  public Text source() {
    return Texts.of("d10.source");
  }

  @Override
  public List<Question> questions() {
    return QuestionCheck.questions(Title.D10);
  }

  @Override
  public List<Text> notices() {
    return List.of(Texts.of("notice.new"), Texts.of("notice.cover"));
  }

  @Override
  public List<Text> departures() {
    return List.of(
        Texts.of("departure.transcription"), Texts.of("departure.d10"), Texts.of("departure.aci"));
  }
}
