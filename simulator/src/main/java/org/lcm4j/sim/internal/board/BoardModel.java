package org.lcm4j.sim.internal.board;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
import org.lcm4j.sim.internal.board.SimulatedDevice.ButtonInput;
import org.lcm4j.sim.internal.chip.Monitor.Count;
import org.lcm4j.sim.internal.panel.ModuleModel;

/** The simulated board. It is also the one lock that guards the whole model. */
public final class BoardModel {
    final BoardOptions options;
    final List<ModuleWires> modules = new ArrayList<>();
    final SplittableRandom random;

    private final long poweredAt;
    private final Map<Object, SimulatedDevice> claims = new HashMap<>();
    private final Set<SimulatedDevice> handles = new LinkedHashSet<>();
    private final Map<PwmChannel, Long> pwmHighNanos = new HashMap<>();
    private final Set<Pin> pressed = new HashSet<>();
    private long now;
    private int failingTransfers;
    private int opensBeforeFailure = -1;

    public BoardModel(BoardOptions options, SplittableRandom random) {
        this.options = options;
        this.random = random;

        poweredAt = options.clock().nanos();
    }

    public Clock clock() {
        return options.clock();
    }

    public int i2cHertz() {
        return options.i2cHertz();
    }

    /** Wires one more module to the board. It has had power for as long as the board has. */
    public synchronized ModuleWires attach(LcdModule module, Wiring wiring) {
        if (!handles.isEmpty()) {
            throw new IllegalStateException("attach every module before a display is opened on the board");
        }
        ModuleWires wires = new ModuleWires(
                new ModuleModel(module, wiring, options.oscillator(), random), wiring, options.lightAddress());
        modules.add(wires);
        return wires;
    }

    public SplittableRandom random() {
        return random;
    }

    /** Returns the module as it is by now. The caller holds the lock. */
    public ModuleModel panel(ModuleWires wires) {
        spend(0);
        return wires.panel;
    }

    public synchronized Lines lines(List<Pin> pins, int levels) {
        Checks.range("the number of lines in a group", pins.size(), 1, 32);
        LineGroup group = open(new LineGroup(this, pins), pins);
        group.start(levels);
        return group;
    }

    public synchronized Input input(Pin pin, Pull pull, Runnable onEdge) {
        return open(new ButtonInput(this, pin, pull, onEdge), List.of(pin));
    }

    public synchronized Port spi(int bus, int chipSelect, int hertz) {
        Checks.range("the SPI clock in Hz", hertz, 1, Integer.MAX_VALUE);
        return open(new SerialPort.SpiTransfers(this, bus, chipSelect, hertz), List.of());
    }

    public synchronized Port i2c(int bus, int address) {
        return open(new SerialPort.I2cTransfers(this, bus, address), List.of());
    }

    public synchronized Pwm pwm(PwmChannel channel) {
        return open(new SimulatedPwm(this, channel, pwmHighNanos), List.of());
    }

    public synchronized int openHandles() {
        return handles.size();
    }

    public synchronized void closeAll() {
        for (SimulatedDevice handle : List.copyOf(handles)) {
            handle.close();
        }
    }

    /** Moves a button. Its watcher is told outside the lock, since it may well draw. */
    public void setPressed(Pin pin, boolean down) {
        SimulatedDevice watcher;
        synchronized (this) {
            boolean moved = down ? pressed.add(pin) : pressed.remove(pin);
            watcher = moved ? claims.get(pin) : null;
        }
        if (watcher instanceof ButtonInput button) {
            button.announceEdge();
        }
    }

    public void advance(Duration time) {
        long end = clock().nanos() + nanosOf(time);
        if (clock() instanceof VirtualClock virtual) {
            virtual.runUntil(end);
        } else {
            clock().waitUntil(end);
        }
        synchronized (this) {
            for (ModuleWires wires : modules) {
                panel(wires).run();
            }
        }
    }

    static long nanosOf(Duration time) {
        if (time.isNegative() || time.compareTo(Duration.ofDays(36_525)) > 0) {
            throw new IllegalArgumentException("time advances by 0 s to 100 years, not by " + time);
        }
        return time.toNanos();
    }

    public void failTransfers(int count) {
        failingTransfers = count;
    }

    /** Makes one open fail after so many more have worked, or with -1, none. */
    public void failOpenAfter(int opens) {
        opensBeforeFailure = opens;
    }

    boolean isPressed(Pin pin) {
        return pressed.contains(pin);
    }

    boolean transferFails() {
        if (failingTransfers == 0) {
            return false;
        }
        failingTransfers--;
        return true;
    }

    /** Returns whether every module is on an SPI device or on I2C, so that no transfer is made of GPIO calls. */
    boolean hasSerialDevice() {
        boolean all = true;
        for (ModuleWires wires : modules) {
            all &= wires.wiring.bus() == BusKind.I2C || isOnSpiDevice(wires.wiring);
        }
        return all;
    }

    static boolean isOnSpiDevice(Wiring wiring) {
        return wiring.bus() == BusKind.SPI && wiring.pin(Signal.SCL).isEmpty();
    }

    void count(Count what, long more) {
        for (int i = 0; i < modules.size(); i++) {
            modules.get(i).panel.monitor().count(what, more);
        }
    }

    /** Returns the nanoseconds since power-up that the model has reached. */
    long now() {
        return now;
    }

    void moveTo(long nanos) {
        now = Math.max(now, nanos);
        for (int i = 0; i < modules.size(); i++) {
            modules.get(i).panel.monitor().rules().moveTo(now);
        }
    }

    /** Lets the time of a call pass, and brings the model up to it. */
    void spend(long nanos) {
        if (nanos > 0) {
            clock().waitUntil(clock().nanos() + nanos);
        }
        moveTo(clock().nanos() - poweredAt);
    }

    /** Holds the caller until the clock has caught up with a transfer that the model has run ahead through. */
    void awaitModel() {
        clock().waitUntil(poweredAt + now);
    }

    void forget(SimulatedDevice handle) {
        handles.remove(handle);
        claims.values().removeAll(List.of(handle));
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

    /**
     * How the board and its modules behave.
     *
     * @param gpioNanos what a GPIO call costs
     * @param transferNanos what an SPI or I2C call costs, besides its time on the wire
     * @param oscillator 0 for the typical character controller, 1 for a slow one and 2 for the slowest
     * @param oneLinePerCall whether the lines of a group change one after another, each at a call's cost
     * @param releasesToPulls whether a released output becomes an input
     */
    public record BoardOptions(
            Clock clock,
            long gpioNanos,
            long transferNanos,
            int i2cHertz,
            int oscillator,
            int lightAddress,
            boolean oneLinePerCall,
            boolean releasesToPulls) {}
}
