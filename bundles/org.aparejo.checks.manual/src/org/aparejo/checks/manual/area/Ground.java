package org.aparejo.checks.manual.area;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Sites;
import org.aparejo.hazard.Spectrum;

/** The hazard of a site as an edition takes it, with what is not known of it. It is immutable. */
public final class Ground {
  private final PlanSite site;
  private final List<Text> notes;
  private Optional<Seismicity> seismicity = Optional.empty();
  private Optional<Spectrum> spectrum = Optional.empty();
  private Text lacking = Text.EMPTY;

  Ground(Edition edition, PlanSite given) throws BadInputException {
    Optional<String> assumed = edition.assumedSoil().filter(any -> given.soil().isEmpty());
    site = assumed.map(given::on).orElse(given);
    notes =
        assumed
            .filter(any -> given.microzone().isEmpty() && given.fa().isEmpty())
            .map(soil -> Texts.of("note.soil", soil))
            .stream()
            .toList();
    try {
      seismicity = Optional.of(Sites.seismicity(site));
      spectrum = Optional.of(Sites.spectrum(site));
    } catch (MissingDataException e) {
      lacking = e.what();
    }
  }

  /** With the soil profile that was assumed, if any was. */
  public PlanSite site() {
    return site;
  }

  public Seismicity seismicity() throws MissingDataException {
    return seismicity.orElseThrow(() -> new MissingDataException(lacking));
  }

  public Spectrum spectrum() throws MissingDataException {
    return spectrum.orElseThrow(() -> new MissingDataException(lacking));
  }

  List<Text> notes() {
    return notes;
  }
}
