/** What a board supplies: lines, SPI, I2C, PWM and a clock. Implement {@code Board} to add one. */
@NullMarked
package org.lcm4j.api.board;

import org.jspecify.annotations.NullMarked;
