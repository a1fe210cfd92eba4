package org.lcm4j;

import java.nio.file.Path;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.internal.lcd.OpenOptions;
import org.lcm4j.internal.settings.Backends;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;

/** Turns settings into a checked builder. */
final class SettingsBuilder {
    private SettingsBuilder() {}

    static LcdBuilder<?, ?> of(Settings settings) {
        SettingValues values = settings.values();
        LcdModule module = values.module();

        LcdBuilder<?, ?> builder = Lcm.of(module);
        builder.wiring(values.wiring()).from(Backends.source(values, module));
        OpenOptions.of(builder).isOnKernelDevices = !values.isSimulated();
        Lettering glyphs = values.get(Setting.GLYPH).orElse(Lettering.NONE);
        builder.lettering(glyphs);
        // A name in a file starts at that file's folder.
        Path origin = settings.file()
                .filter(file -> !Setting.FALLBACK_FONT.isOption(settings))
                .orElse(Path.of(""));
        values.use(Setting.FALLBACK_FONT, font -> builder.lettering(glyphs.withFallback(origin.resolveSibling(font))));
        values.use(Setting.LANGUAGE, builder::language);
        values.use(Setting.AMBIENT, builder::ambient);
        values.use(Setting.SENSOR, builder::thermometer);
        values.use(Setting.REFRESH, period -> {
            if (period.isZero()) {
                builder.withoutRefresh();
            } else {
                builder.refreshEvery(period);
            }
        });
        if (builder instanceof GraphicBuilder graphic) {
            arrange(graphic, values, module);
        }
        // What is wrong without the trim must not be blamed on it.
        if (values.has(Setting.TRIM)) {
            builder.check();
            Volts trim = values.trim();
            values.use(Setting.TRIM, given -> builder.trim(trim).check());
        }
        builder.keys(values.keys()).warnAtOpen(values.warnings());
        builder.check();
        return builder;
    }

    private static void arrange(GraphicBuilder builder, SettingValues values, LcdModule module) {
        values.use(Setting.ROTATE, builder::rotate);
        values.use(Setting.MIRROR, builder::mirror);
        if (values.isOn(Setting.INVERSE)) {
            builder.polarity(module.glass().polarity() == Polarity.POSITIVE ? Polarity.NEGATIVE : Polarity.POSITIVE);
        }
    }
}
