package org.aparejo.works.tiecolumn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Cover;
import org.aparejo.works.concrete.Epoxy;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.footing.Footings;

/**
 * One storey of a new column. Its bars are cut to the same length whether they run on into a column
 * above or are bent into the concrete on top, so what it costs does not hang on any other work.
 *
 * <p>A standard hook needs more depth than a tie beam has, so the bars end in a lap instead.
 */
record ColumnDesign(Takeoff on, PlanColumn column, Cage cage) {
  static final Heading HEADING = new Heading(TieColumns.TEXTS, "column", 700);

  /** Into the wall, at every second course. */
  static final double TOOTH_M = 0.05;

  /** On the end of a bar, by NSR-10 C.7.5.2.2. */
  static final double TOLERANCE_M = 0.05;

  /** How its bars start. */
  enum Foot {
    FOOTING,
    LAPPED,
    EPOXIED,
    /** Through a ribbed slab, which holds no bar, and into the new beam under it. */
    BENT
  }

  /** How its bars end. */
  enum Head {
    THROUGH,
    BEAM,
    /** In a groove on top of a slab or an old beam. */
    GROOVE,
    /** Under a light roof, which is bolted to a free column. */
    PLATE,
    /** In nothing. */
    LOOSE
  }

  static ColumnDesign of(Takeoff on, PlanColumn column) {
    return new ColumnDesign(on, column, Cage.of(on.plan(), column.section()));
  }

  Foot foot() {
    if (on.storey().index() == 0) {
      return Foot.FOOTING;
    }
    if (inLine(-1).anyMatch(PlanColumn::added)) {
      return Foot.LAPPED;
    }
    return ribbedM() > 0
            && inLine(-1).findAny().isEmpty()
            && Overhead.under(on).orElseThrow().hasNewBeam(column.at())
        ? Foot.BENT
        : Foot.EPOXIED;
  }

  Head head() {
    Overhead over = Overhead.of(on);
    if (inLine(1).findAny().isPresent()) {
      return Head.THROUGH;
    }
    if (over.hasNewBeam(column.at())) {
      return Head.BEAM;
    }
    if (over.holdsBars(column.at())) {
      return Head.GROOVE;
    }
    return carriesOnlyRoofing() ? Head.PLATE : Head.LOOSE;
  }

  private boolean carriesOnlyRoofing() {
    return host().isEmpty()
        && slabM() == 0
        && on.storey().index() == on.plan().storeys().size() - 1;
  }

  /** The new columns that run into it, and are cast with it. */
  Stream<PlanColumn> touching() {
    return on.storey().columns().near(column.box()).stream()
        .filter(other -> other.added() && !other.equals(column))
        .filter(
            other ->
                Region.of(Columns.footprint(other))
                        .intersection(Region.of(Columns.footprint(column)))
                        .area()
                    > 0);
  }

  /** Of a ribbed slab under it; zero on any other floor. */
  double ribbedM() {
    return Overhead.under(on)
        .flatMap(floor -> floor.slab(column.at(), Overhead.REACH_M))
        .filter(PlanSlab::ribbed)
        .map(Overhead::thicknessM)
        .orElse(0.0);
  }

  /** From the top of a ribbed slab down to the bottom bars of the beam under it. */
  double dropM() {
    return Rebar.roundedUpM(
        ribbedM() + TypicalWork.TIE.depthM() - cage.insetM() - 2 * cage.bar().diameterM());
  }

  /** The columns at its place, so many storeys higher. */
  Stream<PlanColumn> inLine(int storeys) {
    int index = on.storey().index() + storeys;
    return index < 0 || index >= on.plan().storeys().size()
        ? Stream.empty()
        : on.plan().storeys().get(index).members().columns().stream()
            .filter(other -> Tolerance.atMost(other.at().distance(column.at()), Columns.TOUCH_M));
  }

  /** Of the slab on top; zero under a light one. */
  double slabM() {
    return Overhead.of(on).slabM(column.at());
  }

  /** How deep its bars go into old concrete below. */
  double embedmentM() {
    return Epoxy.inOld(on.plan(), cage.bar()).fullDepthM();
  }

  /** The top and bottom of its footing. Empty upstairs. */
  Optional<Span> footingM() {
    return levels(Footings.pad(on, column));
  }

  /** The old wall that it is cut into, or else the new one that it is cast against. */
  Optional<PlanWall> host() {
    return Overhead.of(on).walls(column.at()).stream().min(Comparator.comparing(PlanWall::added));
  }

