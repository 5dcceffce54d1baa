package com.example.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.core.finding.Verdict;
import org.aparejo.lessons.Attempt;
import org.aparejo.lessons.Lesson;
import org.aparejo.lessons.Progress;
import org.aparejo.model.casa.House;
import org.aparejo.sdk.Assessor;
import org.junit.jupiter.api.Test;

class WeightLessonTest {
  /**
   * 15 m along X give 11.8 %. Plaster raises CW from 1.40 to 1.66, and what is required from 11.4
   * to 13.5 %.
   */
  @Test
  void itIsSolvedByPlasterAndTheTablesFactor() throws Exception {
    Lesson lesson = Lesson.read(Path.of("lessons/weight.lesson"));
    House house = lesson.start();
    Attempt start = Attempt.of(Assessor.engine(), house, Optional.empty());
    assertThat(lesson.tasks()).hasSize(2).noneMatch(task -> task.isDone(start));
    Assessor.assertFindings(house, "manual-2015").of("wall-area").are(Verdict.PASS);
    house.getStoreys().get(0).getWalls().forEach(wall -> wall.setPlasterFaces(2));
    new Progress("weight", 1, OptionalDouble.of(1.66)).keepIn(house);
    Attempt end = Attempt.of(Assessor.engine(), house, Optional.empty());
    assertThat(lesson.tasks()).allMatch(task -> task.isDone(end));
  }
}
