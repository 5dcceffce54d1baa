package org.aparejo.lessons;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;

/**
 * One lesson.
 *
 * @param id its file's name, without the extension
 * @param house the file that it starts from
 * @param view the id of a view to show beside it
 */
public record Lesson(String id, Text title, Path house, Optional<String> view, List<Task> tasks) {
  /** Of a lesson's file. */
  public static final String ENDING = ".lesson";

  /** One step, which is done while all its goals hold. */
  public record Task(Text text, List<Text> hints, List<Goal> goals) {
    public boolean isDone(Attempt attempt) {
      return goals.stream().allMatch(goal -> goal.isMet(attempt));
    }

    /** Whether the learner must type a number. */
    public boolean asksNumber() {
      return goals.stream().anyMatch(Goals.Answer.class::isInstance);
    }
  }

  /** Its problems name their lines. */
  public static Lesson read(Path file) throws BadInputException {
    return new LessonReader(file).read();
  }

  /** A new copy of its house, at the first step. */
  public House start() throws BadInputException {
    House copy = HouseFile.read(house).house();
    new Progress(id, 0, OptionalDouble.empty()).keepIn(copy);
    return copy;
  }
}
