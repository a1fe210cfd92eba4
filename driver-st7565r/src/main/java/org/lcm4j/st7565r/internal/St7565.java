package org.lcm4j.st7565r.internal;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.ControllerStatus;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.internal.driver.Driver;
import org.lcm4j.api.module.GraphicController;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.GraphicModule;

/** The driver of the ST7565 and its relatives: power sequences and modes here, the picture in {@link DisplayRam}. */
public final class St7565 implements Driver {
    private static final Celsius ROOM = new Celsius(25);
    private static final int ALL_POWER_CIRCUITS = 7;
    // tRW at the lowest supply, with a margin.
    private static final long RESET_NANOS = 5_000;
    private static final long DISCHARGE_NANOS = 250_000_000;
    // A trim that was saved at the end of the reach may lie this far outside it under other figures for the module.
    private static final double NEAR_MISS_VOLTS = 0.5;

    private final GraphicModule module;
    private final Bus bus;
    private final ChipRatings chip;
    private final BooleanSupplier isResetShared;
    private final CommandQueue commands;
    private final Contrast contrast;
    private final DisplayRam ram;
    private boolean inverse;
    private boolean asleep;
    private boolean hasPicture;
    private boolean resetHeld;
    private Indicator indicator = Indicator.OFF;
    // Whether the controller holds what this driver believes. False during a transfer, so a failure leaves it false.
    private boolean inStep;

    private St7565(GraphicModule module, Bus bus, Orientation orientation, Volts trim, BooleanSupplier isResetShared) {
        this.module = module;
        this.chip = ChipRatings.of(module.family());
        this.bus = bus;
        this.isResetShared = isResetShared;
        this.commands = new CommandQueue(bus, module.startUpCommands().size());
        this.contrast = new Contrast(module, trim, ROOM);
        this.ram = new DisplayRam(module, bus, commands, orientation);
    }

    /** Refuses voltages that the controller cannot take, before any pin moves. */
    public static void check(GraphicModule module, Volts trim) {
        new Regulator(module).check(trim, ROOM);
    }

    /** Returns the trim nearest to this one that the glass may get. Refuses one that is far out of the regulator's reach. */
    public static Volts safeTrim(GraphicModule module, Volts trim) {
        Regulator regulator = new Regulator(module);
        double reached = regulator.nearestInReach(trim);
        if (Math.abs(reached - trim.value()) > NEAR_MISS_VOLTS) {
            regulator.checkReach(trim, ROOM);
        }
        return new Volts(Math.max(-regulator.greatestTrim(), Math.min(regulator.greatestTrim(), reached)));
    }

    /**
     * Borrows a bus, and sends nothing yet.
     *
     * @param isResetShared asked before each use of /RES, which is left alone while it would reset another display too
     */
    public static St7565 open(
            Bus bus, GraphicModule module, Orientation orientation, Volts trim, BooleanSupplier isResetShared) {
        return new St7565(module, bus, orientation, trim, isResetShared);
    }

    @Override
    public void powerUp() {
        inStep = false;
        asleep = false;
        ram.wantBlank();
        hasPicture = true;
        if (resetHeld) {
            bus.releaseReset();
            resetHeld = false;
        }
        pause(chip.powerOnNanos());
        // Also takes a cold JVM's slow first transfer out of the 5 ms allowed between /RES and power control.
        commands.afresh().nop().nop().send();
        if (canReset()) {
            // The regulator is off after /RES, so ratio and volume may go in the datasheet's order.
            contrast.markHeld();
            queueSettings();
            pulseReset();
        } else {
            // Reset sets V0 to 8.5 V and may turn the picture over, so the glass is switched off first.
            commands.displayOff().allPointsOn().reset().send();
            queueSettings();
        }
        pause(chip.afterResetNanos());
        sendEverything();
    }

    @Override
    public void repair() {
        inStep = false;
        // The first NOP may be swallowed as a parameter. Reset would disturb the picture.
        commands.afresh().nop().nop().end();
        queueSettings();
        sendEverything();
    }

    private void queueSettings() {
        commands.bias(module.bias()).adc(module.segments()).commonOutput(module.commons());
        if (module.family() == GraphicFamily.UC1701) {
            commands.usualTemperatureCompensation();
        } else {
            commands.boosterRatio(module.booster());
        }
        contrast.queue(commands);
        commands.powerControl(ALL_POWER_CIRCUITS).inverse(inverse);
        module.startUpCommands().forEach(commands::add);
    }

    private void sendEverything() {
        ram.rewrite();
        contrast.markHeld();
        sendPowerMode();
        inStep = true;
    }

