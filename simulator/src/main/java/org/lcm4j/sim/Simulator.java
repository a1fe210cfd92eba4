package org.lcm4j.sim;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.board.BoardModel;
import org.lcm4j.sim.internal.board.VirtualClock;
import org.lcm4j.sim.internal.chip.CharacterChip;
import org.lcm4j.sim.internal.panel.ModuleModel;
import org.lcm4j.sim.internal.render.Scene;
import org.lcm4j.sim.internal.render.Snapshot;

/**
 * A board with one module on its pins. It models the controller from the edges on those pins, notes whatever the
 * datasheet forbids, and shows what the glass would.
 *
 * <pre>{@code
 * Simulator sim = Simulator.of(module);
 * // open a display on sim as on any board, and draw
 * sim.advance(Duration.ofMinutes(1));
 * assertEquals("21.5 °C", sim.text().strip());
 * assertEquals(List.of(), sim.violations());
 * }</pre>
 *
 * <p>Any thread may use it. The module stays powered and keeps its state while displays are closed and opened.
 */
public final class Simulator implements Board {
    private static final Duration LONGEST_STEP = Duration.ofDays(36_525);

    private final BoardModel board;
    private final LcdModule module;
    private final Wiring wiring;

    Simulator(BoardModel board, LcdModule module, Wiring wiring) {
        this.module = module;
        this.board = board;
        this.wiring = wiring;
    }

    /** Returns a module on the default wiring of its first bus. */
    public static Simulator of(LcdModule module) {
        return builder(module).build();
    }

    /** Returns a module on this wiring. */
    public static Simulator of(LcdModule module, Wiring wiring) {
        return builder(module).wiring(wiring).build();
    }

    /** Starts to describe a simulator with other than the defaults. */
    public static SimulatorBuilder builder(LcdModule module) {
        return new SimulatorBuilder(module);
    }

    /** Returns the module. */
    public LcdModule module() {
        return module;
    }

    /** Returns how it is connected. */
    public Wiring wiring() {
        return wiring;
    }

    @Override
    public Clock clock() {
        return board.clock();
    }

    @Override
    public Lines lines(List<Pin> pins, int levels) {
        return board.lines(pins, levels);
    }

    @Override
    public Input input(Pin pin, Pull pull, Runnable onEdge) {
        return board.input(pin, pull, onEdge);
    }

    @Override
    public Port spi(int bus, int chipSelect, int hertz) {
        return board.spi(bus, chipSelect, hertz);
    }

    @Override
    public Port i2c(int bus, int address) {
        return board.i2c(bus, address);
    }

    @Override
    public Pwm pwm(PwmChannel channel) {
        return board.pwm(channel);
    }

    /** Closes every handle that is still open. The simulator can still be looked at, and used again. */
    @Override
    public void close() {
        board.closeAll();
    }

    /** Returns how many groups of lines, inputs, ports and PWM channels are open. */
    public int openHandles() {
        return board.openHandles();
    }

    /**
     * Lets time pass, up to a century. On the virtual clock, tasks that fall due run here, on the caller's thread, and
     * nowhere else. On the real one this only waits.
     */
    public void advance(Duration time) {
        if (time.isNegative() || time.compareTo(LONGEST_STEP) > 0) {
            throw new IllegalArgumentException("time advances by 0 s to 100 years, not by " + time);
        }
        long end = clock().nanos() + time.toNanos();
        if (clock() instanceof VirtualClock virtual) {
            virtual.runUntil(end);
        } else {
            clock().waitUntil(end);
        }
        tell(ModuleModel::run);
    }

    /** Returns the time since power-up. */
    public Duration elapsed() {
        return ask(panel -> Duration.ofNanos(panel.monitor().rules().now()));
    }

    /**
     * Returns the dots that are driven. A character module's cells are 5x8 in the built-in font's shapes, with an empty
     * column and row between them; an underline cursor shows, and blinking does not.
     */
    public Framebuffer glass() {
        return ask(ModuleModel::glass);
    }

    /** Returns how far a dot has turned, from 0 to 1, which also depends on V0, bias, temperature and defects. */
    public double shade(int x, int y) {
        return scene().shades().at(x, y);
    }

    /**
     * Returns each row's cells as Unicode, with U+FFFD for a shape that is no known character. On a graphic module it
     * recognises the built-in 5x8 font in 6x8 cells.
     */
    public List<String> rows() {
        return ask(panel -> module instanceof CharacterModule
                ? panel.character().rows()
                : panel.scene().rows());
    }

    /** Returns {@link #rows} in the form of a text block: each without its trailing spaces, and with a line end. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (String row : rows()) {
            text.append(row.stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Returns the dots of a character module's cell, without the cursor. */
    public Glyph glyph(int column, int row) {
        return ask(panel -> {
            CharacterChip controller = panel.character();
            CharacterModule cells = (CharacterModule) module;
            return controller.glyph(Objects.checkIndex(column, cells.columns()), Objects.checkIndex(row, cells.rows()));
        });
    }

