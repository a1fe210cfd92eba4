/** The commands, one class each. */
@NullMarked
package org.lcm4j.cli.command;

import org.jspecify.annotations.NullMarked;
