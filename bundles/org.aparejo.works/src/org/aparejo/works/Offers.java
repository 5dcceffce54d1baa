package org.aparejo.works;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.WorkTool;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Cut;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.Measure;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Storey;

/** Makes the offers and tools that most kinds of work have. */
public final class Offers {
  private Offers() {}

  /** One that edits through {@link Measures}. */
  public static Offer of(
      String key, Text label, Collection<String> elements, Consumer<Measures> edit) {
    return Offer.of(
        key,
        label,
        List.copyOf(elements),
        (house, scheme) -> edit.accept(new Measures(house, scheme)));
  }

  /**
   * One that does the same to each of a defect's elements. A plug-in's fix may name one of another
   * type, which is passed over.
   */
  public static <T> List<Offer> onEach(
      String name, Text label, Defect defect, Class<T> type, BiConsumer<Measures, T> edit) {
    return List.of(
        of(
            key(name, defect.elements()),
            label,
            defect.elements(),
            measures ->
                defect
                    .elements()
                    .forEach(
                        id ->
                            measures
                                .find(id, type)
                                .ifPresent(element -> edit.accept(measures, element)))));
  }

  public static String key(String name, Collection<String> elements) {
    return name + ":" + String.join("+", elements);
  }

  /** The same for a place, to the centimetre. */
  public static String key(String name, String storey, Point at) {
    return String.format(Locale.ROOT, "%s:%s@%.2f,%.2f", name, storey, at.x(), at.y());
  }

  /**
   * With the texts {@code ID.tool} and {@code ID.hint}. The edit throws a {@link Refusal} if it
   * cannot be made.
   */
  public static WorkTool tool(
      Catalog texts, String id, WorkTool.Target target, BiConsumer<Measures, WorkTool.Pick> edit) {
    return new WorkTool(
        id,
        texts.text(id + ".tool"),
        texts.text(id + ".hint"),
        target,
        (house, scheme, pick) -> {
          try {
            edit.accept(new Measures(house, scheme), pick);
            return Optional.empty();
          } catch (Refusal refusal) {
            return Optional.of(refusal.reason());
          }
        });
  }

  /** A tool that takes out the scheme's measure on what is clicked, or with none there adds it. */
  public static <T> WorkTool toggle(
      Catalog texts,
      String id,
      WorkTool.Target target,
      Class<T> type,
      Function<Scheme, List<? extends Measure>> list,
      BiConsumer<Measures, T> add) {
    return tool(
        texts,
        id,
        target,
        (measures, pick) -> {
          Element element = pick.element().orElseThrow();
          if (!list.apply(measures.scheme())
              .removeIf(measure -> measure.eCrossReferences().contains(element))) {
            add.accept(measures, type.cast(element));
          }
        });
  }

  /** Cuts away what lies within an outline: of new work, which is only drawn, nothing. */
  public static void cut(Measures measures, Element element, Outline outline) {
    if (element.eContainer() instanceof Storey) {
      Cut cut = CasaFactory.eINSTANCE.createCut();
      cut.setElement(element);
      cut.setOutline(rounded(outline));
      measures.add(cut);
    }
  }

  public static Outline rounded(Outline outline) {
    return new Outline(outline.corners().stream().map(Point::rounded).toList());
  }

  /** The rectangle beside a line, between two distances to its left. */
  public static Outline beside(Segment line, double nearM, double farM) {
    return line.shifted((nearM + farM) / 2).band(Math.abs(farM - nearM) / 2);
  }

  /** The storey of a sheet, with the scheme's works so far. */
  public static PlanStorey drafted(Measures measures, Storey storey) {
    return Draft.of(measures.house(), Optional.of(measures.scheme()))
        .storey(Parts.nameOf(storey))
        .orElseThrow(() -> new Refusal(Texts.of("storeyGone")));
  }
}
