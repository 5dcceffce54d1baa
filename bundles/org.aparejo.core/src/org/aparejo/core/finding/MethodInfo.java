package org.aparejo.core.finding;

import java.util.List;
import org.aparejo.base.text.Text;

/**
 * An installed method.
 *
 * @param version changes when the method may give other results
 * @param source the publication that it follows
 * @param notices what every report by this method must say
 * @param departures from the source. A notice that is also among these tells how the source was
 *     read, and goes on the page of readings instead of the cover
 * @param lineage the ids of the methods that it is based on, and last its own
 */
public record MethodInfo(
    String id,
    String version,
    String bundle,
    Text name,
    Text source,
    List<Text> notices,
    List<Text> departures,
    List<Question> questions,
    List<String> lineage) {}
