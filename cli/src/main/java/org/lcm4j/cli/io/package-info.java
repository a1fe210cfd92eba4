/** The process's surroundings: its standard streams, and the names of its files. */
@NullMarked
package org.lcm4j.cli.io;

import org.jspecify.annotations.NullMarked;
