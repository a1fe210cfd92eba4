/** The chips on the I2C bus: port expanders, the AiP31068's interface and LED drivers. */
@NullMarked
package org.lcm4j.sim.internal.i2c;

import org.jspecify.annotations.NullMarked;
