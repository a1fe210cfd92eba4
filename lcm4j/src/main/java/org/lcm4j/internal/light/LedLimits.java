package org.lcm4j.internal.light;

import org.lcm4j.api.Milliamps;

/**
 * The average current that an LED may be given now.
 *
 * @param dimmed for an output that dims; the limit at the top of the range while nobody follows the temperature
 * @param switched for a switch, whose only other choice is darkness; the limit at the last known temperature
 */
public record LedLimits(Milliamps dimmed, Milliamps switched) {}
