/** The {@code lcmctl} command: its entry point, its command line, and what every command is given. */
@NullMarked
package org.lcm4j.cli;

import org.jspecify.annotations.NullMarked;
