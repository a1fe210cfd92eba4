package org.lcm4j.splc780d.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.Volts;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.internal.BackpackControls;
import org.lcm4j.api.internal.driver.Driver;
import org.lcm4j.api.module.CharacterModule;

/**
 * The driver of the SPLC780D, the HD44780 and their relatives: one screen and one cursor, over one controller or the two
 * of a 40x4. Until it is given a picture, by {@link #powerUp} or {@link #show}, it keeps the RAM.
 */
public final class Splc780d implements Driver {
    private final Bus bus;
    private final CharacterModule module;
    private final @Nullable Follower follower;
    private final List<ControllerState> controllers;
    private final ControllerState top;
    private final TextScreen whole;
    private final TextScreen half;

    private Splc780d(Bus bus, CharacterModule module, Repertoire repertoire, Volts trim) {
        // Refuses a 40x4's bus without E2 now, and not at the first drawing.
        bus.selectController(module.controllers() - 1);
        this.bus = bus;
        this.module = module;
        follower = module.isTrimmable() ? new Follower(module).startingAt(trim) : null;
        Layout layout = new Layout(module);
        top = new ControllerState(bus, 0, new EncodedScreen(layout, repertoire), follower);
        controllers = module.controllers() == 1
                ? List.of(top)
                : List.of(top, new ControllerState(bus, 1, new EncodedScreen(layout, repertoire), null));
        whole = new TextScreen(module.columns(), module.rows());
        half = new TextScreen(module.columns(), layout.rows());
    }

    /**
     * Borrows a bus, and sends nothing yet.
     *
     * @param font asked, once for each, only for characters that the ROM lacks
     */
    public static Splc780d open(Bus bus, CharacterModule module, Volts trim, IntFunction<Optional<Glyph>> font) {
        return new Splc780d(bus, module, new Repertoire(Rom.of(module.rom()), font), trim);
    }

    /** Refuses a drive voltage that the controller cannot give, before any pin moves. */
    public static void check(CharacterModule module, Volts trim) {
        if (module.isTrimmable()) {
            new Follower(module).trim(trim);
        } else if (trim.value() != 0) {
            throw new IllegalArgumentException(
                    "the contrast of " + module + " is fixed, or set by its potentiometer, so it takes no trim");
        }
    }

    @Override
    public void trim(Volts offset) {
        if (follower != null) {
            follower.trim(offset);
            top.sendContrast(follower);
        }
    }

    /** Returns the V0 that the controller is set to give, or else the one that the glass wants. */
    public Volts driveVoltage(Celsius temperature) {
        return follower == null ? new Volts(module.vop().at(temperature).typical()) : follower.volts();
    }

    /**
     * Sends what differs from the last screen, which must have the module's size and is not kept. On a new driver, and
     * after a failure, this is a {@link #repair}.
     */
    public void show(TextScreen screen) {
        if (controllers.size() == 1) {
            top.show(screen);
            return;
        }
        whole.copyFrom(screen);
        // The half that loses the cursor goes first, so that two are never seen.
        each(whole.cursorRow() < half.rows() ? List.of(controllers.get(1), top) : controllers, controller -> {
            int firstRow = controller == top ? 0 : half.rows();
            half.clear().paste(0, -firstRow, whole);
            whole.cursor().ifPresent(style -> half.cursor(whole.cursorColumn(), whole.cursorRow() - firstRow, style));
            controller.show(half);
        });
    }

    @Override
    public void powerUp() {
        each(controllers, ControllerState::powerUp);
    }

    @Override
    public void repair() {
        each(controllers, ControllerState::repair);
    }

    @Override
    public void sleep() {
        each(controllers, ControllerState::sleep);
    }

    @Override
    public void wake() {
        each(controllers, ControllerState::wake);
    }

    /** The controller has no power-down sequence of its own. */
    @Override
    public void powerDown() {
        sleep();
    }

    /**
     * Moves the picture to so many cells left of its place, or right if negative. Each of a controller's lines is a ring
     * of 40 cells (80 if there is only one, and 64 on a WS0010), so on a 20x4 the first and third rows run into each other.
     */
    public void shift(int cells) {
        each(controllers, controller -> controller.shift(cells));
    }

    @Override
    public void sendRaw(Register register, byte[] bytes) {
        each(controllers, controller -> controller.sendRaw(register, bytes));
    }

    /** Returns what the RAM holds, without shift or cursor; an {@link IllegalStateException} unless {@link #canRead}. */
    public TextScreen readBack() {
        TextScreen read = new TextScreen(whole.columns(), whole.rows());
        controllers.forEach(controller -> read.paste(0, controller == top ? 0 : half.rows(), controller.readBack()));
        return read;
    }

    /**
     * Writes a byte to the RAM and returns what reads back; an {@link IllegalStateException} unless {@link #canRead}. It
     * spoils the picture, so a {@link #repair} should follow. A 4-bit bus carries only the byte's high half.
     */
    public int echo(int value) {
        return top.echo(value);
    }

    /** Returns how many backlight switches the bus has: none, one, or red, green and blue. */
    public int lights() {
        return bus instanceof BackpackControls expander ? expander.lights() : 0;
    }

    /** Lights those whose bits are set, the first in bit 0, and leaves the picture alone. All are lit until then. */
    public void switchLights(int lit) {
        top.withoutStrobe(() -> {
            ((BackpackControls) bus).switchLights(lit);
            return lit;
        });
    }

    /** Returns the names of the backpack's keys that are down now. */
    public Set<String> pressedKeys() {
        return bus instanceof BackpackControls expander ? top.withoutStrobe(expander::pressedKeys) : Set.of();
    }

    @Override
    public boolean canRead() {
        return bus.canRead();
    }

    @Override
    public void close() {
        controllers.forEach(ControllerState::awaitLastInstruction);
    }

    /** The second is called even if the first fails, so that it learns what is wanted. A failure may have hit both. */
    private void each(List<ControllerState> order, Consumer<ControllerState> call) {
        HardwareException failure = null;
        for (ControllerState controller : order) {
            try {
                call.accept(controller);
            } catch (HardwareException e) {
                controllers.forEach(ControllerState::doubt);
                failure = failure == null ? e : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