  /** With its footing, on the ground storey. */
  List<PlanWork> works() {
    Optional<PlanWork> pad = Footings.pad(on, column);
    Optional<Span> footing = levels(pad);
    double neckM = footing.map(levels -> Math.max(0, -levels.end())).orElse(0.0);
    double slabM = slabM();
    Recipe concrete = cage.concrete(PriceItem.TIE_COLUMN);
    List<Bars> bars = new ArrayList<>(lengthwise(slabM));
    bars.add(cage.stirrups(neckM + on.heightM() + slabM));
    footing.map(this::starters).ifPresent(bars::add);
    PlanWork work =
        on.work(HEADING, column.id(), on.height(), concrete)
            .with(cage.section())
            .specified(cage.specification())
            .at(Place.over(Ink.CONCRETE, Columns.footprint(column), new Span(-neckM, on.heightM())))
            .taking(needs(slabM).add(concrete, neckM + slabM).recipe())
            .reinforced(bars);
    return Stream.concat(Stream.of(work), pad.stream()).toList();
  }

  /** They stand on the footing's mat, and rise a lap above the floor. */
  Bars starters(Span footing) {
    Rebar bar = cage.bar();
    return new Bars(
        TieColumns.TEXTS.text("role.starters"),
        bar.number(),
        Bars.Form.L,
        List.of(
            Rebar.roundedUpM(Math.max(0, -footing.start() - Cover.SOIL.metres()) + bar.lapM()),
            bar.hookLegM()),
        cage.section().bars());
  }

  /** What a bar does not need at its foot goes to its head. */
  private List<Bars> lengthwise(double slabM) {
    double footM =
        on.storey().index() == 0
            ? 0
            : Math.max(embedmentM(), ribbedM() > 0 ? dropM() + cage.bar().lapM() : 0);
    double tailM = foot() == Foot.BENT ? cage.bar().lapM() : 0;
    double cutM = Rebar.roundedUpM(footM + on.heightM() + slabM + cage.bar().lapM() + TOLERANCE_M);
    double sunkM =
        switch (foot()) {
          case EPOXIED -> embedmentM();
          case BENT -> dropM();
          case FOOTING, LAPPED -> 0;
        };
    double topM = sunkM + on.heightM() - cage.coverM();
    double uprightM =
        switch (head()) {
          case THROUGH -> cutM - tailM;
          case BEAM, PLATE, LOOSE -> Rebar.roundedUpM(topM - cage.bar().diameterM());
          case GROOVE -> Rebar.roundedUpM(topM + slabM);
        };
    return cage.lengthwise(tailM, uprightM, Tolerance.rounded(cutM - tailM - uprightM));
  }

  private Tally needs(double slabM) {
    ConcreteSection section = cage.section();
    double heightM = on.heightM();
    double alongM = Math.max(section.widthM(), section.depthM());
    Tally tally = new Tally();
    Optional<PlanWall> host = host();
    // The boards of a column in a wall reach past its teeth on both faces.
    tally.add(
        PriceItem.FORMWORK,
        2 * heightM * (alongM + (host.isPresent() ? 2 * TOOTH_M : section.leastSideM())));
    boolean cut = host.filter(wall -> !wall.added()).isPresent();
    if (cut) {
      tally
          .add(PriceItem.CHASE, heightM)
          .cutOut(heightM * (alongM + TOOTH_M), host.orElseThrow().thicknessM())
          .add(PriceItem.MAKE_GOOD_WALL, 2 * heightM * (alongM + 2 * TOOTH_M));
    }
    if (slabM > 0 || Overhead.of(on).hasOldBeam(column.at())) {
      tally
          .add(PriceItem.POCKET, 1)
          .add(PriceItem.PROP, cut ? 2 : 0)
          .rubble(section.areaMm2() / 1e6 * Math.max(slabM, Overhead.USUAL_SLAB_M));
    }
    tally
        .add(PriceItem.ROOF_ANCHOR, carriesOnlyRoofing() ? 2 : 0)
        .add(PriceItem.POCKET, ribbedM() > 0 ? 1 : 0);
    // Upstairs each bar has its hole in the floor, whether it comes from below or starts there.
    return tally.add(PriceItem.ANCHOR, on.storey().index() == 0 ? 0 : section.bars());
  }

  private static Optional<Span> levels(Optional<PlanWork> pad) {
    return pad.flatMap(
        work ->
            work.places().stream()
                .map(Place::levelsM)
                .min(Comparator.comparingDouble(Span::start)));
  }
}
