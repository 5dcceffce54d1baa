package org.aparejo.core.finding;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;

/**
 * One of the things that a finding says, which can be shown and mended by itself.
 *
 * @param words without its storey and elements, unless they are part of the sentence
 * @param storey its id; empty for the house as a whole
 * @param elements ids, the foremost first
 * @param defects with those that its fixes imply
 */
public record FindingPart(
    Text words,
    String storey,
    List<String> elements,
    Optional<Comparison> comparison,
    List<Defect> defects,
    List<Fix> fixes) {

  public FindingPart {
    elements = List.copyOf(elements);
    fixes = List.copyOf(fixes);
    defects =
        Stream.concat(
                defects.stream(), fixes.stream().flatMap(fix -> Defect.impliedBy(fix).stream()))
            .distinct()
            .toList();
  }

  /** All of a finding as one part. */
  public static FindingPart whole(Finding finding) {
    return new FindingPart(
        finding.message(),
        finding.storey().orElse(""),
        finding.elements(),
        finding.comparison(),
        finding.defects(),
        finding.fixes());
  }

  /** Where it is on its storey's plan, if a defect tells that more closely than its elements. */
  public Optional<Segment> place() {
    return defects.stream().flatMap(defect -> defect.line().stream()).findFirst();
  }
}
