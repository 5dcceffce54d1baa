package org.aparejo.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Filing;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.drawing.set.Givens;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Spectrum;
import org.aparejo.report.output.Wording;
import org.aparejo.report.pages.Heads;
import org.aparejo.report.pages.Pages;

/** Which house it is, and the ground that it stands on. */
public final class SiteSection extends PaperSection {
  private static final Set<String> HAZARD_SYMBOLS = Set.of("Aa", "Fa", "I", "Sa");

  @Override
  void write(Dossier dossier, Pages pages) {
    pages.heading(Texts.of("identification"));
    Filing filing = dossier.identification().filing();
    pages.facts(
        Stream.concat(
                Heads.identification(dossier.identification()).stream(),
                Stream.of(
                    fact("neighbourhood", filing.neighbourhood()),
                    fact("titleNumber", filing.titleNumber()),
                    fact(
                        "architect",
                        (filing.architect() + " " + filing.architectLicence()).strip()),
                    fact("history", filing.history())))
            .toList());
    pages.heading(Texts.of("site"));
    PlanSite site = dossier.plan().site();
    List<Pages.Fact> facts = new ArrayList<>();
    site.municipality()
        .ifPresent(
            code ->
                facts.add(
                    new Pages.Fact(Texts.of("site.municipality"), Givens.municipality(code))));
    site.microzone()
        .ifPresent(
            name -> facts.add(new Pages.Fact(Texts.of("site.microzone"), Text.verbatim(name))));
    site.soil()
        .ifPresent(
            letter -> facts.add(new Pages.Fact(Texts.of("site.soil"), Text.verbatim(letter))));
    facts.add(
        new Pages.Fact(Texts.of("site.slope"), Wording.given(site.slopePercent(), Unit.PERCENT)));
    site.neighbours()
        .forEach(
            each ->
                facts.add(
                    new Pages.Fact(
                        Texts.of("site.gap", each.name()),
                        Wording.given(each.gapM(), Unit.METRE))));
    pages.facts(facts);
    try {
      Spectrum spectrum = dossier.context().get(Spectrum.class);
      pages.steps(Stream.concat(spectrum.basis().stream(), Stream.of(spectrum.plateau())).toList());
      pages.paragraph(
          Texts.of("site.zone", dossier.context().get(Seismicity.class).zone().label()));
      pages.plot(spectrum.plot());
    } catch (MissingDataException e) {
      writeWithoutSpectrum(dossier, pages, e);
    } catch (BadInputException e) {
      e.problems().forEach(problem -> pages.paragraph(problem.cause()));
    }
  }

  private static Pages.Fact fact(String key, String value) {
    return new Pages.Fact(Texts.of("identification." + key), Text.verbatim(value));
  }

  private static void writeWithoutSpectrum(
      Dossier dossier, Pages pages, MissingDataException missing) {
    List<Step> assumed =
        dossier.evaluation().findings().stream()
            .filter(finding -> finding.rule().id().equals(WallAreaMethod.WALL_AREA))
            .flatMap(finding -> finding.steps().stream())
            .filter(step -> HAZARD_SYMBOLS.contains(step.symbol()))
            .distinct()
            .toList();
    OptionalDouble typed = dossier.plan().design().seismicCoefficient();
    if (dossier.plan().site().soil().isEmpty()
        && assumed.stream().anyMatch(step -> step.symbol().equals("Fa"))) {
      pages.paragraph(Texts.of("site.assumed"));
      pages.steps(assumed);
    } else {
      pages.paragraph(
          typed.isPresent() ? Texts.of("site.typed", typed.getAsDouble()) : missing.what());
    }
  }
}
