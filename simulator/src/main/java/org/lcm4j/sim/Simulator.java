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
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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
import org.lcm4j.sim.internal.render.GlassImage;
import org.lcm4j.sim.internal.render.Snapshot;
import org.lcm4j.sim.internal.render.TextFinder;

/**
 * A board with a module on its pins. It models the controller from the edges on those pins, notes whatever the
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
    private final BoardModel board;
    private final LcdModule module;
    private final Wiring wiring;
    private final ModuleWires wires;

    private final KeyPresser keys;
    private Traffic trafficAtReset = Traffic.NONE;
    final AtomicReference<@Nullable LiveView> view = new AtomicReference<>();

    Simulator(BoardModel board, LcdModule module, Wiring wiring) {
        wires = board.attach(module, wiring);
        keys = new KeyPresser(board, wires);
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

    /**
     * Wires a second module to the same board, before any display is opened on it. The two may share lines. Either
     * simulator is that board, and each shows its own module.
     */
    public Simulator attach(LcdModule second, Wiring secondWiring) {
        builder(second).wiring(secondWiring);
        return new Simulator(board, second, secondWiring);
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
        return board.clock;
    }

    @Override
    public Lines lines(List<Pin> pins, int levels) {
        return board.lines(List.copyOf(pins), levels);
    }

    @Override
    public Input input(Pin pin, Pull pull, Runnable onEdge) {
        return board.input(pin, Objects.requireNonNull(pull, "pull"), Objects.requireNonNull(onEdge, "onEdge"));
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
    public boolean isRaspberryPi() {
        return true;
    }

    @Override
    public OptionalInt i2cHertz(int bus) {
        return board.reportedI2cHertz;
    }

    @Override
    public Pwm pwm(PwmChannel channel) {
        return board.pwm(Objects.requireNonNull(channel, "channel"));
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
        board.advance(time);
    }

    /** Returns the time since power-up. */
    public Duration elapsed() {
        return ask(panel -> Duration.ofNanos(panel.monitor.now()));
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
        return image().shades().at(x, y);
    }

    /**
     * Returns each row's cells as Unicode, with U+FFFD for a shape that is no known character. On a graphic module it
     * recognises the built-in fonts, plain or inverted, and has a row for every eight dots.
     */
    public List<String> rows() {
        return module instanceof CharacterModule ? ask(ModuleModel::cells) : TextFinder.rows(glass());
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
        return ask(panel -> panel.glyph(column, row));
    }

    /** Returns a character module's cursor, if it is on and on the glass. */
    public Optional<CursorPosition> cursor() {
        return ask(ModuleModel::cursor);
    }

    /** Returns a graphic module's icon row, one dot high. */
    public Framebuffer icons() {
        return ask(panel -> panel.graphic().icons());
    }

    /** Returns a graphic module's static indicator. */
    public Indicator indicator() {
        return ask(panel -> panel.graphic().indicator());
    }

    /** Returns the registers of every chip by name, such as {@code volume} or {@code expander-iocon}. */
    public Map<String, Integer> registers() {
        Map<String, Integer> values = new LinkedHashMap<>();
        tell(panel -> wires.registers().forEach((name, register) -> values.put(name, register.value())));
        return Collections.unmodifiableMap(values);
    }

    /** Tells a listener of every new {@link #glass} from now on, byte by byte. It must not wait for another thread. */
    public void onGlassChange(Consumer<Framebuffer> listener) {
        Objects.requireNonNull(listener, "listener");
        tell(panel -> panel.listen(listener));
    }

    /** Saves the glass as the name's ending says: {@code .png} lifelike, {@code .pbm} as dots, {@code .txt} as text. */
    public void snapshot(Path file) throws IOException {
        Snapshot.write(image(), file);
    }

    /** Returns the bytes of the PNG file that {@link #snapshot} would save. */
    public byte[] png() {
        return Snapshot.PNG.encode(image());
    }

    /** Returns the rules that were broken, oldest first. The first thousand are kept. */
    public List<Violation> violations() {
        return ask(panel -> panel.monitor.violations()).stream()
                .map(Violation::of)
                .toList();
    }

    /** Forgets the violations so far, such as those that an injected fault caused. */
    public void clearViolations() {
        tell(panel -> panel.monitor.clearViolations());
    }

    /** Returns the traffic since power-up or {@link #resetMeters}. */
    public Traffic traffic() {
        return ask(panel -> board.traffic(panel.monitor).minus(trafficAtReset));
    }

    /** Sets the traffic to none, and each peak and minimum to the present value. */
    public void resetMeters() {
        tell(panel -> {
            trafficAtReset = board.traffic(panel.monitor);
            panel.v0.reset();
            panel.leds.milliamps.reset();
        });
    }

    /** Returns the drive voltage; 0 V while the power circuits are off. A potentiometer's is fixed at 25 °C's. */
    public Volts v0() {
        return ask(panel -> new Volts(panel.v0.value));
    }

    /** Returns the highest drive voltage at any instant since power-up or {@link #resetMeters}. */
    public Volts v0Peak() {
        return ask(panel -> new Volts(panel.v0.most));
    }

    /** Returns the lowest drive voltage over the same time. */
    public Volts v0Minimum() {
        return ask(panel -> new Volts(panel.v0.least));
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
        return ask(panel -> new Milliamps(panel.leds.milliamps.value));
    }

    /** Returns the highest {@link #backlightCurrent} at any instant since power-up or {@link #resetMeters}. */
    public Milliamps backlightPeak() {
        return ask(panel -> new Milliamps(panel.leds.milliamps.most));
    }

    /** Returns the lowest {@link #backlightCurrent} over the same time. */
    public Milliamps backlightMinimum() {
        return ask(panel -> new Milliamps(panel.leds.milliamps.least));
    }

    /** Returns the share of the time that the backlight is lit: one figure, or red, green and blue. */
    public List<Double> backlightDuties() {
        return ask(panel -> panel.leds.duties());
    }

    /** Holds down a button that works against a line's pull. Its watcher is told on the caller's thread. */
    public void press(Pin pin) {
        board.setPressed(Objects.requireNonNull(pin, "pin"), true);
    }

    /** Lets go of a button. */
    public void release(Pin pin) {
        board.setPressed(Objects.requireNonNull(pin, "pin"), false);
    }

    /** Presses a button and lets go of it. The clock moves on by a tenth of a second, in which its action runs. */
    public void click(Pin pin) {
        keys.hold(pin, KeyPresser.CLICK);
    }

    /** Keeps a button down for a time, and lets go of it. */
    public void hold(Pin pin, Duration time) {
        keys.hold(pin, time);
    }

    /** Turns a knob on two pins by so many detents, clockwise if positive, at 250 a second. Clockwise, A closes first. */
    public void turn(Pin a, Pin b, int detents) {
        keys.turn(a, b, detents);
    }

    /** Clicks a key by its name, such as {@code enter}, with no pin. On the RGB plate, it clicks the plate's own button. */
    public void click(String key) {
        keys.hold(key, KeyPresser.CLICK);
    }

    /** Keeps a key down for a time, and lets go of it. */
    public void hold(String key, Duration time) {
        keys.hold(key, time);
    }

    /** Turns the knob by so many detents, with no pins: {@code clockwise} if positive, else {@code anticlockwise}. */
    public void turn(int detents) {
        keys.turn(detents);
    }

    /** Tells of each key that is worked by name, as it goes down and up. An open display does this. Returns what ends it. */
    public Runnable onKey(Consumer<String> down, Consumer<String> up) {
        return keys.listen(down, up);
    }

    /** Returns the means to break things. */
    public Faults faults() {
        return new Faults(board, wires);
    }

    /** Returns whether the other is the same board, as those from {@link #attach} are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Simulator that && board.equals(that.board);
    }

    @Override
    public int hashCode() {
        return board.hashCode();
    }

    GlassImage image() {
        return ask(ModuleModel::image);
    }

    private <T> T ask(Function<ModuleModel, T> question) {
        synchronized (board) {
            return question.apply(board.panel(wires));
        }
    }

    private void tell(Consumer<ModuleModel> order) {
        synchronized (board) {
            order.accept(board.panel(wires));
        }
    }
}
