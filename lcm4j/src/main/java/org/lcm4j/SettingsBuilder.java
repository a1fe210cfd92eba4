package org.lcm4j;

import org.lcm4j.api.Celsius;
import org.lcm4j.api.Mirror;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.settings.Backends;
import org.lcm4j.internal.settings.Devices;
import org.lcm4j.internal.settings.Key;
import org.lcm4j.internal.settings.ModuleSettings;
import org.lcm4j.internal.settings.Quantities;
import org.lcm4j.internal.settings.Values;
import org.lcm4j.internal.settings.WiringSettings;

/** Turns settings into a checked builder. */
final class SettingsBuilder {
    private SettingsBuilder() {}

    static LcdBuilder<?, ?> of(Values values) {
        LcdModule module = ModuleSettings.module(values);
        Wiring wiring = WiringSettings.wiring(values, module);
        LcdBuilder<?, ?> builder = Lcm.of(module);
        builder.wiring(wiring).from(Backends.source(values, module, wiring));
        values.use(Key.AMBIENT, text -> builder.ambient(new Celsius(Quantities.celsius(text))));
        values.use(Key.SENSOR, text -> builder.thermometer(Devices.thermometer(text)));
        values.use(
                Key.REFRESH,
                text -> Quantities.period(text).ifPresentOrElse(builder::refreshEvery, builder::withoutRefresh));
        if (builder instanceof GraphicBuilder graphic) {
            arrange(graphic, values, module);
        }
        builder.check();
        return builder;
    }

    private static void arrange(GraphicBuilder builder, Values values, LcdModule module) {
        values.choice(Key.ROTATE, Rotation.values()).ifPresent(builder::rotate);
        values.choice(Key.MIRROR, Mirror.values()).ifPresent(builder::mirror);
        if (values.isOn(Key.INVERSE)) {
            builder.polarity(module.glass().polarity() == Polarity.POSITIVE ? Polarity.NEGATIVE : Polarity.POSITIVE);
        }
        // What is wrong without the trim must not be blamed on it.
        if (values.text(Key.TRIM).isPresent()) {
            builder.check();
            values.use(
                    Key.TRIM,
                    text -> builder.trim(new Volts(Quantities.volts(text))).check());
        }
    }
}
