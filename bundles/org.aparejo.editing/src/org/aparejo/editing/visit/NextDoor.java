package org.aparejo.editing.visit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Question;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Records;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Site;
import org.aparejo.model.casa.TitleBlock;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;

/**
 * What a house may take from the one next door: its site data, and its answers on the hazards of
 * the site. Never anything on the state of a house, which includes its retaining walls.
 *
 * @param source what the other house is called in the mark on each answer
 * @param asked the questions of this house's methods
 * @param towns gives a municipality's name for its code, and any other value back
 */
public record NextDoor(
    House house, House other, String source, List<Question> asked, UnaryOperator<String> towns) {
  /** Liquefaction, land use, landslides, flash floods, floods and volcanoes. */
  private static final Set<List<String>> OF_SITE =
      Set.of(
          List.of("manual", "1.1"),
          List.of("ais410", "0.2"),
          List.of("ais410", "1.2"),
          List.of("ais410", "1.3"),
          List.of("ais410", "1.4"),
          List.of("ais410", "1.5"));

  private static final List<EAttribute> SITE_DATA =
      List.of(
          CasaPackage.Literals.SITE__MUNICIPALITY,
          CasaPackage.Literals.SITE__MICROZONE,
          CasaPackage.Literals.SITE__SOIL);

  /** About a block. Our own figure, and only for a warning. */
  private static final double NEAR_M = 100;

  private static final double METRES_PER_DEGREE = 111_195;

  /**
   * One thing that could be taken.
   *
   * @param explanation what an answer vouches for; empty for site data
   * @param ours what it would replace
   */
  public record Offer(
      Text what, Text explanation, Text theirs, Optional<Text> ours, Runnable take) {}

  static boolean isOfSite(Question question) {
    return OF_SITE.contains(Visit.key(question));
  }

  /** Leaves out what both houses already say alike. */
  public List<Offer> offers() {
    List<Offer> offers = new ArrayList<>();
    for (EAttribute datum : SITE_DATA) {
      Optional<Object> ours = value(house, datum);
      value(other, datum)
          .filter(theirs -> !ours.equals(Optional.of(theirs)))
          .ifPresent(theirs -> offers.add(offer(datum, theirs, ours)));
    }
    Set<List<String>> seen = new HashSet<>();
    for (Question question : asked) {
      if (isOfSite(question) && seen.add(Visit.key(question))) {
        offer(question).ifPresent(offers::add);
      }
    }
    return offers;
  }

  /** Signs that the other house is not next door. */
  public List<Text> warnings() {
    List<Text> warnings = new ArrayList<>();
    for (EAttribute datum : SITE_DATA) {
      Optional<Object> ours = value(house, datum);
      Optional<Object> theirs = value(other, datum);
      if (ours.isPresent() && theirs.isPresent() && !ours.equals(theirs)) {
        warnings.add(
            Visit.TEXTS.text("differs", Names.of(datum), show(theirs.get()), show(ours.get())));
      }
    }
    distanceM().stream()
        .filter(metres -> metres > NEAR_M)
        .forEach(metres -> warnings.add(Visit.TEXTS.text("far", Math.round(metres))));
    return warnings;
  }

  /** Empty unless both title blocks give a position. */
  public OptionalDouble distanceM() {
    TitleBlock here = house.getTitleBlock();
    TitleBlock there = other.getTitleBlock();
    if (!isPlaced(house) || !isPlaced(other)) {
      return OptionalDouble.empty();
    }
    double north = there.getLatitude() - here.getLatitude();
    double east =
        (there.getLongitude() - here.getLongitude()) * Math.cos(Math.toRadians(here.getLatitude()));
    return OptionalDouble.of(METRES_PER_DEGREE * Math.hypot(north, east));
  }

  /** All of them as one step. */
  public static Edit take(List<Offer> chosen) {
    return new Edit(
        Visit.TEXTS.text("take"),
        () -> {
          chosen.forEach(offer -> offer.take().run());
          return List.of();
        });
  }

  private Offer offer(EAttribute datum, Object theirs, Optional<Object> ours) {
    return new Offer(
        Names.of(datum),
        Text.EMPTY,
        show(theirs),
        ours.map(this::show),
        () -> {
          if (house.getSite() == null) {
            house.setSite(CasaFactory.eINSTANCE.createSite());
          }
          house.getSite().eSet(datum, theirs);
        });
  }

  /** An answer that overrules a calculation rests on a study of that house, and stays there. */
  private Optional<Offer> offer(Question question) {
    Optional<AnswerVerdict> ours = given(house, question).map(Answer::getVerdict);
    return given(other, question)
        .filter(theirs -> Objects.toString(theirs.getOverrule(), "").isBlank())
        .filter(theirs -> !ours.equals(Optional.of(theirs.getVerdict())))
        .map(
            theirs ->
                new Offer(
                    question.rule().title(),
                    question.demand(),
                    Names.of(theirs.getVerdict()),
                    ours.map(Names::of),
                    () ->
                        Records.answer(house, Optional.empty(), question, own -> copy(theirs, own))
                            .change()
                            .get()));
  }

  /** The engineer's own note and photographs stay. The mark names where it was first seen. */
  private void copy(Answer theirs, Answer own) {
    own.setVerdict(theirs.getVerdict());
    own.setOverrule(null);
    own.setTakenFrom(Objects.toString(theirs.getTakenFrom(), source));
    if (own.getNote() == null) {
      own.setNote(theirs.getNote());
    }
  }

  private static Optional<Answer> given(House house, Question question) {
    return Records.answerTo(house, Optional.empty(), question)
        .filter(answer -> answer.getVerdict() != AnswerVerdict.OPEN);
  }

  private static Optional<Object> value(House house, EAttribute datum) {
    Site site = house.getSite();
    return site != null && site.eIsSet(datum)
        ? Optional.ofNullable(site.eGet(datum))
        : Optional.empty();
  }

  private Text show(Object value) {
    return value instanceof Enumerator literal
        ? Names.of(literal)
        : Text.verbatim(towns.apply(value.toString()));
  }

  private static boolean isPlaced(House house) {
    TitleBlock block = house.getTitleBlock();
    return block != null && block.getLatitude() != null && block.getLongitude() != null;
  }
}
