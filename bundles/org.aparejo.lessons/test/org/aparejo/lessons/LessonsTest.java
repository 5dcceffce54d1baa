package org.aparejo.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.lessons.library.Library;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.SoilProfile;
import org.aparejo.model.file.HouseFile;
import org.aparejo.optimiser.Advice;
import org.aparejo.optimiser.Brief;
import org.aparejo.optimiser.Optimiser;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each step is shown not to be done when the learner comes to it, and then is solved. */
class LessonsTest {
  private static final Engine ENGINE =
      new Runner(
          Contributions.of(
              Registries.of(
                  "works",
                  "hazard",
                  "analysis",
                  "checks.building",
                  "checks.manual",
                  "checks.ntc")));
  private static final Library LIBRARY =
      Library.of(List.of(TestFiles.ROOT.resolve("bundles/org.aparejo.lessons/lessons")));

  @TempDir Path folder;

  private Lesson lesson;
  private House house;
  private Optional<Scheme> scheme = Optional.empty();

  private interface Work {
    void run() throws Exception;
  }

  private void solve(String id, Work... steps) throws Exception {
    lesson = LIBRARY.find(id).orElseThrow();
    house = lesson.start();
    assertThat(lesson.tasks()).hasSameSizeAs(steps);
    for (int i = 0; i < steps.length; i++) {
      Lesson.Task task = lesson.tasks().get(i);
      Progress.of(house).orElseThrow().at(i).keepIn(house);
      assertThat(task.isDone(Attempt.of(ENGINE, house, scheme)))
          .as("step %s before", i + 1)
          .isFalse();
      steps[i].run();
      assertThat(task.isDone(Attempt.of(ENGINE, house, scheme)))
          .as("step %s after", i + 1)
          .isTrue();
      assertThat(task.hints())
          .isNotEmpty()
          .allMatch(hint -> !hint.in(Language.SPANISH).equals(hint.in(Language.ENGLISH)));
      assertThat(task.text().in(Language.SPANISH)).isNotEqualTo(task.text().in(Language.ENGLISH));
    }
  }

  private void answer(double number) {
    Progress.of(house).orElseThrow().answering(OptionalDouble.of(number)).keepIn(house);
  }

  private void insert(String before, String xml) {
    house =
        Houses.parse(
            HouseFile.toXml(house)
                .replaceFirst("<storey ([^>]*)/>", "<storey $1></storey>")
                .replace(before, xml + before));
  }

  private void draw(String xml) {
    insert("</storey>", xml);
  }

  private void optimise(String... denied) throws BadInputException {
    Advice advice =
        new Optimiser(ENGINE)
            .advise(house, new Brief().schemes(1).without(List.of(denied)), () -> false);
    house = advice.house();
    scheme = Optional.of(advice.proposals().get(0).scheme());
  }

  @Test
  void aFirstHouse() throws Exception {
    solve(
        "1-first-house",
        () ->
            draw(
                Houses.wall("S", "0,0", "4,0")
                    + Houses.wall("E", "4,0", "4,5")
                    + Houses.wall("N", "4,5", "0,5")
                    + Houses.wall("W", "0,5", "0,0")),
        () ->
            draw(
                Houses.wall(
                    "M", "0,2", "4,2", Houses.door("D", 0.5, 0.9), Houses.window("V", 2, 1))),
        () -> draw(Houses.slab("L", "0,0 4,0 4,5 0,5")),
        () -> insert("<masonry", "<site municipality='05001' soil='C'/>"));
  }

  /** The piers that count are 1.5, 2 and 2.5 m long. */
  @Test
  void whyWallAreaMatters() throws Exception {
    solve(
        "2-wall-area",
        () -> answer(1.5 + 2 + 2.5),
        () -> draw(Houses.wall("M", "0,3", "6,3")),
        () -> house.getSite().setSoil(SoilProfile.E),
        () -> draw(Houses.wall("N", "0,5", "2.5,5")));
  }

  @Test
  void torsion() throws Exception {
    solve(
        "3-torsion",
        () -> answer(((6.4 + 8) / 2 - 4) / 8),
        () -> draw(Houses.wall("F", "0,0", "1.5,0")),
        () -> draw(Houses.wall("X", "0,3", "4,3") + Houses.wall("Y", "3,3", "3,8")));
  }

  @Test
  void confinementAgainstJackets() throws Exception {
    solve(
        "4-budget",
        () -> optimise("confine", "roof"),
        () -> optimise("roof", "plaster", "concrete"),
        () -> optimise());
  }

  /**
   * The report that the wall comes from predicts 19.5 t. The push's ratio is that of
   * docs/laboratory.md.
   */
  @Test
  void aPredictionAgainstATest() throws Exception {
    solve(
        "5-wall-test",
        () -> answer(19.5 * 9.807),
        () -> answer(19.5 / 22.7),
        () -> answer(1.22),
        () -> Houses.wall(house, "MC4").setJointSteel(0.74));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "goal: count wall >= 4|goal: count walls >= 4|:10: a house has no element",
        "goal: count slab|goal: count slab colour=red|no attribute \"colour\"",
        "is pass or fail|is good|no verdict",
        "goal: value site|goal: the site|is no goal",
        "house: first|house: second|:1: ",
        "text.es: Dibuje|texto: Dibuje|:7: a line here must"
      })
  void aBadLessonIsToldByItsLineAndHidesNoOther(String good, String bad, String told)
      throws Exception {
    Lesson first = LIBRARY.lessons().get(0);
    Files.copy(first.house(), folder.resolve("first-house.casa"));
    String text = TestFiles.text(first.house().resolveSibling(first.id() + ".lesson"));
    Files.writeString(folder.resolve("a.lesson"), text.replace(good, bad));
    Files.writeString(
        folder.resolve("b.lesson"), text.replace("\n", "\r\n"), Charset.forName("windows-1252"));
    Library library = Library.of(List.of(folder));
    assertThat(library.faults())
        .singleElement()
        .satisfies(fault -> assertThat(fault.in(Language.ENGLISH)).contains("a.lesson", told));
    assertThat(library.find("b").orElseThrow().tasks().get(2).text().in(Language.SPANISH))
        .startsWith("Cúbrala");
  }
}
