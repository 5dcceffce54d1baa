package org.aparejo.editing.steps;

import org.aparejo.base.text.Text;

/**
 * How one step stands.
 *
 * @param left how many things it still lacks; zero where they are not counted
 * @param advice what to do next in it, or why it is done
 */
public record StepState(JobStep step, boolean done, int left, Text advice) {
  /** The step's number and name, and how many things it lacks. */
  public Text label() {
    return left == 0
        ? step.label()
        : JobStep.CATALOG.text(left == 1 ? "left.one" : "left.many", step.label(), left);
  }
}
