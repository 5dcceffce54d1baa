package org.aparejo.editing.visit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Records;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;

/**
 * One thing to answer, which may serve several items.
 *
 * @param title of every item that takes this answer
 * @param finding the worst of theirs
 * @param listed whether a method asks it, rather than the drawing or the works
 */
public record VisitItem(
    Question question,
    Text title,
    Optional<Finding> finding,
    Standing standing,
    Subject subject,
    boolean listed) {
  /** What an answer would be about. */
  public enum Subject {
    /** The ground, which no work changes. */
    GROUND,
    /** Something that can be seen in the house as found. */
    HOUSE,
    /** Something that only the scheme brings. */
    WORKS
  }

  /** The same from one check to the next. */
  public List<String> key() {
    return Visit.key(question);
  }

  /** What was seen on the visit. */
  public Optional<Answer> seen(House house) {
    return Records.answerTo(house, Optional.empty(), question);
  }

  /** What the scheme itself says. */
  public Optional<Answer> after(House house, Optional<Scheme> scheme) {
    return Records.answerTo(house, scheme, question)
        .filter(answer -> answer.eContainer() instanceof Scheme);
  }

  /**
   * The scheme that its next answer belongs to; empty if it belongs to the visit, and so to every
   * scheme. A failure that was seen in the house is never written over from under a scheme.
   */
  public Optional<Scheme> holder(House house, Optional<Scheme> shown) {
    AnswerVerdict seen = seen(house).map(Answer::getVerdict).orElse(AnswerVerdict.OPEN);
    boolean ofWorks =
        after(house, shown).isPresent()
            || subject == Subject.WORKS
            || subject == Subject.HOUSE && seen == AnswerVerdict.FAIL;
    return shown.filter(any -> ofWorks);
  }

  /** Whatever is changed, the answer is the engineer's own from then on. */
  public Edit answer(House house, Optional<Scheme> holder, Consumer<Answer> change) {
    return Records.answer(
        house,
        holder,
        question,
        answer -> {
          change.accept(answer);
          answer.setTakenFrom(null);
        });
  }
}
