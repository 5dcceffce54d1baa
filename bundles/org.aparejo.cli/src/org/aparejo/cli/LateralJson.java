package org.aparejo.cli;

import java.io.IOException;
import java.util.List;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.FloorResponse;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.core.plan.Direction;
import org.aparejo.report.output.Json;

/** The JSON of {@code analyze}, in m, kN and s. */
final class LateralJson {
  private LateralJson() {}

  static void write(Json json, AnalyzeCommand.Analysed house) throws IOException {
    List<BlockResponse> blocks = house.lateral().map(Lateral::blocks).orElse(List.of());
    json.number(
        "sa",
        house.lateral().stream()
            .mapToDouble(lateral -> lateral.spectrum().plateau().value())
            .findFirst());
    json.number(
        "baseShear",
        blocks.stream().mapToDouble(block -> block.baseShear().value()).reduce(Double::sum));
    json.objects("findings", house.findings(), Json::finding);
    json.objects(
        "storeys",
        house.lateral().map(Lateral::floors).orElse(List.of()),
        (out, floor) -> {
          out.string("id", floor.level().storey());
          out.count(
              "block",
              blocks.stream()
                  .map(block -> block.block().levels().contains(floor.level()))
                  .toList()
                  .indexOf(true));
          storey(out, floor);
        });
    json.objects("blocks", blocks, LateralJson::block);
  }

  private static void storey(Json json, FloorResponse floor) throws IOException {
    json.number("weight", floor.weight().total().value());
    json.number("force", floor.force().value());
    json.number("shear", floor.shear().value());
    json.point("massCentre", floor.weight().centre());
    json.point("rigidityCentre", floor.diaphragm().centre());
    json.number("stiffnessRatio", floor.diaphragm().stiffnessRatio());
    for (Direction direction : Direction.values()) {
      json.number("ax" + direction, floor.torsion().get(direction).value());
      json.number("drift" + direction, floor.drifts().get(direction).ratio().value());
    }
    json.objects("piers", floor.piers(), LateralJson::pier);
  }

  private static void pier(Json json, PierResponse pier) throws IOException {
    json.string("wall", pier.pier().pier().wallIds().get(0));
    json.string("name", pier.pier().name());
    json.point("from", pier.pier().line().from());
    json.point("to", pier.pier().line().to());
    json.number("length", pier.pier().lengthM());
    json.number("stiffness", pier.stiffness().value());
    json.number("shearX", pier.shearX().value());
    json.number("shearY", pier.shearY().value());
    json.number("designShear", pier.designShear().value());
    json.number("designMoment", pier.designMoment().value());
    json.number("drift", pier.drift().value());
    json.objects("steps", pier.steps(), Json::step);
  }

  private static void block(Json json, BlockResponse block) throws IOException {
    json.number("baseShear", block.baseShear().value());
    json.number("ta", block.period().value());
    json.number("rX", block.reduction().along(Direction.X));
    json.number("rY", block.reduction().along(Direction.Y));
    json.objects(
        "irregularities",
        block.irregularities(),
        (out, each) -> {
          out.string("type", each.kind().code());
          out.string("storey", each.storey());
          out.number("phi", each.kind().phi());
          out.flag("waived", each.waived());
        });
    json.objects(
        "modes",
        block.modes(),
        (out, mode) -> {
          out.number("period", mode.period().value());
          out.number("massX", mode.massX());
          out.number("massY", mode.massY());
        });
    json.texts("notes", block.reduction().notes());
    json.objects("steps", block.steps(), Json::step);
  }
}
