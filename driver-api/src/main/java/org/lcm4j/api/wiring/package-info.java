/** How a module is connected to a board. */
@NullMarked
package org.lcm4j.api.wiring;

import org.jspecify.annotations.NullMarked;
