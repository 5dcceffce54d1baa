package org.aparejo.model.file;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.internal.Texts;

/**
 * The chain of file formats.
 *
 * @param migrations the first takes format 1 to format 2, the second 2 to 3, and so on
 */
record Formats(List<UnaryOperator<Tag>> migrations) {
  /** Format 2 only adds to format 1, whose files it reads as they are. */
  static final Formats CURRENT = new Formats(List.of(UnaryOperator.identity()));

  private static final Pattern NAMESPACE = Pattern.compile("urn:aparejo:casa:([1-9]\\d{0,8})");

  int newest() {
    return migrations.size() + 1;
  }

  int versionOf(Tag root) throws BadInputException {
    Matcher namespace = NAMESPACE.matcher(root.namespace());
    boolean ours = namespace.matches();
    if (ours && Integer.parseInt(namespace.group(1)) > newest()) {
      throw new BadInputException(
          Problem.onLine(
              root.line(),
              Texts.of("format.newer", namespace.group(1), root.namespace(), newest())));
    }
    if (!ours || !root.name().equals("House")) {
      throw new BadInputException(
          Problem.onLine(
              root.line(),
              Texts.of("format.foreign", root.name(), root.namespace(), CasaPackage.eNS_URI)));
    }
    return Integer.parseInt(namespace.group(1));
  }

  Tag upgrade(Tag root) throws BadInputException {
    Tag upgraded = root;
    for (int version = versionOf(root); version < newest(); version++) {
      upgraded = migrations.get(version - 1).apply(upgraded);
    }
    return upgraded;
  }
}
