package org.aparejo.base.input;

import java.util.List;
import org.aparejo.base.text.Language;

/** The input cannot be read, or contradicts itself. No verdict may be drawn from it. */
public final class BadInputException extends Exception {
  /** More would bury the first, which are often the cause of the rest. */
  public static final int MOST_PROBLEMS = 50;

  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public BadInputException(Problem problem) {
    this(List.of(problem));
  }

  public BadInputException(List<Problem> problems) {
    super(problems.get(0).cause().in(Language.ENGLISH));
    this.problems = List.copyOf(problems.subList(0, Math.min(problems.size(), MOST_PROBLEMS)));
  }

  public static void throwIfAny(List<Problem> problems) throws BadInputException {
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
  }

  /** At least one. */
  public List<Problem> problems() {
    return problems;
  }
}
