package org.aparejo.lessons;

import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.plan.Parameter;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.PluginData;

/**
 * Where a learner is. It is kept in the house, so that it is saved and undone with the rest.
 *
 * @param task from 0; past the last when the lesson is over
 * @param answer the number that was typed for that step
 */
public record Progress(String lesson, int task, OptionalDouble answer) {
  private static final String PLUGIN = "org.aparejo.lessons";

  /** Empty for a house that is no lesson's. */
  public static Optional<Progress> of(House house) {
    return PluginData.get(house, PLUGIN, "lesson")
        .map(
            lesson ->
                new Progress(
                    lesson,
                    Math.max(0, (int) number(house, "step").orElse(1) - 1),
                    number(house, "answer")));
  }

  public Progress at(int other) {
    return new Progress(lesson, other, OptionalDouble.empty());
  }

  public Progress answering(OptionalDouble number) {
    return new Progress(lesson, task, number);
  }

  public void keepIn(House house) {
    PluginData.set(house, PLUGIN, "lesson", Optional.of(lesson));
    PluginData.set(house, PLUGIN, "step", Optional.of(Integer.toString(task + 1)));
    PluginData.set(house, PLUGIN, "answer", answer.stream().mapToObj(Numbers::exact).findFirst());
  }

  private static OptionalDouble number(House house, String key) {
    return PluginData.get(house, PLUGIN, key).map(Parameter::parse).orElse(OptionalDouble.empty());
  }
}
