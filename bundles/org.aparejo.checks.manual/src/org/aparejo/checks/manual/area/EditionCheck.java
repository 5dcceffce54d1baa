package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Context;
import org.aparejo.core.extension.SurveyCheck;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.PluginValues;
import org.aparejo.core.wallarea.Inventory;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.core.wallarea.WallAreaTerms;

/**
 * Gives the scope and the wall areas by an edition, for drawn and for surveyed houses, and opens
 * them to the optimiser. Register a subclass as a screening {@code check} and as a {@code
 * wallArea}.
 */
public abstract class EditionCheck implements SurveyCheck, WallAreaMethod {
  private static final PluginValues NO_VALUES = new PluginValues(Map.of());
  private static final int MOST_GROUNDS = 20_000;

  /** The houses of a survey share a few sites. */
  private final Map<List<Object>, Ground> grounds = new ConcurrentHashMap<>();

  /** That of the method, with whatever the house sets of it. */
  protected abstract Edition edition(String method, PluginValues values) throws BadInputException;

  /** The terms of the appraisal, with those of the method's other rules. */
  protected abstract EditionTerms terms(Appraisal appraisal);

  protected final Appraisal appraise(Context context, String method)
      throws MissingDataException, BadInputException {
    return context.get(Appraisals.class).by(edition(method, context.plan().pluginValues()));
  }

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    Appraisal appraisal = appraise(context, method);
    Clauses clauses = appraisal.edition().clauses();
    if (context.plan().blocks().isEmpty()) {
      return List.of(
          clauses.scope().finding(Verdict.OPEN, Texts.of("unknown.walls")).build(),
          clauses.wallArea().finding(Verdict.OPEN, Texts.of("missing.storeys")).build());
    }
    List<Finding> findings = new ArrayList<>();
    for (Block block : context.plan().blocks()) {
      findings.add(appraisal.scope(block).finding());
    }
    appraisal.areas().forEach(area -> findings.add(area.finding()));
    return findings;
  }

  @Override
  public final List<Finding> screen(Inventory house, String method) throws BadInputException {
    Edition edition = edition(method, NO_VALUES);
    List<Object> key = List.of(method, house.site());
    Optional<Ground> known = Optional.ofNullable(grounds.get(key));
    Ground ground = known.isPresent() ? known.get() : new Ground(edition, house.site());
    if (known.isEmpty() && grounds.size() < MOST_GROUNDS) {
      grounds.put(key, ground);
    }
    return new ListedAreas(edition, ground, house).findings();
  }

  @Override
  public final WallAreaTerms terms(Context context, String method)
      throws MissingDataException, BadInputException {
    return terms(appraise(context, method));
  }
}
