package org.lcm4j.internal.lcd;

import java.util.Optional;
import java.util.function.Consumer;
import org.lcm4j.api.BacklightOutput;
import org.lcm4j.api.internal.driver.Driver;
import org.lcm4j.splc780d.internal.Splc780d;

/** The switch on a backpack, or the three on an RGB plate, whose levels ride in every byte that the driver sends. */
record BackpackOutput(Splc780d driver, Consumer<Runnable> sender) implements BacklightOutput {
    static Optional<BacklightOutput> of(Driver driver, Consumer<Runnable> sender) {
        return driver instanceof Splc780d cells && cells.lights() > 0
                ? Optional.of(new BackpackOutput(cells, sender))
                : Optional.empty();
    }

    @Override
    public void drive(double[] duties) {
        int lit = (int) (isRgb() ? duties[0] + 2 * duties[1] + 4 * duties[2] : duties[0]);
        sender.accept(() -> driver.switchLights(lit));
    }

    @Override
    public boolean isDimmable() {
        return false;
    }

    @Override
    public boolean isRgb() {
        return driver.lights() == 3;
    }
}
