package org.lcm4j.sim;

import java.time.Duration;
import java.util.Objects;
import java.util.OptionalInt;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;

/** Describes a simulator. The defaults are the hardest on a driver: an infinitely fast board and the slowest module. */
public final class SimulatorBuilder {
    private final LcdModule module;
    Wiring wiring;
    long seed;
    Oscillator oscillator = Oscillator.SLOWEST;
    long gpioNanos;
    long transferNanos;
    OptionalInt i2cHertz = OptionalInt.empty();
    int lightAddress = 0x62;
    boolean oneLinePerCall;
    boolean releasesToPulls;
    boolean realTime;

    SimulatorBuilder(LcdModule module) {
        this.module = module;
        wiring = module.wiring();
    }

    /** Says how the module is connected. Unless set, the default wiring of its first bus. */
    public SimulatorBuilder wiring(Wiring wiring) {
        if (!module.buses().contains(wiring.bus())) {
            throw new IllegalArgumentException(
                    module + " has no " + wiring.bus() + " bus; choose one of " + module.buses());
        }
        this.wiring = wiring;
        return this;
    }

    /** Chooses the RAM's contents at power-up, and where faults strike. Unless set, 0. */
    public SimulatorBuilder seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** Sets how fast a character controller executes. Unless set, the slowest. */
    public SimulatorBuilder oscillator(Oscillator oscillator) {
        this.oscillator = Objects.requireNonNull(oscillator, "oscillator");
        return this;
    }

    /** Sets the time that each GPIO call takes, at most a second. Unless set, none. */
    public SimulatorBuilder gpioCallCost(Duration cost) {
        gpioNanos = nanosOf(cost);
        return this;
    }

    /** Sets the time that each SPI or I2C call takes besides its bits, at most a second. Unless set, none. */
    public SimulatorBuilder transferCallCost(Duration cost) {
        transferNanos = nanosOf(cost);
        return this;
    }

    /** Sets the I2C clock, which the board then reports. Unless set, it is the wiring's or 100 kHz, and is not reported. */
    public SimulatorBuilder i2cHertz(int hertz) {
        i2cHertz = OptionalInt.of(Checks.range("the I2C clock in Hz", hertz, 1000, 3_400_000));
        return this;
    }

    /** Chooses a Grove module's backlight chip: 0x30 is the SGM31323 of version 5. Unless set, the PCA9633 at 0x62. */
    public SimulatorBuilder backlightAddress(int address) {
        if (address != 0x30 && address != 0x60 && address != 0x62) {
            throw new IllegalArgumentException(
                    "a Grove module's backlight is at 0x30, 0x60 or 0x62, not 0x" + Integer.toHexString(address));
        }
        lightAddress = address;
        return this;
    }

    /** Changes the lines of a group one after another, lowest bit first and each at a call's cost, as Pi4J does. */
    public SimulatorBuilder oneLinePerCall() {
        oneLinePerCall = true;
        return this;
    }

    /**
     * Turns released outputs into inputs, as mainline Linux does: BCM 0 to 8 then go high and the others low. Unless
     * set, they keep their levels, as on Raspberry Pi kernels.
     */
    public SimulatorBuilder mainlineKernel() {
        releasesToPulls = true;
        return this;
    }

    /** Runs on the real clock, so waits take their time and repeated tasks run by themselves. */
    public SimulatorBuilder realTime() {
        realTime = true;
        return this;
    }

    /** Returns a simulator whose module has just been powered. */
    public Simulator build() {
        return new Simulator(new BoardModel(this), module, wiring);
    }

    private static long nanosOf(Duration cost) {
        if (cost.isNegative() || cost.compareTo(Duration.ofSeconds(1)) > 0) {
            throw new IllegalArgumentException("a call's cost must be 0 to 1 s, not " + cost);
        }
        return cost.toNanos();
    }
}
