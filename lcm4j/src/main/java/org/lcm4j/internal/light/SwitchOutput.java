package org.lcm4j.internal.light;

import java.util.function.IntConsumer;
import org.lcm4j.api.BacklightOutput;

/** One switch, or three for red, green and blue. {@code lighting} takes those that are to be on, the first in bit 0. */
public record SwitchOutput(int count, IntConsumer lighting) implements BacklightOutput {
    @Override
    public void drive(double[] duties) {
        lighting.accept((int) (isRgb() ? duties[0] + 2 * duties[1] + 4 * duties[2] : duties[0]));
    }

    @Override
    public boolean isDimmable() {
        return false;
    }

    @Override
    public boolean isRgb() {
        return count == 3;
    }
}
