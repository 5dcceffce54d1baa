package org.aparejo.core.works;

import java.util.Optional;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;

/**
 * A heading of the bill.
 *
 * @param texts with {@code KEY.heading}; {@code KEY.owner}, which tells the owner what is built and
 *     takes its extent; and {@code KEY.omits} if its cost leaves something out
 * @param key the same in every language, as in JSON
 * @param order its place in the order of building. Demolition has 100, and roofs have 1300
 */
public record Heading(Catalog texts, String key, int order) {
  public Text label() {
    return texts.text(key + ".heading");
  }

  public Text forOwner(Text extent) {
    return texts.text(key + ".owner", extent);
  }

  /** What its build-up leaves out, which makes its cost a lower bound. */
  public Optional<Text> omission() {
    return texts.has(key + ".omits") ? Optional.of(texts.text(key + ".omits")) : Optional.empty();
  }
}
