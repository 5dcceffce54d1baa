package org.aparejo.core.works;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;

/**
 * What one kind of work puts on the sheets of one storey.
 *
 * @param order where several kinds work on one element, the lowest is listed first. A new wall has
 *     100, and a roof 900
 * @param notes go beside the storey's plan
 */
public record Detailing(int order, List<Callout> callouts, List<Text> notes) {
  public static final Detailing NONE = new Detailing(0, List.of(), List.of());

  public Detailing {
    callouts = List.copyOf(callouts);
    notes = List.copyOf(notes);
  }

  public static Detailing of(int order, Stream<Callout> callouts) {
    return new Detailing(order, callouts.toList(), List.of());
  }

  /** With these notes after its own. */
  public Detailing noting(List<Text> more) {
    return new Detailing(order, callouts, Stream.concat(notes.stream(), more.stream()).toList());
  }
}
