package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Fix;

/** What is wrong under one item, and what the workbench can do about it. */
final class Mends {
  final Set<Defect> defects = new LinkedHashSet<>();

  /** Those that act on all the failing elements. */
  final Set<Fix.Kind> forAll = EnumSet.noneOf(Fix.Kind.class);

  final Map<Fix.Kind, Set<String>> elementsByKind = new EnumMap<>(Fix.Kind.class);
  final List<Fix> whole = new ArrayList<>();

  /** The failing columns, by the side that they need. */
  final Map<Double, List<String>> columnsBySide = new TreeMap<>();

  /** Those that are offered to no failure in particular, for some of the failing elements. */
  List<Fix> byElements(List<String> some) {
    List<Fix> all = new ArrayList<>();
    forAll.forEach(kind -> all.add(Fix.on(kind, some)));
    columnsBySide.forEach(
        (sideM, columns) ->
            all.add(Fix.replaceColumns(columns.stream().filter(some::contains).toList(), sideM)));
    all.removeIf(fix -> fix.elements().isEmpty());
    return all;
  }

  List<Fix> fixes(List<String> failing) {
    List<Fix> all = new ArrayList<>(whole);
    forAll.forEach(kind -> all.add(Fix.on(kind, failing)));
    elementsByKind.forEach((kind, ids) -> all.add(Fix.on(kind, List.copyOf(ids))));
    columnsBySide.forEach((sideM, columns) -> all.add(Fix.replaceColumns(columns, sideM)));
    return all;
  }
}
