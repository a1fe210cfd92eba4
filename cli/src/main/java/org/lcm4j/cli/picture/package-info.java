/** The pictures that lcmctl makes itself, each for both kinds of module. */
@NullMarked
package org.lcm4j.cli.picture;

import org.jspecify.annotations.NullMarked;
