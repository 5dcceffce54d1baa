package org.aparejo.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.analysis.TributaryAreas;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.checks.nsr10.ConfinedResponse;
import org.aparejo.core.extension.Context;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.ui.Words;

/**
 * The analyses of the plan that was checked. What the checks have not run is run when first shown.
 * UI thread only.
 */
public final class Response {
  static final Response NONE = new Response(Optional.empty());

  private final Optional<Context> context;
  private Text obstacle = Text.EMPTY;

  Response(Optional<Context> context) {
    this.context = context;
  }

  /** The one that the house is designed for: with confined piers alone, if it names Title D.10. */
  public Optional<Lateral> lateral() {
    return isConfined()
        ? get(ConfinedResponse.class).map(ConfinedResponse::lateral)
        : get(Lateral.class);
  }

  public Optional<TributaryAreas> tributaryAreas() {
    return get(TributaryAreas.class);
  }

  /** Which piers resist, and what keeps the house or a part of it from being solved. */
  public String caption() {
    Optional<Lateral> lateral = lateral();
    if (lateral.isEmpty()) {
      return Words.of(obstacle);
    }
    List<Text> sentences =
        new ArrayList<>(List.of(Words.text(isConfined() ? "response.confined" : "response.all")));
    lateral.get().defects().stream().limit(2).forEach(defect -> sentences.add(defect.message()));
    return Words.of(Text.join(" ", sentences));
  }

  private boolean isConfined() {
    return context
        .filter(each -> each.plan().methods().contains(ConfinedResponse.METHOD))
        .isPresent();
  }

  private <T> Optional<T> get(Class<T> result) {
    try {
      return context.isEmpty() ? Optional.empty() : Optional.of(context.get().get(result));
    } catch (MissingDataException e) {
      obstacle = e.what();
    } catch (BadInputException e) {
      obstacle = e.problems().get(0).cause();
    } catch (ContributionException e) {
      obstacle = e.text();
    }
    return Optional.empty();
  }
}
