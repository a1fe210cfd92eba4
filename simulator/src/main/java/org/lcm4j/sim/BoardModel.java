package org.lcm4j.sim;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.SimulatedDevice.ButtonInput;
import org.lcm4j.sim.internal.chip.Monitor;

/** The simulated board. It is also the one lock that guards the whole model. */
final class BoardModel {
    final Clock clock;
    final long gpioNanos;
    final long transferNanos;
    final int i2cHertz;
    final OptionalInt reportedI2cHertz;
    final boolean oneLinePerCall;
    final boolean releasesToPulls;
    private final Oscillator oscillator;
    private final int lightAddress;
    final List<ModuleWires> modules = new ArrayList<>();
    final SplittableRandom random;

    private final long poweredAt;
    final Map<Object, SimulatedDevice> claims = new HashMap<>();
    final Set<SimulatedDevice> handles = new LinkedHashSet<>();
    final Map<PwmChannel, Long> pwmHighNanos = new HashMap<>();
    final Set<Pin> pressed = new HashSet<>();
    final Monitor.Time time = new Monitor.Time();
    long gpioCalls;
    long lineCalls;
    long spiCalls;
    long spiBytes;
    long i2cCalls;
    long i2cBytes;

    int failingTransfers;
    /** One open fails after so many more have worked, or with -1, none. */
    int opensBeforeFailure = -1;

    BoardModel(SimulatorBuilder options) {
        gpioNanos = options.gpioNanos;
        transferNanos = options.transferNanos;
        reportedI2cHertz = options.i2cHertz;
        i2cHertz = reportedI2cHertz.orElse(options.wiring.i2cHertz().orElse(100_000));
        oneLinePerCall = options.oneLinePerCall;
        releasesToPulls = options.releasesToPulls;
        oscillator = options.oscillator;
        lightAddress = options.lightAddress;
        clock = options.realTime ? Clock.system() : new VirtualClock();
        random = new SplittableRandom(options.seed);

        poweredAt = clock.nanos();
    }

    /** Wires one more module to the board. It has had power for as long as the board has. */
    synchronized ModuleWires attach(LcdModule module, Wiring wiring) {
        if (!handles.isEmpty()) {
            throw new IllegalStateException("attach every module before a display is opened on the board");
        }
        ModuleWires wires =
                new ModuleWires(new ModuleModel(module, wiring, oscillator, time, random), wiring, lightAddress);
        modules.add(wires);
        return wires;
    }

    /** Returns the module as it is by now. The caller holds the lock. */
    ModuleModel panel(ModuleWires wires) {
        spend(0);
        return wires.panel;
    }

    synchronized Lines lines(List<Pin> pins, int levels) {
        Checks.range("the number of lines in a group", pins.size(), 1, 32);
        LineGroup group = open(new LineGroup(this, pins), pins);
        group.start(levels);
        return group;
    }

    synchronized Input input(Pin pin, Pull pull, Runnable onEdge) {
        return open(new ButtonInput(this, pin, pull, onEdge), List.of(pin));
    }

    synchronized Port spi(int bus, int chipSelect, int hertz) {
        Checks.range("the SPI clock in Hz", hertz, 1, Integer.MAX_VALUE);
        return open(new SerialPort.SpiTransfers(this, bus, chipSelect, hertz), List.of());
    }

    synchronized Port i2c(int bus, int address) {
        return open(new SerialPort.I2cTransfers(this, bus, address), List.of());
    }

    synchronized Pwm pwm(PwmChannel channel) {
        return open(new SimulatedDevice.SimulatedPwm(this, channel), List.of());
    }

    synchronized int openHandles() {
        return handles.size();
    }

    synchronized void closeAll() {
        for (SimulatedDevice handle : List.copyOf(handles)) {
            handle.close();
        }
    }

    /** Moves a button. Its watcher is told outside the lock, since it may well draw. */
    void setPressed(Pin pin, boolean down) {
        SimulatedDevice watcher;
        synchronized (this) {
            boolean moved = down ? pressed.add(pin) : pressed.remove(pin);
            watcher = moved ? claims.get(pin) : null;
        }
        if (watcher instanceof ButtonInput button) {
            button.announceEdge();
        }
    }

    void advance(Duration time) {
        long end = clock.nanos() + nanosOf(time);
        if (clock instanceof VirtualClock virtual) {
            virtual.runUntil(end);
        } else {
            clock.waitUntil(end);
        }
        synchronized (this) {
            for (ModuleWires wires : modules) {
                panel(wires).noteChanges();
            }
        }
    }

    static long nanosOf(Duration time) {
        if (time.isNegative() || time.compareTo(Duration.ofDays(36_525)) > 0) {
            throw new IllegalArgumentException("time advances by 0 s to 100 years, not by " + time);
        }
        return time.toNanos();
    }

    boolean transferFails() {
        if (failingTransfers == 0) {
            return false;
        }
        failingTransfers--;
        return true;
    }

    /** Returns whether every module is on an SPI device or on I2C, so that no transfer is made of GPIO calls. */
    boolean allUseSerialDevices() {
        boolean all = true;
        for (ModuleWires wires : modules) {
            all &= wires.wiring.bus() == BusKind.I2C || isOnSpiDevice(wires.wiring);
        }
        return all;
    }

    static boolean isOnSpiDevice(Wiring wiring) {
        return wiring.bus() == BusKind.SPI && wiring.pin(Signal.SCL).isEmpty();
    }

    void moveTo(long nanos) {
        time.sincePowerUp = Math.max(time.sincePowerUp, nanos);
    }

    /** Lets the time of a call pass, and brings the model up to it. */
    void spend(long nanos) {
        if (nanos > 0) {
            clock.waitUntil(clock.nanos() + nanos);
        }
        moveTo(clock.nanos() - poweredAt);
    }

    /** Holds the caller until the clock has caught up with a transfer that the model has run ahead through. */
    void awaitModel() {
        clock.waitUntil(poweredAt + time.sincePowerUp);
    }

    private <T extends SimulatedDevice> T open(T handle, List<Pin> lines) {
        if (opensBeforeFailure >= 0 && opensBeforeFailure-- == 0) {
            throw new HardwareException("cannot open " + handle + ": simulated failure");
        }
        for (Pin line : lines) {
            if (claims.containsKey(line) || lines.indexOf(line) != lines.lastIndexOf(line)) {
                throw new HardwareException("GPIO " + line + " is in use; close what holds it, or choose another pin");
            }
        }
        for (Pin line : lines) {
            claims.put(line, handle);
        }
        handles.add(handle);
        return handle;
    }

    /** Returns the board's calls since power-up, with what reached one module. */
    Traffic traffic(Monitor at) {
        return new Traffic(
                gpioCalls,
                lineCalls,
                spiCalls,
                spiBytes,
                i2cCalls,
                i2cBytes,
                at.strobes,
                at.commands,
                at.dataWrites,
                at.reads);
    }
}
