/** The controllers, from their pins inwards, written from the datasheets and sharing nothing with the drivers. */
@NullMarked
package org.lcm4j.sim.internal.chip;

import org.jspecify.annotations.NullMarked;
