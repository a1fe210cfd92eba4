/** The ways from a command to its display: the simulator, a server that owns it, or the board itself. */
@NullMarked
package org.lcm4j.cli.display;

import org.jspecify.annotations.NullMarked;
