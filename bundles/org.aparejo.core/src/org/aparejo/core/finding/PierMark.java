package org.aparejo.core.finding;

import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Pier;

/**
 * How a rule took one pier, for the plan to show.
 *
 * @param remark why it counts or does not
 */
public record PierMark(Pier pier, boolean counted, Text remark) {}
