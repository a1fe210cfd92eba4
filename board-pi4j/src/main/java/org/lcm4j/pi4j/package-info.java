/** A board for the Raspberry Pi, on Pi4J 2.8 or 3.0. Start at {@code Pi4jBoard}. */
@NullMarked
package org.lcm4j.pi4j;

import org.jspecify.annotations.NullMarked;
