package org.aparejo.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.Assessment;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.Photo;
import org.aparejo.model.casa.RecordedVerdict;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.Fingerprint;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.validation.Places;
import org.aparejo.testing.Houses;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every edit goes through {@link #make}: execute, undo, redo, comparing the whole house each time.
 */
class EditsTest {
  private static final WallStyle ON_AXIS = new WallStyle(0.12, WallStyle.Trace.AXIS);

  private final House house =
      Houses.of(
          Houses.storey(
              "P1",
              Houses.room("").replaceFirst("</wall>", Houses.door("v", 2.5, 1) + "</wall>"),
              Houses.wall("T", "2,0", "2,4"),
              Houses.columns("k", "0,0")),
          "<scheme id='R'><jacket wall='S' side='left' offset='0.5' length='3' kind='mesh' faces='1' thickness='0.03'/><tieBeam wall='S'/></scheme>");
  private final Sheet sheet = new Sheet(house, house.getStoreys().get(0), Optional.empty());
  private final Scheme scheme = house.getSchemes().get(0);
  private final Sheet works = new Sheet(house, sheet.storey(), Optional.of(scheme));
  private final String original = HouseFile.toXml(house);
  private final Deque<Change> made = new ArrayDeque<>();

  private List<EObject> make(Edit edit) {
    String before = HouseFile.toXml(house);
    Change change = Change.make(house, edit);
    String after = HouseFile.toXml(house);
    assertThat(after).isNotEqualTo(before);
    assertThat(edit.label().in(Language.SPANISH)).doesNotContain("!");
    for (int round = 0; round < 2; round++) {
      change.reverse();
      assertThat(HouseFile.toXml(house)).isEqualTo(before);
      change.reverse();
      assertThat(HouseFile.toXml(house)).isEqualTo(after);
    }
    assertThat(EcoreUtil.equals(Houses.parse(after), house))
        .as("it saves and opens whole")
        .isTrue();
    made.push(change);
    return change.selection();
  }

  @AfterEach
  void undoingEverythingGivesTheFirstHouse() {
    made.forEach(Change::reverse);
    assertThat(HouseFile.toXml(house)).isEqualTo(original);
  }

  private void assertRefused(Edit edit, String reason) {
    String before = HouseFile.toXml(house);
    assertThatThrownBy(() -> Change.make(house, edit))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
  }

  private static Point at(double x, double y) {
    return new Point(x, y);
  }

  private EObject part(String id) {
    return Places.find(house, id).orElseThrow();
  }

  private List<Point> points(String id) {
    return Parts.points(part(id));
  }

  private Plan plan(String schemeId) throws BadInputException {
    return Planner.plan(house, Optional.ofNullable(schemeId));
  }

  @Test
  void aChainDrawnByItsFaceIsMitredOnItsAxes() {
    WallStyle style = new WallStyle(0.2, WallStyle.Trace.LEFT_FACE);
    Wall first =
        (Wall)
            make(Walls.draw(
                    sheet,
                    new Segment(at(10, 0), at(13, 0)),
                    style,
                    Optional.empty(),
                    Optional.empty()))
                .get(0);
    Wall second =
        (Wall)
            make(Walls.draw(
                    sheet,
                    new Segment(at(13, 0), at(13, 2)),
                    style,
                    Optional.of(first),
                    Optional.empty()))
                .get(0);
    assertThat(Parts.points(first)).containsExactly(at(10, -0.1), at(13.1, -0.1));
    assertThat(Parts.points(second)).containsExactly(at(13.1, -0.1), at(13.1, 2));
    assertThat(second.getMasonry()).isSameAs(part("m"));
    assertThat(Parts.points(make(Walls.rectangle(sheet, new Box(20, 0, 23, 2), style)).get(0)))
        .containsExactly(at(19.9, -0.1), at(23.1, -0.1));
  }

  @Test
  void movingAWallStretchesThoseJoinedToItAndLeavesTheirOpeningsInPlace() {
    make(Move.of(sheet, List.of(part("W")), at(-1, 0)).edit(sheet, List.of()));
    assertThat(points("S")).containsExactly(at(-1, 0), at(4, 0));
    assertThat(points("L")).containsExactly(at(-1, 0), at(4, 0), at(4, 4), at(-1, 4));
    assertThat(points("k1")).containsExactly(at(-1, 0));
    assertThat(((Opening) part("v")).getOffset()).isEqualTo(3.5);
    assertThat(scheme.getJackets().get(0).getOffset()).isEqualTo(1.5);
    make(Move.of(sheet, List.of(part("N")), at(0.5, 1)).edit(sheet, List.of()));
    assertThat(points("T")).containsExactly(at(2, 0), at(2, 5));
  }

  @Test
  void cornersAndBaysMoveAllThatIsAtOrBeyondThem() {
    make(Move.ofCorner(sheet, at(4, 4), at(5, 4)).edit(sheet, List.of()));
    assertThat(points("E")).containsExactly(at(4, 0), at(5, 4));
    make(Move.ofBay(sheet, new Segment(at(0, 9), at(2, 9)), 3).edit(sheet, List.of()));
    assertThat(points("T")).containsExactly(at(3, 0), at(3, 4));
    assertThat(points("E")).containsExactly(at(5, 0), at(6, 4));
    assertRefused(Move.ofCorner(sheet, at(0, 4), at(0, 0)).edit(sheet, List.of()), "no length");
  }

  @Test
  void aNewLengthTakesAlongTheWallThatTurnsTheCorner() {
    make(Move.ofLength(sheet, (Wall) part("S"), 5).edit(sheet, List.of()));
    assertThat(points("E")).containsExactly(at(5, 0), at(5, 4));
    make(Move.ofLength(sheet, (Wall) part("T"), 3).edit(sheet, List.of()));
    assertThat(points("T")).containsExactly(at(2, 0), at(2, 3));
    assertThat(points("N")).containsExactly(at(5, 4), at(0, 4));
  }

  @Test
  void splittingSharesOutOpeningsAndMeasures() throws Exception {
    assertRefused(Walls.split(sheet, (Wall) part("S"), at(3, 0)), "clear of its openings");
    Wall rest = (Wall) make(Walls.split(sheet, (Wall) part("S"), at(1, 0.1))).get(1);
    assertThat(rest.getOpenings()).extracting(Opening::getOffset).containsExactly(1.5);
    assertThat(scheme.getJackets())
        .extracting(Jacket::getOffset, Jacket::getLength)
        .containsExactly(tuple(0.5, 0.5), tuple(0.0, 2.5));
    assertThat(plan("R").walls()).filteredOn(PlanWall::tieBeam).hasSize(2);
  }

  @Test
  void openingsArePlacedSlidAndSizedInsideTheirWall() {
    Wall wall = (Wall) part("E");
    Opening window =
        (Opening)
            make(Openings.add(sheet, wall, OpeningKind.WINDOW, Openings.fitted(wall, 3.9, 1.2)))
                .get(0);
    assertThat(List.of(window.getOffset(), window.getSill(), window.getHeight()))
        .containsExactly(2.8, 1.0, 1.1);
    assertThat(window.getLintel()).isNull();
    make(Openings.slide(sheet, window, new Span(1, 2)));
    make(Openings.reshape(sheet, window, new Box(1, 0.5, 2.5, 2)));
    make(Openings.toggleLintel(sheet, window));
    assertThat(List.of(window.getWidth(), window.getHeight(), window.getLintel()))
        .containsExactly(1.5, 1.5, true);
    assertRefused(Openings.slide(sheet, window, new Span(3, 4.5)), "not fit");
  }

  @Test
  void tieColumnsGoWhereverConfinementNeedsThem() throws Exception {
    assertThat(make(Frames.tieColumnsWhereNeeded(sheet))).hasSize(3 + 2 + 2);
    assertThat(plan(null).levels().get(0).runs())
        .flatExtracting(Run::piers)
        .allMatch(Pier::isConfined);
    assertRefused(Frames.tieColumnsWhereNeeded(sheet), "No tie column is lacking");
  }

  @Test
  void columnsBeamsAndParapetsMakeASoundHouse() throws Exception {
    assertThat(Parts.points(make(Frames.tieColumn(sheet, (Wall) part("E"), at(4.1, 2))).get(0)))
        .containsExactly(at(4, 2));
    make(Frames.freeColumn(sheet, at(1, 2)));
    make(Frames.beam(sheet, new Segment(at(0, 2), at(2, 2))));
    make(Frames.parapet(sheet, new Segment(at(0, 0), at(4, 0)), 0.12));
    make(Frames.toggleTieBeam(sheet, (Wall) part("E")));
    assertThat(plan(null).storeys().get(0).members().ids()).contains("C1", "C2", "VG1", "PR1");
  }

  @Test
  void aSlabFollowsTheOuterWallsAndIgnoresOneThatSticksOut() {
    make(
        Walls.draw(
            sheet, new Segment(at(4, 2), at(7, 2)), ON_AXIS, Optional.empty(), Optional.empty()));
    make(Structure.delete(house, List.of(part("L"))));
    assertRefused(Slabs.cutVoid(sheet, new Box(1, 1, 2, 2)), "inside a slab");
    assertThat(Parts.points(make(Slabs.fromOuterWalls(sheet, SlabKind.LIGHT)).get(0)))
        .containsExactlyInAnyOrder(at(0, 0), at(4, 0), at(4, 4), at(0, 4));
    make(Slabs.cutVoid(sheet, new Box(1, 1, 2, 2)));
    make(Slabs.draw(sheet, new Box(4, 0, 7, 2).outline(), SlabKind.CONCRETE));
    assertRefused(
        Slabs.draw(
            sheet, new Outline(List.of(at(0, 0), at(1, 1), at(1, 0), at(0, 1))), SlabKind.LIGHT),
        "crosses itself");
    make(Structure.delete(house, List.of(part("N"))));
    assertRefused(Slabs.fromOuterWalls(sheet, SlabKind.LIGHT), "do not close");
  }

  @Test
  void turningAndMirroringKeepEachLayerOnItsFace() {
    make(Turns.mirror(house, List.of(), Direction.X));
    assertThat(points("S")).containsExactly(at(4, 0), at(0, 0));
    assertThat(scheme.getJackets().get(0).getSide()).isEqualTo(Side.RIGHT);
    make(Turns.turn(house, List.of(part("T")), 90));
    assertThat(points("T")).containsExactly(at(4, 2), at(0, 2));
  }

  @Test
  void pastingBringsOnlyTheMasonryThatTheHouseLacks() {
    Sheet clip = Clips.read(Clips.copy(List.of(part("S"), part("k1")))).orElseThrow();
    Wall pasted = (Wall) make(Clips.paste(sheet, clip, at(0, -2))).get(0);
    assertThat(pasted.getMasonry()).isSameAs(part("m"));
    assertThat(Parts.points(pasted)).containsExactly(at(0, -2), at(4, -2));
    clip.house().getMasonries().get(0).setDensity(5);
    assertThat(((Wall) make(Clips.paste(sheet, clip, at(0, -3))).get(0)).getMasonry().getDensity())
        .isEqualTo(5);
    assertThat(Clips.read("not a clip")).isEmpty();
  }

  @Test
  void storeysAreAddedAndDuplicatedWithNewIds() throws Exception {
    make(Structure.duplicateStorey(house, sheet.storey()));
    make(Structure.addStorey(house));
    assertThat(plan(null).storeys())
        .extracting(PlanStorey::id, storey -> storey.members().walls().size())
        .containsExactly(tuple("P1", 5), tuple("P2", 5), tuple("P3", 0));
  }

  @Test
  void deletingTakesTheMeasuresOnItAndLeavesNoLooseReference() throws Exception {
    assertThat(Structure.dependants(house, List.of(part("S")))).hasSize(2);
    make(Structure.delete(house, List.of(part("S"), part("m"))));
    assertThat(scheme.eContents()).isEmpty();
    assertThat(plan("R").walls()).extracting(PlanWall::masonry).containsOnly(PlanMasonry.UNKNOWN);
  }

  @Test
  void underASchemeTheHouseAsFoundIsNeverAltered() throws Exception {
    Storey before = EcoreUtil.copy(sheet.storey());
    make(
        Walls.draw(
            works, new Segment(at(0, 2), at(2, 2)), ON_AXIS, Optional.empty(), Optional.empty()));
    make(Openings.toggleLintel(works, (Opening) part("v")));
    make(Frames.toggleTieBeam(works, (Wall) part("E")));
    make(Structure.erase(works, List.of(part("S"))));
    assertRefused(
        Move.of(works, List.of(part("W")), at(1, 0)).edit(works, List.of()), "never alters");
    assertRefused(Slabs.draw(works, new Box(5, 0, 6, 1).outline(), SlabKind.LIGHT), "never alters");
    assertThat(EcoreUtil.equals(before, sheet.storey())).isTrue();
    assertThat(plan("R").walls())
        .extracting(PlanWall::id)
        .containsExactly("E", "N", "W", "T", "M1");
  }

  @ParameterizedTest
  @CsvSource({
    "CONFINE,P1,<column",
    "TIE_BEAM,E,<tieBeam",
    "MESH_JACKET,E,<jacket",
    "LINTEL,v,<lintel",
    "INFILL,v,<infill",
    "REMOVE,T,<removal"
  })
  void aFixIsOneStepThatMakesItsOwnScheme(Fix.Kind kind, String element, String measure)
      throws Exception {
    Scheme added =
        (Scheme)
            make(Remedies.apply(house, Optional.empty(), Fix.on(kind, List.of(element)))).get(0);
    assertThat(plan(added.getId()).scheme()).isPresent();
    assertThat(HouseFile.toXml(house)).containsSubsequence("<scheme id=\"R1\"", measure);
  }

  @Test
  void everythingThatCanBeAddedFromAListCanBeSavedAndDrawn() {
    for (EObject parent : List.of(house, scheme, house.getSite(), part("S"))) {
      Structure.addable(parent).forEach(holder -> make(Structure.add(house, parent, holder)));
    }
    assertThat(Planner.draft(house, Optional.of(scheme)).storeys().get(0).members().walls())
        .hasSize(5);
  }

  @Test
  void aSchemesAnswerStartsFromTheOneAsFound() {
    Question question =
        new Question("manual", "2.1", new Rule("r", Text.EMPTY, Text.EMPTY), Text.EMPTY, false);
    make(
        Records.answer(
            house, Optional.empty(), question, answer -> answer.setVerdict(AnswerVerdict.FAIL)));
    make(
        Records.answer(
            house,
            Optional.of(scheme),
            question,
            answer -> answer.getPhotos().add(Records.photo("a.jpg"))));
    assertThat(scheme.getAnswers())
        .extracting(Answer::getVerdict)
        .containsExactly(AnswerVerdict.FAIL);
  }

  @Test
  void aRecordedAssessmentIsCurrentUntilAnEdit() throws Exception {
    Finding finding =
        new Rule("r", Text.EMPTY, Text.EMPTY)
            .finding(Verdict.FAIL, Text.EMPTY)
            .elements(List.of("S"))
            .build()
            .from("m", "b");
    make(
        Records.assessment(
            house,
            new Evaluation(plan(null), List.of(), List.of(finding)),
            LocalDate.of(2026, 1, 2),
            Language.SPANISH));
    Assessment assessment = house.getAssessments().get(0);
    assertThat(assessment.getVerdict()).isEqualTo(RecordedVerdict.FAIL);
    assertThat(Fingerprint.isOutdated(assessment, house)).isFalse();
    make(Records.titleBlock(house, block -> block.setOwner("x")));
    assertThat(Fingerprint.isOutdated(assessment, house)).isTrue();
  }

  @Test
  void photographsAreStillFoundFromAnotherFolder() {
    make(Records.titleBlock(house, block -> block.getPhotos().add(Records.photo("fotos/a.jpg"))));
    make(Records.rebasePhotos(house, Path.of("/a/b"), Path.of("/a/c")));
    assertThat(house.getTitleBlock().getPhotos())
        .extracting(Photo::getPath)
        .containsExactly("../b/fotos/a.jpg");
  }

  @Test
  void fieldsAreSetTogetherAndAnyLabelSurvivesASave() {
    make(
        new Field(CasaPackage.Literals.WALL__THICKNESS, List.of(part("E"), part("W")))
            .set(Optional.of(0.2)));
    assertThat(sheet.all(Wall.class)).filteredOn(wall -> wall.getThickness() == 0.2).hasSize(2);
    Field id = new Field(CasaPackage.Literals.ELEMENT__ID, List.of(part("S")));
    make(id.set(Optional.of("Fachada #1 ñ")));
    assertRefused(id.set(Optional.of("E")), "taken");
  }

  @ParameterizedTest
  @EnumSource(Lot.class)
  void aNewHouseReplacesTheOldAndContradictsNothing(Lot lot) throws Exception {
    make(
        Structure.replace(
            house,
            lot.house(
                new Lot.Order(
                    "n", lot.widthM(), lot.depthM(), 2, 2.3, UnitKind.BLOCK5, SlabKind.LIGHT))));
    assertThat(plan(null).blocks()).singleElement().extracting(Block::storeys).isEqualTo(2);
    assertThat(plan(null).site().aa()).isEmpty();
  }
}
