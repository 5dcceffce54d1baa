package org.aparejo.cli;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Option;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.cost.Money;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.optimiser.Brief;

/** The options that say what the optimiser may do. */
final class BriefOptions {
  private static final Text ID = Text.verbatim("ID");
  static final Option METHOD = Option.single("--method", ID, Texts.of("retrofit.method"));
  private static final Option MEASURES =
      Option.repeated("--measures", Texts.of("label.kinds"), Texts.of("retrofit.measures"));
  private static final Option WITHOUT =
      Option.repeated("--without", Texts.of("label.kinds"), Texts.of("retrofit.without"));
  private static final Option KEEP =
      Option.repeated("--keep", Texts.of("label.wall"), Texts.of("retrofit.keep"));
  private static final Option FILL =
      Option.repeated("--fill", Text.verbatim("ID|windows"), Texts.of("retrofit.fill"));
  private static final Option VETO =
      Option.repeated("--veto", Texts.of("label.key"), Texts.of("retrofit.veto"));
  private static final Option ACCEPT =
      Option.flag("--accept-readings", Texts.of("retrofit.accept"));
  private static final Option FROM = Option.single("--from", ID, Texts.of("retrofit.from"));
  private static final Option WALLS_FROM =
      Option.single("--walls-from", ID, Texts.of("retrofit.wallsFrom"));
  static final Option BUDGET =
      Option.single("--budget", Texts.of("label.sum"), Texts.of("retrofit.budget"));
  private static final Option SCHEMES =
      Option.single("--schemes", Text.verbatim("1|2|3"), Texts.of("retrofit.schemes"));
  private static final Option TIME_LIMIT =
      Option.single("--time-limit", Texts.of("label.seconds"), Texts.of("retrofit.timeLimit"));
  static final List<Option> ALL =
      List.of(
          METHOD,
          ACCEPT,
          MEASURES,
          WITHOUT,
          KEEP,
          VETO,
          FILL,
          FROM,
          WALLS_FROM,
          BUDGET,
          SCHEMES,
          TIME_LIMIT);

  private static final Map<String, OffLimits> PARTS =
      Map.of(
          "",
          OffLimits.WHOLE,
          "left",
          OffLimits.LEFT,
          "right",
          OffLimits.RIGHT,
          "faces",
          OffLimits.BOTH_FACES);

  private BriefOptions() {}

  static Brief read(Invocation invocation, HouseFiles.Opened house) throws BadInputException {
    Brief brief = new Brief(house.model()).without(kinds(invocation, WITHOUT));
    if (invocation.has(MEASURES)) {
      brief.only(kinds(invocation, MEASURES));
    }
    if (invocation.has(ACCEPT)) {
      brief.acceptReadings();
    }
    invocation.values(VETO).forEach(brief::veto);
    invocation.value(METHOD).ifPresent(brief::method);
    invocation.value(FROM).ifPresent(brief::from);
    invocation.value(WALLS_FROM).ifPresent(brief::wallsFrom);
    for (String wall : invocation.values(KEEP)) {
      keep(brief, house.plan(), wall);
    }
    for (String opening : invocation.values(FILL)) {
      fill(brief, house.plan(), opening);
    }
    budget(invocation).ifPresent(brief::budget);
    matching(invocation, SCHEMES, "[123]")
        .ifPresent(count -> brief.schemes(Integer.parseInt(count)));
    matching(invocation, TIME_LIMIT, "(?=.*[1-9])\\d{1,5}([.,]\\d{1,3})?")
        .ifPresent(
            seconds ->
                brief.timeLimit(
                    Duration.ofMillis(
                        Math.round(1000 * Double.parseDouble(seconds.replace(',', '.'))))));
    return brief;
  }

  static OptionalDouble budget(Invocation invocation) throws BadInputException {
    OptionalDouble budget =
        invocation.value(BUDGET).map(Money::read).orElse(OptionalDouble.empty());
    if (invocation.has(BUDGET) && budget.isEmpty()) {
      throw HouseFiles.badValue(invocation, BUDGET);
    }
    return budget;
  }

  private static Optional<String> matching(Invocation invocation, Option option, String pattern)
      throws BadInputException {
    if (invocation.value(option).filter(value -> !value.matches(pattern)).isPresent()) {
      throw HouseFiles.badValue(invocation, option);
    }
    return invocation.value(option);
  }

  private static Set<String> kinds(Invocation invocation, Option option) throws BadInputException {
    WorkKinds installed = invocation.engine().workKinds();
    Set<String> kinds = new HashSet<>();
    for (String key :
        invocation.values(option).stream()
            .flatMap(list -> Stream.of(list.split(",", -1)))
            .map(String::strip)
            .toList()) {
      if (installed.named(key).isEmpty()) {
        throw Shell.misuse("retrofit.unknownKind", key, Text.list(installed.ids()));
      }
      kinds.addAll(installed.named(key));
    }
    return kinds;
  }

  /** An id may itself hold a colon, so the whole value is tried first. */
  private static void keep(Brief brief, Plan plan, String value) throws BadInputException {
    for (PlanStorey storey : plan.storeys()) {
      for (PlanWall wall : storey.members().walls()) {
        String part =
            (value + ":").startsWith(wall.id() + ":")
                ? value.substring(Math.min(value.length(), wall.id().length() + 1))
                : "?";
        if (part.equals("outer") || PARTS.containsKey(part)) {
          brief.ruleOut(
              wall.id(),
              part.equals("outer")
                  ? OffLimits.valueOf(
                      storey
                          .outerFace(wall)
                          .orElseThrow(() -> Shell.misuse("retrofit.noOuter", wall.id()))
                          .name())
                  : PARTS.get(part));
          return;
        }
      }
    }
    throw Shell.misuse("retrofit.unknownWall", value);
  }

  private static void fill(Brief brief, Plan plan, String value) throws BadInputException {
    List<String> ids =
        plan.walls().stream()
            .flatMap(wall -> wall.openings().stream())
            .filter(
                opening ->
                    opening.id().equals(value)
                        || value.equals("windows") && opening.kind() == PlanOpening.Kind.WINDOW)
            .map(PlanOpening::id)
            .toList();
    if (ids.isEmpty() && !value.equals("windows")) {
      throw Shell.misuse("retrofit.unknownOpening", value);
    }
    ids.forEach(brief::allowFilling);
  }
}
