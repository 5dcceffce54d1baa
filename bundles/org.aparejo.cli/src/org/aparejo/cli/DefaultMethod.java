package org.aparejo.cli;

import java.util.stream.Stream;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.plan.Plan;

/** Warns that the method which runs by default is no longer the code in force. */
final class DefaultMethod {
  private DefaultMethod() {}

  /** Once for all the houses, if neither the option nor one of them names a method. */
  static void warn(Invocation invocation, Stream<Plan> plans) {
    if (!invocation.has(CheckCommand.METHOD) && plans.anyMatch(plan -> plan.methods().isEmpty())) {
      warn(invocation);
    }
  }

  static void warn(Invocation invocation) {
    invocation.tell(Texts.of("method.replaced", Engine.DEFAULT_METHOD));
  }
}
