package org.aparejo.core.works;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;

/**
 * One way to mend a defect.
 *
 * @param key tells it from every other offer for the house, and stays the same from one search to
 *     the next
 * @param label for a button. Offers with equal labels and no sacrifice share one
 * @param elements the ids of the existing walls and other elements that it works on
 */
public record Offer(
    String key, Text label, List<String> elements, Optional<Sacrifice> sacrifice, Edit edit) {
  /** Puts the work into a scheme. The house may be a copy, so it finds elements by their ids. */
  public interface Edit {
    void apply(House house, Scheme scheme);
  }

  /** One that costs the owner only money. */
  public static Offer of(String key, Text label, List<String> elements, Edit edit) {
    return new Offer(key, label, List.copyOf(elements), Optional.empty(), edit);
  }

  public Offer costing(Sacrifice loss) {
    return new Offer(key, label, elements, Optional.of(loss), edit);
  }
}
