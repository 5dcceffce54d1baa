package org.aparejo.checks.manual.area;

import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.wallarea.WallAreaMethod;

/**
 * Where a method's source states each part.
 *
 * @param provided of the provided area's figures
 * @param required of the required area's
 */
public record Clauses(Rule scope, Rule wallArea, Text provided, Text required) {
  public static Clauses of(Text scope, Text wallArea, Text provided, Text required) {
    return new Clauses(
        new Rule(WallAreaMethod.SCOPE, Texts.of("scope.title"), scope, Texts.of("scope.weakness")),
        new Rule(WallAreaMethod.WALL_AREA, Texts.of("title"), wallArea, Texts.of("weakness")),
        provided,
        required);
  }
}
