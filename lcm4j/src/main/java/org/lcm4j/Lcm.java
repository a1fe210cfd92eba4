package org.lcm4j;

import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;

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
        return SettingsBuilder.of(settings.values());
    }
}