    private void sendPowerMode() {
        GraphicController controller = module.controller();
        if (asleep) {
            if (controller != GraphicController.ST7565P) {
                commands.sleepMode();
            }
            commands.displayOff().allPointsOn();
        } else {
            commands.allPointsOff();
            if (controller == GraphicController.ST7565R_WITH_INDICATOR) {
                commands.staticIndicator(indicator);
            } else if (controller == GraphicController.ST7565R) {
                commands.normalMode();
            }
            commands.displayOn();
        }
        ram.forgetAddress();
        commands.send();
    }

    /** Sends what differs from the controller's RAM; a whole {@link #repair} when that is not known. */
    public void show(Framebuffer frame) {
        ram.want(frame);
        hasPicture = true;
        if (inStep) {
            inStep = false;
            ram.flush();
            inStep = true;
        } else {
            repair();
        }
    }

    /** Sends a change, or everything if an earlier failure has left the controller in doubt. */
    private void send(Runnable transfer) {
        if (hasPicture && !inStep) {
            repair();
            return;
        }
        boolean wasInStep = inStep;
        inStep = false;
        transfer.run();
        inStep = wasInStep;
    }

    @Override
    public void sleep() {
        asleep = true;
        send(this::sendPowerMode);
    }

    @Override
    public void wake() {
        asleep = false;
        send(this::sendPowerMode);
    }

    @Override
    public void powerDown() {
        try {
            sleep();
        } finally {
            // /RES has a line of its own, and stops the power circuits even when the bus has failed.
            inStep = false;
            if (canReset()) {
                resetHeld = true;
                bus.assertReset();
            }
            pause(DISCHARGE_NANOS);
        }
    }

    /** Swaps driven and undriven dots on the glass, and leaves the RAM alone. */
    public void invert(boolean inverse) {
        this.inverse = inverse;
        send(() -> commands.inverse(inverse).send());
    }

    /** Drives the icon row at these columns of the glass, and nowhere else. */
    public void icons(BitSet columns) {
        ram.wantIcons(columns);
        send(ram::writeIcons);
    }

    /** Sets the static indicator; unsupported on variants without one. */
    public void indicator(Indicator indicator) {
        if (module.controller() != GraphicController.ST7565R_WITH_INDICATOR) {
            throw new UnsupportedOperationException("the controller of " + module + " has no static indicator");
        }
        this.indicator = indicator;
        if (!asleep) {
            ram.forgetAddress();
            send(() -> commands.staticIndicator(indicator).send());
        }
    }

    /** Moves V0 along the module's curve. A new driver only notes the temperature. */
    public void follow(Celsius temperature) {
        contrast.follow(temperature);
        if (hasPicture && !contrast.isHeld()) {
            send(this::sendContrast);
        }
    }

    /** Offsets the curve. An offset that takes any part of it out of reach is refused. */
    @Override
    public void trim(Volts offset) {
        contrast.trim(offset);
        if (!contrast.isHeld()) {
            send(this::sendContrast);
        }
    }

    private void sendContrast() {
        contrast.queue(commands);
        commands.send();
        contrast.markHeld();
    }

    public Volts trim() {
        return contrast.trim();
    }

    /** Returns the V0 that the present ratio and volume give at the present temperature. */
    public Volts driveVoltage() {
        return contrast.volts();
    }

    @Override
    public boolean canRead() {
        return bus.canRead();
    }

    public ControllerStatus readStatus() {
        return new ControllerStatus(bus.read(Register.COMMAND));
    }

    /** Reads the picture from the controller's RAM. */
    public Framebuffer readBack() {
        return ram.read();
    }

    /** Writes a byte to the RAM and returns what reads back. The picture is wrong until the next {@link #repair}. */
    public int echo(int value) {
        inStep = false;
        int echoed = ram.echo(value);
        if (echoed == value || !canReset()) {
            return echoed;
        }
        // Garbled commands may have left a state that no command ends, such as the icon page with its one bit.
        pulseReset();
        pause(chip.afterResetNanos());
        return ram.echo(value);
    }

    @Override
    public void sendRaw(Register register, byte[] bytes) {
        inStep = false;
        contrast.doubt();
        ram.forgetAddress();
        if (bytes.length > 0) {
            bus.write(register, bytes, 0, bytes.length);
        }
    }

    private boolean canReset() {
        return bus.canReset() && !isResetShared.getAsBoolean();
    }

    private void pulseReset() {
        bus.assertReset();
        pause(RESET_NANOS);
        bus.releaseReset();
    }

    private void pause(long nanos) {
        Clock clock = bus.clock();
        clock.waitUntil(clock.nanos() + nanos);
    }
}
