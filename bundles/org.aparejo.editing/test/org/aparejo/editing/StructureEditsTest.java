package org.aparejo.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.Assessment;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Photo;
import org.aparejo.model.casa.RecordedVerdict;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.Fingerprint;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StructureEditsTest extends EditRoutine {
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

  @Test
  void aCopiedSchemeHasItsOwnIdsAndAMirrorKeepsTheFaceThatIsRuledOut() {
    Wall south = (Wall) part("S");
    make(Frames.tieColumnsWhereNeeded(works));
    make(Structure.copyScheme(house, scheme));
    assertThat(house.getSchemes().get(1).getJackets().get(0).getWall()).isSameAs(south);
    assertThat(Parts.all(house, Element.class)).extracting(Element::getId).doesNotHaveDuplicates();

    make(
        new Field(CasaPackage.Literals.WALL__OFF_LIMITS, List.of(south))
            .set(Optional.of(OffLimits.LEFT)));
    make(Turns.mirror(house, List.of(), Direction.X));
    assertThat(south.getOffLimits()).isEqualTo(OffLimits.RIGHT);
  }

  @Test
  void everythingThatCanBeAddedFromAListCanBeSavedAndDrawn() {
    for (EObject parent : List.of(house, scheme, house.getSite(), part("S"))) {
      Structure.addable(parent).forEach(holder -> make(Structure.add(house, parent, holder)));
    }
    assertThat(Draft.of(house, Optional.of(scheme)).storeys().get(0).members().walls()).hasSize(5);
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
    make(Records.rebase(house, Path.of("/a/b"), Path.of("/a/c")));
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
  @EnumSource(LotTemplate.class)
  void aNewHouseReplacesTheOldAndContradictsNothing(LotTemplate lot) throws Exception {
    make(
        Structure.replace(
            house,
            lot.house(
                new LotTemplate.Order(
                    "n", lot.widthM(), lot.depthM(), 2, 2.3, UnitKind.BLOCK5, SlabKind.LIGHT))));
    assertThat(plan(null).blocks()).singleElement().extracting(Block::storeys).isEqualTo(2);
    assertThat(plan(null).site().aa()).isEmpty();
  }
}
