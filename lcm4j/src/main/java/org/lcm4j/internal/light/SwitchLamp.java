package org.lcm4j.internal.light;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A backlight that is either on or off, and whose state is not known until it is first set. */
public abstract class SwitchLamp implements Lamp {
    private @Nullable Boolean lit;

    /** Turns the light on or off. */
    protected abstract void turn(boolean on);

    @Override
    public final int channels() {
        return 1;
    }

    @Override
    public final boolean dims() {
        return false;
    }

    @Override
    public final Optional<double[]> duties() {
        return lit == null ? Optional.empty() : Optional.of(new double[] {lit ? 1 : 0});
    }

    @Override
    public final void drive(double[] duties) {
        boolean on = duties[0] > 0;
        if (lit == null || lit != on) {
            lit = null;
            turn(on);
            lit = on;
        }
    }
}
