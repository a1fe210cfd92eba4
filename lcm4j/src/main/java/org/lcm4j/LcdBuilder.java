package org.lcm4j;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.lcm4j.api.BacklightOutput;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Thermometer;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Buses;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.internal.BoardSource;
import org.lcm4j.internal.Steps;
import org.lcm4j.internal.WiringRules;
import org.lcm4j.internal.keys.KeyWiring;
import org.lcm4j.internal.lcd.LiveModule;
import org.lcm4j.internal.lcd.OpenOptions;
import org.lcm4j.internal.lcd.TemperatureWatch;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.DisplayState;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.linux.LinuxBoard;
import org.lcm4j.pi4j.Pi4jBoard;

/**
 * The choices that both kinds of display share. A builder may open any number of displays, one after another. Not
 * thread-safe.
 *
 * @param <B> the builder itself
 * @param <L> the kind of display that it opens
 */
public abstract sealed class LcdBuilder<B extends LcdBuilder<B, L>, L extends Lcd> extends OpenOptions.Holder
        permits GraphicBuilder, CharacterBuilder {
    private static final Duration SHORTEST_REFRESH = Duration.ofMillis(100);
    private static final Duration LONGEST_REFRESH = Duration.ofDays(1);

    private final OpenOptions options;

    LcdBuilder(LcdModule module) {
        super(new OpenOptions(module));
        options = OpenOptions.of(this);
    }

    @SuppressWarnings("unchecked") // Both subclasses name themselves as B.
    private B self() {
        return (B) this;
    }

    /**
     * Uses this board, which stays yours to close. Unless set, the display opens and closes one of its own: Pi4J on a
     * Raspberry Pi where the application has its plugins, and the kernel's devices anywhere else.
     */
    public final B on(Board board) {
        options.board = BoardSource.borrowed(requireNonNull(board, "board"));
        options.isBoardBorrowed = true;
        options.isOnKernelDevices = board instanceof LinuxBoard || board instanceof Pi4jBoard;
        return self();
    }

    /**
     * Sends through a bus of your own, which stays yours to close. No board is opened, and the wiring's bus and pins are
     * not used. For PWM or buttons, give a board with {@link #on} as well.
     */
    public final B over(Bus bus) {
        options.bus = Optional.of(bus);
        return self();
    }

    final B keys(KeyWiring wired) {
        options.keys = wired;
        return self();
    }

    final void warnAtOpen(List<String> lines) {
        options.warningsAtOpen = List.copyOf(lines);
    }

    final B from(BoardSource source) {
        options.board = source;
        options.isFromSettings = true;
        return self();
    }

    /** Sets the bus, the pins and the backlight's circuit. Unless set, the module's first bus on the default pins. */
    public final B wiring(Wiring wiring) {
        options.wiring = requireNonNull(wiring, "wiring");
        return self();
    }

    /** Offsets the module's drive voltage at every temperature; see {@link Lcd#setTrim}. */
    public final B trim(Volts offset) {
        options.trim = requireNonNull(offset, "offset");
        return self();
    }

    /**
     * Fixes the temperature that contrast and backlight are set for. Unless this or a thermometer is set, the contrast is
     * set for 25 °C, and the backlight is held to its limit at the top of the module's range.
     */
    public final B ambient(Celsius temperature) {
        Checks.range(
                "the ambient temperature in °C",
                temperature.value(),
                TemperatureWatch.COLDEST,
                TemperatureWatch.HOTTEST);
        options.ambient = Optional.of(temperature);
        options.thermometer = Optional.empty();
        return self();
    }

    /**
     * Has contrast and backlight follow a thermometer. Opening waits up to 1.5 seconds for its first reading; nothing
     * waits for it after that. When the display is closed or the program exits, the backlight drops to its limit at the
     * top of the module's range.
     */
    public final B thermometer(Thermometer thermometer) {
        options.thermometer = Optional.of(thermometer);
        options.ambient = Optional.empty();
        return self();
    }

    /** Sets how often settings and picture are sent again, against noise: 0.1 seconds to a day. Unless set, 10 seconds. */
    public final B refreshEvery(Duration period) {
        if (period.compareTo(SHORTEST_REFRESH) < 0 || period.compareTo(LONGEST_REFRESH) > 0) {
            throw new IllegalArgumentException("the refresh period must be 0.1 seconds to a day, not "
                    + Decimals.of(period.getSeconds() + period.getNano() / 1e9, 3) + " seconds");
        }
        options.refresh = Optional.of(period);
        return self();
    }

    /** Gives a character these dots wherever it is written, even where the ROM or a font has it. */
    public final B glyph(String character, Glyph dots) {
        return lettering(options.lettering.withGlyph(character, dots));
    }

    /** Takes the characters that the ROM and other fonts lack from this font. A character module takes those that fit 5x8 dots. */
    public final B fallbackFont(Font font) {
        return lettering(options.lettering.withFallback(font));
    }

    /** Sets all glyphs and the fallback font at once. */
    public final B lettering(Lettering lettering) {
        options.lettering = requireNonNull(lettering, "lettering");
        return self();
    }

    /** Sets the language of the menus' own words and numbers, and of the dates on pages. Unless set, English. */
    public final B language(Locale language) {
        options.language = requireNonNull(language, "language");
        return self();
    }

    /** Turns the periodic refresh off. */
    public final B withoutRefresh() {
        options.refresh = Optional.empty();
        return self();
    }

    /**
     * Starts the backlight at a level from 0 to 1. Unless set, a backlight that the wiring names keeps the level it is
     * found running at; otherwise {@link #open} starts it at 1, and {@link #attach} leaves it alone.
     */
    public final B backlight(double level) {
        options.backlightLevel = OptionalDouble.of(Checks.range("a backlight level", level, 0, 1));
        return self();
    }

    /**
     * Feeds the backlight through an output of your own, in place of any that the wiring names. Say what it passes at full
     * duty with {@link Wiring#withBacklightCurrent}, unless that is the module's own figure.
     */
    public final B backlight(BacklightOutput output) {
        if (output.isRgb() && !options.module.backlight().isRgb()) {
            throw new IllegalArgumentException(
                    options.module + " has a backlight of one colour; give it an output of one duty");
        }
        options.backlightOutput = Optional.of(output);
        return self();
    }

    /**
     * Receives one line, on any thread, when the display has had to look after itself: a failed sensor, overheating, a
     * refresh that failed, a character that it lacks. No lock is held, so the handler may use the display.
     * Unless set, they go to the {@link System.Logger} {@code org.lcm4j}.
     */
    public final B onWarning(Consumer<String> warnings) {
        options.warnings = requireNonNull(warnings, "warnings");
        return self();
    }

    /**
     * Initialises the module, from whatever state it is in, and shows a blank picture.
     *
     * @throws IllegalArgumentException if the choices cannot work or would do harm; no pin has moved then
     * @throws HardwareException if a device is missing, forbidden, busy or failing, or another program has the display
     */
    public final L open() {
        L lcd = start(DisplayState.NEW);
        try {
            SessionLcd.sessionOf(lcd).change(Change.Action.RESET);
            return lcd;
        } catch (RuntimeException e) {
            throw Steps.after(e, lcd::close);
        }
    }

    /**
     * Takes over a module that was initialised earlier, perhaps by another program, and leaves its picture as it is. The
     * first drawing replaces the whole picture, without a flash; the periodic refresh begins then, and so does
     * the contrast's following of the temperature.
     *
     * @throws IllegalArgumentException if the choices cannot work or would do harm; no pin has moved then
     * @throws HardwareException if a device is missing, forbidden, busy or failing
     */
    public final L attach() {
        return start(DisplayState.RUNNING);
    }

    @SuppressWarnings("unchecked") // The module's kind decides both L and the display's kind.
    private L start(DisplayState state) {
        check();
        return (L) SessionLcd.on(LocalSession.open(options.clone(), state, null));
    }

    /** Refuses choices that cannot work or would do harm, without a board. */
    final void check() {
        WiringRules.checkBacklight(options.module, options.wiring);
        if (options.bus.isEmpty()) {
            Buses.check(options.wiring, options.module);
            options.pins().refuseDoubleUse();
        }
        LiveModule.checkTrim(options.module, options.trim);
    }
}
