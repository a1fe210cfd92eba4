/** What can be seen and measured on the module: glass, defects and backlight. */
@NullMarked
package org.lcm4j.sim.internal.panel;

import org.jspecify.annotations.NullMarked;
