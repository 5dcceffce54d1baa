package org.aparejo.core.works;

import java.util.Optional;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;

/**
 * A heading of the bill.
 *
 * @param texts with {@code KEY.heading}; {@code KEY.owner}, which tells the owner what is built and
 *     takes its extent; {@code KEY.mark}, the letters that start the mark of each such work on the
 *     sheets; {@code KEY.sequence}, how it is built and propped; and {@code KEY.omits} if its cost
 *     leaves something out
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

  /** The same in every language. One that gives none has T. */
  public String mark() {
    return texts.has(key + ".mark") ? texts.text(key + ".mark").in(Language.SPANISH) : "T";
  }

  /** Its step in the sequence of building. */
  public Text sequence() {
    return texts.has(key + ".sequence") ? texts.text(key + ".sequence") : label();
  }

  /** What its build-up leaves out, which makes its cost a lower bound. */
  public Optional<Text> omission() {
    return texts.has(key + ".omits") ? Optional.of(texts.text(key + ".omits")) : Optional.empty();
  }
}
