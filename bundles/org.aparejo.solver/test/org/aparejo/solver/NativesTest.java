package org.aparejo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NativesTest {
  private static final String HERE =
      Natives.platform(System.getProperty("os.name"), System.getProperty("os.arch"));
  private static final String JNI = System.mapLibraryName("jniortools");

  @TempDir Path temporary;

  private Path cache() {
    return temporary.resolve("solver");
  }

  /** The folder that the libraries would be loaded from. */
  private Path unpack() {
    List<Path> folders = new ArrayList<>();
    Natives.load(
        HERE,
        this::cache,
        folder -> {
          assertThat(folder.resolve(JNI)).isNotEmptyFile();
          folders.add(folder);
        });
    return folders.get(0);
  }

  /** The most of 5x + 4y with 6x + 4y ≤ 24 and x + 2y ≤ 6 is 20, at (4, 0), in whole numbers. */
  @Test
  void solvesAnIntegerProgram() {
    Natives.load();
    CpModel model = new CpModel();
    IntVar[] xy = {model.newIntVar(0, 10, "x"), model.newIntVar(0, 10, "y")};
    model.addLessOrEqual(LinearExpr.weightedSum(xy, new long[] {6, 4}), 24);
    model.addLessOrEqual(LinearExpr.weightedSum(xy, new long[] {1, 2}), 6);
    model.maximize(LinearExpr.weightedSum(xy, new long[] {5, 4}));
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1);
    assertThat(solver.solve(model)).isEqualTo(CpSolverStatus.OPTIMAL);
    assertThat(solver.objectiveValue()).isEqualTo(20);
    assertThat(solver.response().getSolutionList()).containsExactly(4L, 0L);
  }

  /** In real numbers it is 21, where the two lines cross at (3, 1.5). */
  @Test
  void solvesALinearProgram() {
    Natives.load();
    MPSolver solver = MPSolver.createSolver("GLOP");
    MPVariable x = solver.makeNumVar(0, 10, "x");
    MPVariable y = solver.makeNumVar(0, 10, "y");
    for (double[] row : new double[][] {{6, 4, 24}, {1, 2, 6}}) {
      MPConstraint constraint = solver.makeConstraint(0, row[2]);
      constraint.setCoefficient(x, row[0]);
      constraint.setCoefficient(y, row[1]);
    }
    solver.objective().setCoefficient(x, 5);
    solver.objective().setCoefficient(y, 4);
    solver.objective().setMaximization();
    assertThat(solver.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
    assertThat(solver.objective().value()).isCloseTo(21, within(1e-9));
    assertThat(x.solutionValue()).isCloseTo(3, within(1e-9));
    assertThat(y.solutionValue()).isCloseTo(1.5, within(1e-9));
    solver.delete();
  }

  @Test
  void theCacheAndTheProductHaveTheVersionThatIsTested() throws IOException {
    Natives.load();
    assertThat(OrToolsVersion.getVersionString()).isEqualTo(Natives.VERSION);
    assertThat(
            Files.readAllLines(
                Path.of(System.getProperty("aparejo.root"), "targetplatform/aparejo.target")))
        .filteredOn(line -> line.contains("com.google.ortools"))
        .isNotEmpty()
        .allMatch(line -> line.contains(Natives.VERSION));
  }

  @Test
  void aHalfFinishedCacheIsCompletedAndAWholeOneLeftAlone() throws IOException {
    Path library = unpack().resolve(JNI);
    long size = Files.size(library);
    Files.writeString(library, "cut");
    Files.writeString(library.resolveSibling("part"), "cut");
    assertThat(unpack().resolve(JNI)).isEqualTo(library).hasSize(size);
    var written = Files.getLastModifiedTime(library);
    unpack();
    assertThat(Files.getLastModifiedTime(library)).isEqualTo(written);
  }

  @Test
  void aCacheThatCannotBeMadeGivesWayToATemporaryFolder() throws IOException {
    Files.createFile(cache());
    assertThat(unpack()).doesNotExist();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCacheThatOthersCanWriteIsNotUsed() throws IOException {
    Files.setPosixFilePermissions(
        Files.createDirectory(cache()), PosixFilePermissions.fromString("rwxrwxrwx"));
    unpack();
    assertThat(cache()).isEmptyDirectory();
  }

  @Test
  void aFailureNamesThePlatformAndTheCause() {
    assertThatThrownBy(
            () -> Natives.load(Natives.platform("FreeBSD", "amd64"), this::cache, folder -> {}))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContainingAll("freebsd-x86-64", "not part of this installation");
    assertThatThrownBy(
            () ->
                Natives.load(
                    HERE,
                    this::cache,
                    folder -> {
                      throw new UnsatisfiedLinkError("no libstdc++");
                    }))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContainingAll(HERE, "no libstdc++");
  }

  @Test
  void platformsHaveGooglesNames() {
    assertThat(Natives.platform("Linux", "amd64")).isEqualTo("linux-x86-64");
    assertThat(Natives.platform("Windows 11", "amd64")).isEqualTo("win32-x86-64");
    assertThat(Natives.platform("Mac OS X", "aarch64")).isEqualTo("darwin-aarch64");
  }
}
