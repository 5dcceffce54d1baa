package org.aparejo.core.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.internal.house.Values;
import org.aparejo.core.plan.Plan;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Photo;
import org.aparejo.model.casa.TitleBlock;
import org.aparejo.model.file.Fingerprint;
import org.eclipse.jdt.annotation.Nullable;

/**
 * All that the documents on one house are made from. It is taken from the model in one step, so
 * that they agree.
 *
 * @param fingerprint of the house as it then was
 * @param folder where the house's paths start from
 * @param prices the path of its price list; empty for the example
 * @param context the analyses behind the evaluation
 * @param evaluation under the scheme, if there is one
 * @param asFound the same as the evaluation where there is no scheme
 * @param evidence the photographs of checklist answers, by the answer's {@linkplain
 *     org.aparejo.core.plan.PlanAnswer#item item}
 * @param pitPhotographs by the pit's id
 */
public record Dossier(
    Identification identification,
    String fingerprint,
    Path folder,
    Optional<String> prices,
    Context context,
    Evaluation evaluation,
    Evaluation asFound,
    Map<String, List<Photograph>> evidence,
    Map<String, List<Photograph>> pitPhotographs) {
  private static final int SHORT_FINGERPRINT = 16;

  /**
   * @deprecated Only Aparejo makes dossiers.
   */
  @Deprecated
  public Dossier(
      Identification identification,
      String fingerprint,
      Path folder,
      Optional<String> prices,
      Context context,
      Evaluation evaluation,
      Evaluation asFound,
      Map<String, List<Photograph>> evidence) {
    this(
        identification,
        fingerprint,
        folder,
        prices,
        context,
        evaluation,
        asFound,
        evidence,
        Map.of());
  }

  /**
   * With no methods named, those of the house. It reads the model, so nothing may be changing that.
   */
  public static Dossier of(
      Engine engine, House house, Path folder, Optional<String> scheme, List<String> methods)
      throws BadInputException {
    Context context = engine.analyse(Planner.plan(house, scheme));
    Evaluation evaluation = engine.evaluate(context, methods);
    Map<String, List<Photograph>> evidence = new LinkedHashMap<>();
    Stream.concat(
            house.getAnswers().stream(),
            house.getSchemes().stream()
                .filter(each -> scheme.equals(Optional.ofNullable(each.getId())))
                .flatMap(each -> each.getAnswers().stream()))
        .filter(answer -> !answer.getPhotos().isEmpty())
        .forEach(
            answer ->
                evidence
                    .computeIfAbsent(text(answer.getItem()), item -> new ArrayList<>())
                    .addAll(photographs(answer.getPhotos())));
    return new Dossier(
        identify(
            Optional.ofNullable(house.getTitleBlock())
                .orElseGet(CasaFactory.eINSTANCE::createTitleBlock)),
        Fingerprint.of(house),
        folder,
        Optional.of(text(house.getPrices())).filter(name -> !name.isBlank()),
        context,
        evaluation,
        scheme.isEmpty() ? evaluation : engine.evaluate(Planner.plan(house), methods),
        Collections.unmodifiableMap(evidence),
        house.getPits().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    pit -> text(pit.getId()), pit -> photographs(pit.getPhotos()))));
  }

  /** Priced by another list. */
  public Dossier pricedBy(Path list) {
    return new Dossier(
        identification,
        fingerprint,
        folder,
        Optional.of(list.toAbsolutePath().toString()),
        context,
        evaluation,
        asFound,
        evidence,
        pitPhotographs);
  }

  public Plan plan() {
    return evaluation.plan();
  }

  /**
   * Enough of the fingerprint to tell the pages of one version of the house from those of another.
   */
  public String mark() {
    return fingerprint.substring(0, SHORT_FINGERPRINT);
  }

  private static Identification identify(TitleBlock block) {
    String coordinates =
        block.getLatitude() == null || block.getLongitude() == null
            ? ""
            : Numbers.exact(block.getLatitude()) + ", " + Numbers.exact(block.getLongitude());
    return new Identification(
        text(block.getOwner()),
        text(block.getPhone()),
        text(block.getAddress()),
        text(block.getChip()),
        text(block.getProject()),
        coordinates,
        text(block.getEngineer()),
        text(block.getLicence()),
        text(block.getDate()),
        Values.optional(block.getFront()),
        photographs(block.getPhotos()),
        new Filing(
            text(block.getArchitect()),
            text(block.getArchitectLicence()),
            text(block.getTitleNumber()),
            text(block.getNeighbourhood()),
            text(block.getHistory()),
            block.getRevisions().stream()
                .map(
                    each ->
                        new Filing.Revision(
                            text(each.getMark()),
                            text(each.getDate()),
                            text(each.getDescription())))
                .toList()));
  }

  private static List<Photograph> photographs(List<Photo> photos) {
    return photos.stream()
        .map(photo -> new Photograph(text(photo.getPath()), text(photo.getCaption())))
        .toList();
  }

  private static String text(@Nullable Object value) {
    return value == null ? "" : value.toString();
  }

  /** Of no house, for a form that asks these methods' questions. */
  public static Dossier blank(Engine engine, List<String> methods) throws BadInputException {
    return of(engine, CasaFactory.eINSTANCE.createHouse(), Path.of(""), Optional.empty(), methods);
  }
}
