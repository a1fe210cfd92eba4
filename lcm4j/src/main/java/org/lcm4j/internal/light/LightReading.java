package org.lcm4j.internal.light;

import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;

/** A backlight at one moment. */
public record LightReading(double level, Rgb colour, Milliamps current, boolean isDimmable, boolean isRgb) {}
