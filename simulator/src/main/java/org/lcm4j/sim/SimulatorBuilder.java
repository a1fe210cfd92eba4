package org.lcm4j.sim;

import java.time.Duration;
import java.util.SplittableRandom;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.board.BoardModel;
import org.lcm4j.sim.internal.board.BoardModel.BoardOptions;
import org.lcm4j.sim.internal.board.VirtualClock;
import org.lcm4j.sim.internal.panel.ModuleModel;

/** Describes a simulator. The defaults are the hardest on a driver: an infinitely fast board and the slowest module. */
public final class SimulatorBuilder {
    private final LcdModule module;
    private Wiring wiring;
    private long seed;
    private Oscillator oscillator = Oscillator.SLOWEST;
    private long gpioNanos;
    private long transferNanos;
    private int i2cHertz = 100_000;
    private boolean oneLinePerCall;
    private boolean releasesToPulls;
    private boolean realTime;

    SimulatorBuilder(LcdModule module) {
        this.module = module;
        wiring = Wiring.of(module.buses().get(0));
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
        this.oscillator = oscillator;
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

    /** Sets the I2C clock. Unless set, the PCF8574's 100 kHz. */
    public SimulatorBuilder i2cHertz(int hertz) {
        i2cHertz = Checks.range("the I2C clock in Hz", hertz, 1000, 3_400_000);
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
        Clock clock = realTime ? Clock.system() : new VirtualClock();
        BoardOptions options =
                new BoardOptions(clock, gpioNanos, transferNanos, i2cHertz, oneLinePerCall, releasesToPulls);
        int speed = oscillator == Oscillator.TYPICAL ? 0 : oscillator == Oscillator.SLOW ? 1 : 2;
        SplittableRandom random = new SplittableRandom(seed);
        ModuleModel panel = new ModuleModel(module, wiring, speed, random);
        return new Simulator(new BoardModel(panel, wiring, options, random), module, wiring);
    }

    private static long nanosOf(Duration cost) {
        if (cost.isNegative() || cost.compareTo(Duration.ofSeconds(1)) > 0) {
            throw new IllegalArgumentException("a call's cost must be 0 to 1 s, not " + cost);
        }
        return cost.toNanos();
    }
}
