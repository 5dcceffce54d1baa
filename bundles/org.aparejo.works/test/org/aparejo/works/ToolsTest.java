package org.aparejo.works;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.core.works.WorkTool;
import org.aparejo.editing.Change;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.WorkEdits;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Joint;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.geometry.Extents;
import org.aparejo.model.validation.Places;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every tool of the palette, used as the workbench uses it. */
class ToolsTest {
  private static final WorkKinds KINDS =
      new Runner(Contributions.of(Registries.of("works"))).workKinds();
  private static final List<WorkTool> TOOLS =
      KINDS.ids().stream().flatMap(id -> KINDS.ask(id, WorkKind::tools).stream()).toList();

  /**
   * Two storeys of 4 by 4 m. The ground storey has a middle wall with a door. The upper one stands
   * 0.6 m out to the south, and has a void in its roof and a parapet on it.
   */
  private final House house =
      Houses.of(
          Houses.storey(
              "P1",
              Houses.room("1").replace("'0,0 4,0 4,4 0,4'", "'0,-0.6 4,-0.6 4,4 0,4'"),
              Houses.wall("M", "2,0", "2,4", Houses.door("D", 1, 1))),
          Houses.storey(
              "P2",
              Houses.slab("L2", "0,-0.6 4,-0.6 4,4 0,4", "1,1 3,1 3,2 1,2"),
              Houses.wall("S2", "0,-0.6", "4,-0.6"),
              Houses.wall("E2", "4,-0.6", "4,4"),
              Houses.wall("N2", "4,4", "0,4"),
              Houses.wall("W2", "0,4", "0,-0.6"),
              "<parapet id='A' from='4,4' to='0,4' thickness='0.12' height='1' masonry='m'/>"),
          "<scheme id='R'/>");

  private final Scheme scheme = house.getSchemes().get(0);
  private final Wall middle = Houses.wall(house, "M");

  @Test
  void everyToolHasItsOwnIdAndSpeaksBothLanguages() {
    assertThat(TOOLS).extracting(WorkTool::id).hasSize(25).doesNotHaveDuplicates();
    assertThat(TOOLS)
        .allSatisfy(
            tool ->
                assertThat(tool.hint().in(Language.SPANISH))
                    .isNotEqualTo(tool.hint().in(Language.ENGLISH)));
  }

  /**
   * The second pier of M is 2 m long and 2.4 m high. Its door is 1 by 2.1 m, each wall 4 m long,
   * and a foundation beam 0.25 m square.
   */
  @ParameterizedTest
  @CsvSource({
    "plaster,M,plaster,4.8",
    "mesh,M,mesh,4.8",
    "concrete,M,concrete,4.8",
    "leaf,M,leaf,4.8",
    "infill,D,infill,2.1",
    "lintel,D,lintel,1.4",
    "extend,D,opening,0.3",
    "tieBeam,M,beam,4",
    // 4 m of the 0.3 by 0.3 m that Table E.2.2-1 asks of two storeys.
    "footing,M,footing,0.36",
    "repair,E1,repair,9.6",
    "demolish,E1,demolition,9.6",
    "lightRoof,L2,light-roof,16.4",
    "coping,A,coping,4"
  })
  void aClickBuildsItsWorkAndASecondTakesItOut(
      String tool, String element, String heading, double extent) throws Exception {
    Plan after = make(click(tool, element));
    assertThat(KINDS.works(after))
        .filteredOn(work -> work.element().equals(element))
        .extracting(
            work -> work.heading().key(),
            work -> Numbers.round(work.extent().orElseThrow().value(), 3))
        .contains(tuple(heading, extent));

    make(click(tool, element));
    assertThat(scheme.eContents()).isEmpty();
  }

  @Test
  void aJacketTakesOnePiersFaceAndLeavesTheRest() throws Exception {
    new Measures(house, scheme).jacket(middle, JacketKind.MESH, Optional.empty(), new Span(0, 4));
    make(click("concrete", "M"));

    assertThat(scheme.getJackets())
        .extracting(
            jacket ->
                jacket.getKind()
                    + " "
                    + (jacket.isSetSide() ? jacket.getSide() : "both")
                    + " "
                    + jacket.getThickness(),
            Extents::span)
        .containsExactlyInAnyOrder(
            tuple("mesh both 0.03", new Span(0, 2)),
            tuple("mesh right 0.03", new Span(2, 4)),
            tuple("concrete left 0.06", new Span(2, 4)));
  }