    /** Returns a character module's cursor, if it is on and on the glass. */
    public Optional<CursorPosition> cursor() {
        return ask(panel -> panel.character().cursor())
                .map(at -> new CursorPosition(at.column(), at.row(), at.style()));
    }

    /** Returns a graphic module's icon row, one dot high. */
    public Framebuffer icons() {
        return ask(panel -> panel.graphic().icons());
    }

    /** Returns a graphic module's static indicator. */
    public Indicator indicator() {
        return ask(panel -> panel.graphic().indicator());
    }

    /** Returns the controller's registers by name, such as {@code volume} or {@code nibble-phase}. */
    public Map<String, Integer> registers() {
        Map<String, Integer> values = new LinkedHashMap<>();
        tell(panel -> panel.controller().registers().forEach(each -> values.put(each.name(), each.value())));
        return Collections.unmodifiableMap(values);
    }

    /** Tells a listener of every new {@link #glass} from now on, byte by byte. It must not wait for another thread. */
    public void onGlassChange(Consumer<Framebuffer> listener) {
        tell(panel -> panel.listen(listener));
    }

    /** Saves the glass as the name's ending says: {@code .png} lifelike, {@code .pbm} as dots, {@code .txt} as text. */
    public void snapshot(Path file) throws IOException {
        Snapshot.write(scene(), file);
    }

    /** Returns the bytes of the PNG file that {@link #snapshot} would save. */
    public byte[] png() {
        return Snapshot.PNG.encode(scene());
    }

    /** Returns the rules that were broken, oldest first. The first thousand are kept. */
    public List<Violation> violations() {
        return ask(panel -> panel.monitor().rules().violations()).stream()
                .map(rule -> new Violation(
                        Duration.ofNanos(rule.nanos()),
                        Violation.Kind.valueOf(rule.kind().name()),
                        rule.symbol(),
                        rule.message()))
                .toList();
    }

    /** Forgets the violations so far, such as those that an injected fault caused. */
    public void clearViolations() {
        tell(panel -> panel.monitor().rules().forget());
    }

    /** Returns the traffic since power-up or {@link #resetMeters}. */
    public Traffic traffic() {
        long[] n = ask(panel -> panel.monitor().counts());
        return new Traffic(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], n[9]);
    }

    /** Sets the traffic to none, and each peak and minimum to the present value. */
    public void resetMeters() {
        tell(panel -> {
            panel.monitor().resetCounts();
            panel.v0().reset();
            panel.leds().milliamps().reset();
        });
    }

    /** Returns the drive voltage; 0 V while the power circuits are off. A character module's is fixed at 25 °C's. */
    public Volts v0() {
        return ask(panel -> new Volts(panel.v0().value()));
    }

    /** Returns the highest drive voltage at any instant since power-up or {@link #resetMeters}. */
    public Volts v0Peak() {
        return ask(panel -> new Volts(panel.v0().most()));
    }

    /** Returns the lowest drive voltage over the same time. */
    public Volts v0Minimum() {
        return ask(panel -> new Volts(panel.v0().least()));
    }

    /** Returns the module's temperature, at first 25 °C. */
    public Celsius ambient() {
        return ask(ModuleModel::ambient);
    }

    /** Sets the module's temperature, which moves the regulator's output and the voltage that the glass wants. */
    public void ambient(Celsius temperature) {
        tell(panel -> panel.ambient(temperature));
    }

    /** Returns the backlight's average current, summed over its colours. One that nothing controls is fully lit. */
    public Milliamps backlightCurrent() {
        return ask(panel -> new Milliamps(panel.leds().milliamps().value()));
    }

    /** Returns the highest {@link #backlightCurrent} at any instant since power-up or {@link #resetMeters}. */
    public Milliamps backlightPeak() {
        return ask(panel -> new Milliamps(panel.leds().milliamps().most()));
    }

    /** Returns the lowest {@link #backlightCurrent} over the same time. */
    public Milliamps backlightMinimum() {
        return ask(panel -> new Milliamps(panel.leds().milliamps().least()));
    }

    /** Returns the share of the time that the backlight is lit: one figure, or red, green and blue. */
    public List<Double> backlightDuties() {
        return ask(panel -> panel.leds().duties());
    }

    /** Holds down a button that works against a line's pull. Its watcher is told on the caller's thread. */
    public void press(Pin pin) {
        board.setPressed(pin, true);
    }

    /** Lets go of a button. */
    public void release(Pin pin) {
        board.setPressed(pin, false);
    }

    /** Returns the means to break things. */
    public Faults faults() {
        return new Faults(board);
    }

    // No lambda on this path: linking the first one would slow a short command.
    Scene scene() {
        synchronized (board) {
            return board.panel().scene();
        }
    }

    private <T> T ask(Function<ModuleModel, T> question) {
        synchronized (board) {
            return question.apply(board.panel());
        }
    }

    private void tell(Consumer<ModuleModel> order) {
        synchronized (board) {
            order.accept(board.panel());
        }
    }
}
