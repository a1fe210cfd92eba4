/** LCD modules as data: describe a panel here, and the drivers and the simulator do the rest. */
@NullMarked
package org.lcm4j.api.module;

import org.jspecify.annotations.NullMarked;
