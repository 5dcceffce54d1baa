package org.aparejo.core.engine;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.plan.Parameter;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.model.file.LoadedHouse;

/** Runs the installed methods on plans. It is safe on any thread. Only Aparejo implements it. */
public interface Engine {
  /** Runs where neither the user nor the house names a method. */
  String DEFAULT_METHOD = "manual-2015";

  /** The named methods, each once; with none named, the default. */
  static List<String> methodsToRun(List<String> named) {
    return named.isEmpty() ? List.of(DEFAULT_METHOD) : List.copyOf(new LinkedHashSet<>(named));
  }

  /** Reads a file by the importer for its extension; with none, as a {@code .casa} file. */
  LoadedHouse open(Path file) throws BadInputException;

  /** Of the installed methods, in the order in which they are offered. */
  List<String> methodIds();

  /** The installed method with this id. One that is broken throws an unchecked exception. */
  Optional<MethodInfo> method(String id);

  /** Asks for analyses of a plan outside any check. */
  Context analyse(Plan plan);

  /**
   * Runs the given methods; with none, those that the house names; with none again, the default.
   *
   * @throws BadInputException if a check or an analysis refuses the house
   */
  Evaluation evaluate(Plan plan, List<String> methods) throws BadInputException;

  /** As {@link #evaluate(Plan, List)}, with the lines of the file on any problems. */
  Evaluation evaluate(LoadedHouse loaded, Optional<String> scheme, List<String> methods)
      throws BadInputException;

  /** As {@link #evaluate(Plan, List)}, for a caller that wants the same analyses afterwards. */
  Evaluation evaluate(Context context, List<String> methods) throws BadInputException;

  /** The units that a house's own methods are used in. */
  UnitSystem unitsOf(List<String> methods);

  /**
   * Those that the checks of these methods declare. A broken one has none, and its finding says so.
   */
  List<Parameter> parameters(List<String> methods);

  /** The installed kinds of retrofit work. */
  default WorkKinds workKinds() {
    throw new UnsupportedOperationException("Only Aparejo implements Engine");
  }
}
