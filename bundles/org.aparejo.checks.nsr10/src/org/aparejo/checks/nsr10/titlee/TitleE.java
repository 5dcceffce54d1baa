package org.aparejo.checks.nsr10.titlee;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.checks.nsr10.common.QuestionCheck;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.common.Title;
import org.aparejo.core.extension.AssessmentMethod;
import org.aparejo.core.finding.Question;

/** NSR-10 Title E. */
public final class TitleE implements AssessmentMethod {
  @Override
  public Text name() {
    return Texts.of("e.name");
  }

  @Override
  public Text source() {
    return Texts.of("e.source");
  }

  @Override
  public List<Question> questions() {
    return QuestionCheck.questions(Title.E);
  }

  @Override
  public List<Text> notices() {
    return List.of(Texts.of("notice.new"));
  }

  @Override
  public List<Text> departures() {
    return List.of(Texts.of("departure.transcription"), Texts.of("departure.e"));
  }
}
