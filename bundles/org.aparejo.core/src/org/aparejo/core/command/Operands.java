package org.aparejo.core.command;

import org.aparejo.base.text.Text;

/**
 * The arguments of a command that are not options.
 *
 * @param several whether it takes one or more, rather than exactly one
 */
public record Operands(Text label, Text help, boolean several) {}
