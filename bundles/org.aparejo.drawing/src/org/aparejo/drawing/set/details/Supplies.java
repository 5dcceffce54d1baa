package org.aparejo.drawing.set.details;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.drawing.set.MarkRuns;
import org.aparejo.drawing.set.WorkRegister;

/** What a scheme's works are made of, sorted as AIS 410-23 sorts it in Table 4.3-1. */
record Supplies(List<WorkRegister.Entry> entries) {
  static final double FOUNDATION_MPA = 21;
  static final double CONCRETE_MPA = 17.5;

  private static final List<PriceItem> BEDDED =
      List.of(
          PriceItem.CLAY_BLOCK_WALL,
          PriceItem.CONCRETE_BLOCK_WALL,
          PriceItem.BRICK_WALL,
          PriceItem.THICK_BRICK_WALL,
          PriceItem.REPOINT);

  /** The concrete of one strength, in the foundation or over it. */
  record Mix(boolean foundation, double strengthMpa) {
    Text name() {
      return Texts.of(foundation ? "material.foundation" : "material.concrete");
    }

    boolean isLeast() {
      return strengthMpa <= (foundation ? FOUNDATION_MPA : CONCRETE_MPA);
    }
  }

  /** The concrete of one mix in one work. */
  record Pour(WorkRegister.Entry entry, double volumeM3) {}

  /** The foundation's first, and then from the weakest. */
  Map<Mix, List<Pour>> concrete() {
    Map<Mix, List<Pour>> pours =
        new TreeMap<>(
            Comparator.<Mix, Boolean>comparing(mix -> !mix.foundation())
                .thenComparingDouble(Mix::strengthMpa));
    for (WorkRegister.Entry entry : with(Material.CONCRETE)) {
      PlanWork work = entry.work();
      double ownMpa = work.section().map(ConcreteSection::concreteMpa).orElse(0.0);
      double share = foundationShare(work);
      double volumeM3 = work.amount(Material.CONCRETE);
      if (share > 0) {
        double mpa = Math.max(FOUNDATION_MPA, share < 1 ? 0 : ownMpa);
        pours
            .computeIfAbsent(new Mix(true, mpa), any -> new ArrayList<>())
            .add(new Pour(entry, share * volumeM3));
      }
      if (share < 1) {
        pours
            .computeIfAbsent(
                new Mix(false, Math.max(CONCRETE_MPA, ownMpa)), any -> new ArrayList<>())
            .add(new Pour(entry, (1 - share) * volumeM3));
      }
    }
    return pours;
  }

  /** By the recipe, so that a work which cannot be measured still has its materials specified. */
  List<WorkRegister.Entry> with(Material material) {
    return where(work -> work.recipe().materials().getOrDefault(material, 0.0) > 0);
  }

  List<WorkRegister.Entry> plastered() {
    return where(work -> takes(work, PriceItem.PLASTER));
  }

  List<WorkRegister.Entry> bedded() {
    return where(work -> BEDDED.stream().anyMatch(item -> takes(work, item)));
  }

  /** Of the faces, however many coats they take. */
  double plasterM2() {
    return plastered().stream()
        .map(WorkRegister.Entry::work)
        .mapToDouble(
            work ->
                work.amount(Material.JACKET) > 0
                    ? work.amount(Material.JACKET)
                    : work.amount(PriceItem.PLASTER))
        .sum();
  }

  double beddedM2() {
    return entries.stream()
        .mapToDouble(entry -> BEDDED.stream().mapToDouble(entry.work()::amount).sum())
        .sum();
  }

  /** Some of the works: by the name of their heading if they are all that it has, else by mark. */
  Text names(List<WorkRegister.Entry> some) {
    Map<String, List<WorkRegister.Entry>> byHeading = byHeading(entries);
    List<Text> names = new ArrayList<>();
    byHeading(some)
        .forEach(
            (key, own) ->
                names.add(
                    own.size() == byHeading.getOrDefault(key, own).size()
                        ? own.get(0).work().heading().label()
                        : MarkRuns.of(own)));
    return Text.join("; ", names);
  }

  /** In the order of building. */
  static Map<String, List<WorkRegister.Entry>> byHeading(List<WorkRegister.Entry> some) {
    Map<String, List<WorkRegister.Entry>> byHeading = new LinkedHashMap<>();
    for (WorkRegister.Entry entry : some) {
      byHeading.computeIfAbsent(entry.work().heading().key(), any -> new ArrayList<>()).add(entry);
    }
    return byHeading;
  }

  List<WorkRegister.Entry> where(Predicate<PlanWork> test) {
    return entries.stream().filter(entry -> test.test(entry.work())).toList();
  }

  static boolean takes(PlanWork work, PriceItem item) {
    return work.recipe().items().getOrDefault(item, 0.0) > 0;
  }

  static boolean isSunk(PlanWork work) {
    return !work.places().isEmpty() && work.places().stream().allMatch(Place::isSunk);
  }

  /** One work may be a member with its footing. */
  private static double foundationShare(PlanWork work) {
    double share =
        work.recipe().items().getOrDefault(PriceItem.FOUNDATION, 0.0)
            / work.recipe().materials().get(Material.CONCRETE);
    return isSunk(work) || Tolerance.atLeast(share, 1) ? 1 : share;
  }
}
