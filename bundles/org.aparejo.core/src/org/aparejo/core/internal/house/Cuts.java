package org.aparejo.core.internal.house;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.core.plan.Alterations;
import org.aparejo.model.casa.Addition;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.Joint;
import org.aparejo.model.casa.Linear;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.geometry.Extents;

/** What a scheme's cuts and joints take out of the walls, parapets and slabs as found. */
final class Cuts {
  private final Map<Element, List<Region>> own = new HashMap<>();
  private final List<Region> joints = new ArrayList<>();

  /** Only a draft has outlines that cross themselves, and joints of no length. */
  void add(Scheme scheme) {
    scheme.getCuts().stream()
        .filter(cut -> cut.getOutline().isSimple())
        .forEach(
            cut ->
                own.computeIfAbsent(cut.getElement(), key -> new ArrayList<>())
                    .add(Region.of(cut.getOutline())));
    scheme.getJoints().stream()
        .map(joint -> joint(joint).gap())
        .filter(Outline::isSimple)
        .forEach(gap -> joints.add(Region.of(gap)));
  }

  static Alterations.Joint joint(Joint joint) {
    return new Alterations.Joint(new Segment(joint.getFrom(), joint.getTo()), joint.getWidth());
  }

  boolean isEmpty() {
    return own.isEmpty() && joints.isEmpty();
  }

  /** The parts of an element that go, along it. */
  List<Span> lost(Linear element) {
    return Spans.of(
            through(element).stream()
                .flatMap(region -> region.spansOf(Extents.line(element), 0).stream())
                .toList())
        .parts();
  }

  /** The pieces that are left of an element's copy. */
  <T> Stream<T> left(Linear element, T whole, BiFunction<T, Span, T> part) {
    List<Span> lost = isEmpty() ? List.of() : lost(element);
    return lost.isEmpty()
        ? Stream.of(whole)
        : Spans.of(lost).gapsWithin(Extents.line(element).span()).stream()
            .map(span -> part.apply(whole, span));
  }

  /** All that goes through an element. New work is drawn clear of the joints. */
  List<Region> through(Element element) {
    return element.eContainer() instanceof Addition
        ? List.of()
        : Stream.concat(own.getOrDefault(element, List.of()).stream(), joints.stream()).toList();
  }
}