  @Test
  void plasterGoesOnOnlyOnceTheOldIsOff() throws Exception {
    middle.setPlasterFaces(2);
    assertRefused(click("plaster", "M"), "has plaster already");

    assertThat(wall(make(click("strip", "M")), "M").plaster().faces()).isZero();
    assertThat(wall(make(click("plaster", "M")), "M").jackets()).hasSize(1);
    assertRefused(click("strip", "M"), "contradict itself");
  }

  @Test
  void aConfinedWallHasAColumnAtEachEndAndInsideEachJamb() throws Exception {
    Plan after = make(click("confine", "M"));

    assertThat(after.storeys().get(0).members().columns())
        .extracting(PlanColumn::at)
        .containsExactlyInAnyOrder(
            new Point(2, 0), new Point(2, 0.9), new Point(2, 2.1), new Point(2, 4));
    assertThat(after.storeys().get(0).members().columns())
        .extracting(PlanColumn::section)
        .containsOnly(TypicalWork.TIE.withSize(0.20, 0.12));
    assertThat(wall(after, "M").tieBeam()).isTrue();
  }

  @Test
  void anOpeningMovesAndANewDoorOpensWhereTheyAreDragged() throws Exception {
    make(drag("move", 0, 2, 0.2, 2, 1));
    Plan after = make(drag("breach", 0, 2, 2.6, 2, 3.5));

    assertThat(wall(after, "M").openings())
        .filteredOn(opening -> !opening.filled())
        .extracting(opening -> opening.line().box())
        .containsExactly(new Box(2, 0.2, 2, 1), new Box(2, 2.6, 2, 3.5));
    assertRefused(drag("breach", 0, 2, 0.5, 2, 1.4), "contradict itself");
    assertRefused(drag("move", 0, 4, 1, 4, 2), "no opening");
    assertRefused(drag("breach", 0, 1, 1, 1, 2), "along an existing wall");
  }

  @Test
  void aNewWallIsConfinedAndOfNewMasonry() throws Exception {
    make(drag("wall", 0, 0, 3, 2, 3));
    Plan after = make(drag("doorWall", 0, 2, 3, 4, 3));

    List<Wall> walls = scheme.getAdditions().get(0).getWalls();
    assertThat(walls)
        .allMatch(wall -> wall.isTieBeam() && wall.getMasonry().getUnitStrength() == 15);
    assertThat(walls.get(1).getOpenings())
        .extracting(Extents::span)
        .containsExactly(new Span(0.25, 1.15));
    assertThat(after.storeys().get(0).members().columns())
        .extracting(PlanColumn::at)
        .contains(new Point(0, 3), new Point(2, 3), new Point(3.25, 3), new Point(4, 3));
    assertRefused(drag("doorWall", 0, 0, 2, 1, 2), "too short");
    assertRefused(drag("wall", 0, 0, 4, 3, 4), "contradict itself");
  }

  @Test
  void anOverhangingFacadeIsRebuiltOverTheWallBelow() throws Exception {
    assertRefused(click("facade", "N2"), "does not stand out");
    Plan after = make(click("facade", "S2"));

    assertThat(after.storeys().get(1).members().walls())
        .extracting(
            PlanWall::added,
            wall -> Box.around(wall.line().from().rounded(), wall.line().to().rounded()))
        .containsExactlyInAnyOrder(
            tuple(true, new Box(0, 0, 4, 0)),
            tuple(false, new Box(4, 0, 4, 4)),
            tuple(false, new Box(0, 4, 4, 4)),
            tuple(false, new Box(0, 0, 0, 4)));
  }

  @Test
  void anOwnWallStandsAJointAwayFromTheSharedOne() throws Exception {
    assertRefused(click("ownWall", "N1"), "as shared first");
    Houses.wall(house, "N1").setShared(true);
    Houses.wall(house, "N2").setShared(true);

    // 4 − (0.12 + 0.14)/2 − 2·0.03, on both storeys.
    assertThat(make(click("ownWall", "N1")).walls())
        .filteredOn(PlanWall::added)
        .extracting(wall -> wall.line().middle().y())
        .containsExactly(3.81, 3.81);
    assertThat(scheme.getPartings()).hasSize(2);
  }

