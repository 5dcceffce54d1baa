package org.aparejo.core.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Plan;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.file.PluginData;

/**
 * What a scheme is called. A name that Aparejo gave is kept in every language, and is shown in the
 * reader's until the user types another.
 */
public final class SchemeName {
  private static final String KEEPER = "org.aparejo.core";

  private SchemeName() {}

  /** Names it on Aparejo's behalf. The file shows the name in the language given. */
  public static void give(Scheme scheme, Text name, Language language) {
    scheme.setName(name.in(language));
    Language.ALL.forEach(
        each -> PluginData.set(scheme, KEEPER, key(each), Optional.of(name.in(each))));
  }

  /** Empty words if it has no name. */
  public static Text of(Scheme scheme) {
    return of(Objects.toString(scheme.getName(), ""), key -> PluginData.get(scheme, KEEPER, key));
  }

  private static Text of(String name, Function<String, Optional<String>> kept) {
    Map<String, String> given = new HashMap<>();
    Language.ALL.forEach(
        each -> kept.apply(key(each)).ifPresent(words -> given.put(each.code(), words)));
    return given.containsValue(name)
        ? language -> given.getOrDefault(language.code(), name)
        : Text.verbatim(name);
  }

  /** The id and the name of the plan's scheme, if it has one. */
  public static Optional<Text> withId(Plan plan) {
    return plan.scheme()
        .map(
            scheme ->
                of(plan)
                    .map(name -> Text.join(" ", List.of(Text.verbatim(scheme.id()), name)))
                    .orElse(Text.verbatim(scheme.id())));
  }

  /** Empty as found, and for a scheme with no name. */
  public static Optional<Text> of(Plan plan) {
    return plan.scheme()
        .filter(scheme -> !scheme.name().isBlank())
        .map(scheme -> of(scheme.name(), key -> plan.pluginValues().get(scheme.id(), KEEPER, key)));
  }

  private static String key(Language language) {
    return "name." + language.code();
  }
}
