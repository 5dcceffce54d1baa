package org.aparejo.drawing.set.details;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Material;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.WorkRegister;

/** The materials that a scheme uses, with the least that AIS 410-23 asks in Table 4.3-1. */
final class MaterialTable {
  private static final double BAR_MPA = 420;
  private static final double MESH_MPA = 485;
  private static final double PLASTER_MPA = 10;
  private static final double MORTAR_MPA = 7.5;

  private final Supplies supplies;
  private final List<List<Panel.Cell>> rows = new ArrayList<>();

  private MaterialTable(Supplies supplies) {
    this.supplies = supplies;
  }

  static Panel.Table of(Supplies supplies, Plan after) {
    MaterialTable table = new MaterialTable(supplies);
    supplies.concrete().forEach(table::concrete);
    supplies.with(Material.STEEL).stream()
        .collect(Collectors.groupingBy(MaterialTable::yieldMpa, TreeMap::new, Collectors.toList()))
        .forEach((mpa, users) -> table.add("bars", "fy", mpa, users));
    table.add("mesh", "fy", MESH_MPA, supplies.with(Material.MESH));
    table.add("plaster", "f'cp", PLASTER_MPA, supplies.plastered());
    table.add("mortar", "f'cp", MORTAR_MPA, supplies.bedded());
    table.units(supplies.with(Material.UNITS), after);
    return new Panel.Table(
        Texts.of("materials"),
        List.of(
            Texts.words("material"),
            Texts.words("strength"),
            Texts.words("specification"),
            Texts.words("members")),
        List.copyOf(table.rows));
  }

  private void concrete(Supplies.Mix mix, List<Supplies.Pour> pours) {
    rows.add(
        Texts.row(
            mix.name(),
            strength("f'c", mix.strengthMpa()),
            Texts.of(mix.isLeast() ? "material.concrete.spec" : "material.concrete.own"),
            supplies.names(pours.stream().map(Supplies.Pour::entry).toList())));
  }

  private void add(String key, String symbol, double mpa, List<WorkRegister.Entry> users) {
    if (!users.isEmpty()) {
      rows.add(
          Texts.row(
              Texts.of("material." + key),
              strength(symbol, mpa),
              Texts.of("material." + key + ".spec"),
              supplies.names(users)));
    }
  }

  /** The strength that the design counts on is that of the scheme's own masonry. */
  private void units(List<WorkRegister.Entry> users, Plan after) {
    if (users.isEmpty()) {
      return;
    }
    List<Text> kinds =
        after.walls().stream()
            .flatMap(
                wall ->
                    Stream.concat(
                        wall.added() ? Stream.of(wall.masonry()) : Stream.empty(),
                        wall.leaves().stream().map(PlanLeaf::masonry)))
            .distinct()
            .map(
                masonry ->
                    Text.join(
                        ": ",
                        List.of(
                            Captions.unit(masonry), strength("f'cu", masonry.unitStrengthMpa()))))
            .toList();
    rows.add(
        Texts.row(
            Texts.of("material.units"),
            kinds.isEmpty() ? Texts.of("material.units.asWall") : Text.join("; ", kinds),
            Texts.of("material.units.spec"),
            supplies.names(users)));
  }

  private static double yieldMpa(WorkRegister.Entry entry) {
    return Math.max(BAR_MPA, entry.work().section().map(ConcreteSection::yieldMpa).orElse(0.0));
  }

  private static Text strength(String symbol, double mpa) {
    return Text.join(" ≥ ", List.of(Text.verbatim(symbol), Unit.MEGAPASCAL.of(mpa)));
  }
}
