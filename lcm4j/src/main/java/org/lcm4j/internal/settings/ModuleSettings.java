package org.lcm4j.internal.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lcm4j.Modules;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.Bias;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.CharacterRom;
import org.lcm4j.api.module.Direction;
import org.lcm4j.api.module.Glass;
import org.lcm4j.api.module.GraphicController;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.module.VopCurve;
import org.lcm4j.api.wiring.BusKind;

/** The settings that name a module, or describe how it differs. */
public final class ModuleSettings {
    private static final String ANY_GRAPHIC = "st7565";
    private static final String ANY_CHARACTER = "hd44780";
    private static final List<Key> GRAPHIC_ONLY = List.of(
            Key.ROTATE,
            Key.MIRROR,
            Key.INVERSE,
            Key.TRIM,
            Key.CONTROLLER,
            Key.BIAS,
            Key.BOOSTER,
            Key.DIVIDER,
            Key.SEGMENTS,
            Key.COMMONS,
            Key.COLUMN_OFFSET,
            Key.START_LINE);
    private static final List<String> NO_EFFECT = List.of("0", "0.0", "none", "false");
    private static final Celsius KNEE = new Celsius(25);

    private ModuleSettings() {}

    static String id(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.equals(ANY_GRAPHIC) || lower.equals(ANY_CHARACTER)
                ? lower
                : Modules.named(name).id();
    }

    public static LcdModule module(Values values) {
        LcdModule base = base(values);
        if (base instanceof GraphicModule graphic) {
            values.refuse(Key.ROM, base + " is a graphic module, and has no character ROM");
            return vary(shared(graphic.toBuilder(), base, values), values).build();
        }
        for (Key key : GRAPHIC_ONLY) {
            if (!NO_EFFECT.contains(values.text(key).orElse("none"))) {
                values.refuse(key, base + " is a character module, and this is for graphic ones");
            }
        }
        CharacterModule.Builder builder = shared(((CharacterModule) base).toBuilder(), base, values);
        values.choice(Key.ROM, CharacterRom.values()).ifPresent(builder::rom);
        return builder.build();
    }

    private static LcdModule base(Values values) {
        Optional<String> named = values.text(Key.MODULE);
        if (named.isEmpty() && !values.isSimulated()) {
            throw new IllegalArgumentException(
                    "no module is set; give --module (see 'lcmctl modules')," + " run 'lcmctl setup', or try --sim");
        }
        String id = named.isPresent() ? named.get() : simulatorsDefault(values).id();
        if (!id.equals(ANY_GRAPHIC) && !id.equals(ANY_CHARACTER)) {
            values.refuse(
                    Key.SIZE, "the size of " + id + " is known; for another panel set module to st7565 or hd44780");
            return Modules.named(id);
        }
        if (id.equals(ANY_GRAPHIC) && values.text(Key.VOP).isEmpty()) {
            values.refuse(Key.MODULE, "an st7565 panel needs its drive voltage; set vop, such as 9.0");
        }
        if (values.text(Key.SIZE).isEmpty()) {
            values.refuse(Key.MODULE, "an " + id + " panel needs its size; set size, such as 128x32 or 16x2");
        }
        return values.read(Key.SIZE, text -> described(id, Quantities.size(text)))
                .orElseThrow();
    }

    private static LcdModule simulatorsDefault(Values values) {
        BusKind bus = values.choice(Key.BUS, BusKind.values()).orElse(BusKind.SPI);
        return Modules.AMG12864R2.buses().contains(bus) ? Modules.AMG12864R2 : Modules.AGM2004A_802;
    }

    private static LcdModule described(String id, int[] size) {
        return id.equals(ANY_GRAPHIC)
                ? GraphicModule.builder(id, size[0], size[1]).build()
                : CharacterModule.builder(id, size[0], size[1]).build();
    }

    private static <B extends LcdModule.Description<B>> B shared(B builder, LcdModule base, Values values) {
        values.choice(Key.GLASS, Glass.values()).ifPresent(builder::glass);
        values.use(Key.SUPPLY, text -> builder.supply(new Volts(Quantities.volts(text))));
        values.use(Key.VOP, text -> builder.vop(VopCurve.flat(new Volts(Quantities.volts(text)))));
        return builder.backlight(rating(base, values));
    }

    /** Settings fill in what a datasheet leaves open, and never loosen what it states. */
    private static LedRating rating(LcdModule base, Values values) {
        LedRating published = base.backlight();
        if (base.isFromDatasheet()) {
            values.refuse(Key.BACKLIGHT_RATED, "the datasheet of " + base + " rates its LED at " + published.rated());
        }
        if (published.peak().value() > published.rated().value()) {
            values.refuse(Key.BACKLIGHT_PEAK, "the datasheet of " + base + " gives " + published.peak() + " at most");
        }
        LedRating rated = values.read(Key.BACKLIGHT_RATED, text -> LedRating.of(current(text)))
                .orElse(published);
        LedRating peaked = values.read(Key.BACKLIGHT_PEAK, text -> rated.withPeak(current(text)))
                .orElse(rated);
        return values.read(Key.BACKLIGHT_SLOPE, text -> steeper(base, peaked, Quantities.milliamps(text)))
                .orElse(peaked);
    }

    private static LedRating steeper(LcdModule base, LedRating rating, double slope) {
        LedRating steeper = rating.withDerating(KNEE, slope);
        Milliamps published = rating.limitAt(base.hottest());
        if (steeper.limitAt(base.hottest()).value() > published.value()) {
            throw new IllegalArgumentException(
                    "that is too gentle: the datasheet of " + base + " allows " + published + " at " + base.hottest());
        }
        return steeper;
    }

    private static Milliamps current(String text) {
        return new Milliamps(Quantities.milliamps(text));
    }

    private static GraphicModule.Builder vary(GraphicModule.Builder builder, Values values) {
        values.choice(Key.CONTROLLER, GraphicController.values()).ifPresent(builder::controller);
        values.choice(Key.BIAS, Bias.values()).ifPresent(builder::bias);
        values.choice(Key.SEGMENTS, Direction.values()).ifPresent(builder::segments);
        values.choice(Key.COMMONS, Direction.values()).ifPresent(builder::commons);
        values.use(Key.BOOSTER, text -> builder.booster(Quantities.whole(text)));
        values.use(Key.DIVIDER, text -> builder.externalDivider(Quantities.plain(text)));
        values.use(Key.COLUMN_OFFSET, text -> builder.columnOffset(Quantities.whole(text)));
        values.use(Key.START_LINE, text -> builder.startLine(Quantities.whole(text)));
        return builder;
    }
}
