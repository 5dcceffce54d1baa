package org.aparejo.dxf;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.dxf.internal.Marks;
import org.aparejo.dxf.internal.Parser;

/** Counts what one layer holds. */
final class Census {
  private final Map<String, Integer> entities = new TreeMap<>();
  private final Map<String, Integer> skipped = new TreeMap<>();
  private int segments;
  private double length;
  private int visible;
  private double visibleLength;

  static List<Layer> of(Parser parsed) {
    List<String> names = parsed.layers.all();
    List<Census> all = Stream.generate(Census::new).limit(names.size()).toList();
    Marks marks = parsed.marks();
    for (int mark = 0; mark < marks.size(); mark++) {
      Marks.Label label = marks.label(mark);
      Census census = all.get(label.layer());
      if (label.type() > 0) {
        census.count(parsed.types.all().get(label.type()), label);
      }
      if (marks.bulge(mark) == 0
          && !label.is(Marks.SKIPPED | Marks.TEXT | Marks.CHORD | Marks.MULTILINE)) {
        census.measure(marks.from(mark).distance(marks.to(mark)), label);
      }
    }
    return IntStream.range(0, names.size())
        .filter(layer -> !all.get(layer).entities.isEmpty())
        .mapToObj(
            layer ->
                all.get(layer)
                    .layer(
                        names.get(layer),
                        parsed.hidden.contains(names.get(layer).toUpperCase(Locale.ROOT))))
        .sorted(Comparator.comparing(Layer::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  private void count(String type, Marks.Label label) {
    entities.merge(type, 1, Integer::sum);
    visible += label.is(Marks.INVISIBLE) ? 0 : 1;
    if (label.is(Marks.SKIPPED)) {
      skipped.merge(type, 1, Integer::sum);
    }
  }

  private void measure(double own, Marks.Label label) {
    if (own > 1e-12) {
      segments++;
      length += own;
      visibleLength += label.is(Marks.INVISIBLE) ? 0 : own;
    }
  }

  private Layer layer(String name, boolean hidden) {
    return new Layer(
        name,
        hidden,
        Collections.unmodifiableMap(entities),
        Collections.unmodifiableMap(skipped),
        segments,
        length,
        visible,
        visibleLength);
  }
}
