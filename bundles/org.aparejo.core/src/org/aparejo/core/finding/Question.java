package org.aparejo.core.finding;

import org.aparejo.base.text.Text;

/**
 * A checklist item that the engineer can answer.
 *
 * @param rule of the finding that the answer goes into
 * @param demand what must be true of the house
 * @param computed whether the model has a say, which a written reason can overrule
 */
public record Question(String checklist, String item, Rule rule, Text demand, boolean computed) {}
