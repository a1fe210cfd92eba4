package org.lcm4j.internal.lcd;

import java.util.Optional;
import org.lcm4j.api.BacklightOutput;
import org.lcm4j.api.internal.driver.CharacterDriver;
import org.lcm4j.api.internal.driver.Driver;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;

/** The switch on a backpack, whose level rides in every byte that the driver sends. */
record BackpackOutput(CharacterDriver driver, DriverGuard guard) implements BacklightOutput {
    static Optional<BacklightOutput> of(Driver driver, Wiring wiring, DriverGuard guard) {
        return driver instanceof CharacterDriver cells && wiring.bus() == BusKind.I2C
                ? Optional.of(new BackpackOutput(cells, guard))
                : Optional.empty();
    }

    @Override
    public void drive(double[] duties) {
        guard.send(() -> driver.switchBacklight(duties[0] > 0));
    }

    @Override
    public boolean isDimmable() {
        return false;
    }
}
