/** The chips as their datasheets describe them: controllers, port expanders and LED drivers. */
@NullMarked
package org.lcm4j.sim.internal.chip;

import org.jspecify.annotations.NullMarked;
