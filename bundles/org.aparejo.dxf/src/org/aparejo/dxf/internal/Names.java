package org.aparejo.dxf.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;

/** Numbers the names of layers or of entity types, so that a stroke can hold them in a few bits. */
public final class Names {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  int numberOf(String name) throws BadInputException {
    int known = numbers.getOrDefault(name, -1);
    if (known >= 0) {
      return known;
    }
    if (names.size() == Budget.NAMES) {
      throw new BadInputException(Problem.onLine(0, Texts.of("tooManyNames", Budget.NAMES)));
    }
    numbers.put(name, names.size());
    names.add(name);
    return names.size() - 1;
  }

  public List<String> all() {
    return Collections.unmodifiableList(names);
  }
}
