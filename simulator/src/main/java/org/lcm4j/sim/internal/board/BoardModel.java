package org.lcm4j.sim.internal.board;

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
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.board.OpenDevice.ButtonInput;
import org.lcm4j.sim.internal.chip.Monitor;
import org.lcm4j.sim.internal.chip.RuleChecker;
import org.lcm4j.sim.internal.panel.ModuleModel;

/** The simulated board. It is also the one lock that guards the whole model. */
public final class BoardModel {
    final BoardOptions options;
    final Wiring wiring;
    final ModuleModel panel;
    final ModuleWires wires;
    final Monitor monitor;
    final SplittableRandom random;
    private final RuleChecker rules;
    private final long poweredAt;
    private final Map<Object, OpenDevice> claims = new HashMap<>();
    private final Set<OpenDevice> handles = new LinkedHashSet<>();
    private final Map<PwmChannel, Long> pwmHighNanos = new HashMap<>();
    private final Set<Pin> pressed = new HashSet<>();
    private int failingTransfers;
    private int opensBeforeFailure = -1;

    public BoardModel(ModuleModel panel, Wiring wiring, BoardOptions options, SplittableRandom random) {
        this.panel = panel;
        this.wiring = wiring;
        this.options = options;
        this.random = random;
        wires = new ModuleWires(panel, wiring);
        monitor = panel.monitor();
        rules = panel.monitor().rules();
        poweredAt = options.clock().nanos();
    }

    public Clock clock() {
        return options.clock();
    }

    public ModuleWires wires() {
        return wires;
    }

    public SplittableRandom random() {
        return random;
    }

    /** Returns the module as it is by now. The caller holds the lock. */
    public ModuleModel panel() {
        spend(0);
        return panel;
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
        return open(new Backpack(this, bus, address), List.of());
    }

    public synchronized Pwm pwm(PwmChannel channel) {
        return open(new PwmOutput(this, channel, pwmHighNanos), List.of());
    }

    public synchronized int openHandles() {
        return handles.size();
    }

    public synchronized void closeAll() {
        for (OpenDevice handle : List.copyOf(handles)) {
            handle.close();
        }
    }

    /** Moves a button. Its watcher is told outside the lock, since it may well draw. */
    public void setPressed(Pin pin, boolean down) {
        OpenDevice watcher;
        synchronized (this) {
            boolean moved = down ? pressed.add(pin) : pressed.remove(pin);
            watcher = moved ? claims.get(pin) : null;
        }
        if (watcher instanceof ButtonInput button) {
            button.announceEdge();
        }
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

    boolean hasSerialDevice() {
        return wiring.bus() == BusKind.I2C
                || (wiring.bus() == BusKind.SPI && wiring.pin(Signal.SCL).isEmpty());
    }

    /** Lets the time of a call pass, and brings the model up to it. */
    void spend(long nanos) {
        if (nanos > 0) {
            clock().waitUntil(clock().nanos() + nanos);
        }
        rules.moveTo(clock().nanos() - poweredAt);
    }

    /** Holds the caller until the clock has caught up with a transfer that the model has run ahead through. */
    void awaitModel() {
        clock().waitUntil(poweredAt + rules.now());
    }

    void forget(OpenDevice handle) {
        handles.remove(handle);
        claims.values().removeAll(List.of(handle));
    }

    private <T extends OpenDevice> T open(T handle, List<Pin> lines) {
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
     * How the simulated computer behaves.
     *
     * @param gpioNanos what a GPIO call costs
     * @param transferNanos what an SPI or I2C call costs, besides its time on the wire
     * @param oneLinePerCall whether the lines of a group change one after another, each at a call's cost
     * @param releasesToPulls whether a released output becomes an input
     */
    public record BoardOptions(
            Clock clock,
            long gpioNanos,
            long transferNanos,
            int i2cHertz,
            boolean oneLinePerCall,
            boolean releasesToPulls) {}
}