  @Test
  void aJointPartsEveryWallAndSlabThatItCrosses() throws Exception {
    assertRefused(drag("joint", 0, 0, 9, 4, 9), "cross a slab");
    Plan after = make(drag("joint", 0, 0, 3, 4, 3));

    // 0.03 m a storey and 2 mm, beyond the face of a wall 0.14 m thick on the line.
    assertThat(scheme.getJoints())
        .extracting(joint -> joint.getFrom().y(), Joint::getWidth)
        .containsExactly(tuple(3.1, 0.062));
    assertThat(after.walls()).filteredOn(wall -> wall.id().equals("E2")).hasSize(2);
    assertThat(after.storeys().get(0).members().slabs())
        .extracting(PlanSlab::id)
        .containsExactly("L1", "L1");
  }

  @Test
  void aVoidIsShortenedAndASlabCutBack() throws Exception {
    assertRefused(drag("patch", 0, 1, 1, 2, 2), "no void");
    assertRefused(drag("cut", 1, 6, 6, 7, 7), "no slab");

    // 4·4.6 less the void of 2·1, half of which is closed; then less 4·0.4.
    assertThat(roofM2(make(drag("patch", 1, 0.5, 0.5, 2, 2.5)))).isCloseTo(17.4, within(1e-6));
    assertThat(roofM2(make(drag("cut", 1, -1, -1, 5, -0.2)))).isCloseTo(15.8, within(1e-6));
  }

  @Test
  void onlyAnUpperStoreyIsRemovedAndOnlyTheRoofLightened() throws Exception {
    assertRefused(click("lightRoof", "L1"), "top storey");
    assertRefused(click("footing", "N2"), "ground storey");
    assertThat(make(click("storey", "L2")).storeys())
        .extracting(PlanStorey::id)
        .containsExactly("P1");
    assertRefused(click("storey", "L1"), "cannot be demolished");
  }

  /** It must leave a sound house, with its storeys as found, and be undone whole. */
  private Plan make(Edit edit) throws BadInputException {
    String before = HouseFile.toXml(house);
    List<Storey> found = List.copyOf(EcoreUtil.copyAll(house.getStoreys()));
    Change change = Change.make(house, edit);
    assertThat(EcoreUtil.equals(found, house.getStoreys())).isTrue();
    assertThat(HouseFile.toXml(house)).isNotEqualTo(before);
    change.reverse();
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
    change.reverse();
    return Planner.plan(house, Optional.of("R"));
  }

  private void assertRefused(Edit edit, String reason) {
    String before = HouseFile.toXml(house);
    assertThatThrownBy(() -> Change.make(house, edit))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
  }

  /** A wall is clicked on its left, 3 m from its start. */
  private Edit click(String tool, String id) {
    Element element = (Element) Places.find(house, id).orElseThrow();
    Segment line =
        element instanceof Wall wall
            ? Extents.line(wall).part(WorkEdits.pierAt(wall, 3))
            : new Segment(new Point(2, 1.5), new Point(2, 1.5));
    return use(
        tool,
        new WorkTool.Pick(
            Parts.storeyOf(element).orElseThrow(), Optional.of(element), line, Side.LEFT));
  }

  private Edit drag(String tool, int storey, double fromX, double fromY, double toX, double toY) {
    return use(
        tool,
        new WorkTool.Pick(
            house.getStoreys().get(storey),
            Optional.empty(),
            new Segment(new Point(fromX, fromY), new Point(toX, toY)),
            Side.LEFT));
  }

  private Edit use(String id, WorkTool.Pick pick) {
    WorkTool tool = TOOLS.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
    return WorkEdits.use(new Sheet(house, pick.storey(), Optional.of(scheme)), tool, pick);
  }

  private static PlanWall wall(Plan plan, String id) {
    return plan.walls().stream().filter(wall -> wall.id().equals(id)).findFirst().orElseThrow();
  }

  private static double roofM2(Plan plan) {
    return plan.storeys().get(1).members().slabs().get(0).region().area();
  }
}
