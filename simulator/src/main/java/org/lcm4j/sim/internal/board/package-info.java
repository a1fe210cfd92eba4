/** The computer's side: its clock, lines, ports and PWM, and the wires that lead to the module. */
@NullMarked
package org.lcm4j.sim.internal.board;

import org.jspecify.annotations.NullMarked;
