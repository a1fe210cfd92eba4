package org.lcm4j;

import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.session.SessionLcd;

/**
 * The way to a display: name the module, say what differs from the defaults, and open it.
 *
 * <pre>{@code
 * try (var lcd = Lcm.character(Modules.AGM2004A_802).i2c().open()) {
 *     lcd.text("Grüße, 21.5 °C");
 * }
 * }</pre>
 */
public final class Lcm {
    private Lcm() {}

    /** Starts on a dot-matrix module. */
    public static GraphicBuilder graphic(GraphicModule module) {
        return new GraphicBuilder(module);
    }

    /** Starts on a character module. */
    public static CharacterBuilder character(CharacterModule module) {
        return new CharacterBuilder(module);
    }

    /** Starts on a module of either kind. */
    public static LcdBuilder<?, ?> of(LcdModule module) {
        return module instanceof GraphicModule dots ? graphic(dots) : character((CharacterModule) module);
    }

    /**
     * Starts from settings; the builder may still change any of them. On the {@code sim} backend the display's
     * {@link Lcd#board} is a simulator that keeps real time.
     *
     * @throws IllegalArgumentException if they do not fit together, or would do harm
     */
    public static LcdBuilder<?, ?> of(Settings settings) {
        return SettingsBuilder.of(settings);
    }

    /**
     * Returns the display that settings name, shared with {@code lcmctl} and other programs. Where {@code lcmctl serve}
     * runs, that is the server's display. Otherwise it claims the pins until it is closed: it waits for a command that is
     * under way, keeps the picture that earlier commands left, and later commands and servers wait for it.
     *
     * <pre>{@code
     * try (Lcd lcd = Lcm.connect(Settings.load())) {
     *     lcd.line(1, "Door open");
     * }
     * }</pre>
     *
     * <p>{@link Lcd#line}, {@link Lcd#scroll} and {@link Lcd#bar} change only their row, so each program can keep rows of its
     * own. A server carries a scrolling row or a timed message on after the display is closed.
     *
     * <p>When the server restarts, it keeps its picture, and the display connects again. While there is no server, what
     * is drawn is kept for it, a timed message is lost, and every other call throws a {@code HardwareException}.
     *
     * <p>A served display is set up as the server's settings say, whatever these say of rotation, wiring or sensor. It has
     * no {@link Lcd#board}, so its {@link Lcd#keys} are the server's and take no buttons or knob of their own. {@code update}
     * replaces only the rows that it changes.
     *
     * @return a {@link GraphicLcd} or a {@link CharacterLcd}
     * @throws IllegalArgumentException if the settings are wrong, or name another module than the server's
     * @throws org.lcm4j.api.HardwareException if a device is missing, forbidden or busy, or the server is out of reach
     */
    public static Lcd connect(Settings settings) {
        return SessionLcd.on(DisplayLocator.connect(settings));
    }
}
