/**
 * A simulated board and module, for tests and for work without a panel. Start at {@link org.lcm4j.sim.Simulator}.
 */
@NullMarked
package org.lcm4j.sim;

import org.jspecify.annotations.NullMarked;
