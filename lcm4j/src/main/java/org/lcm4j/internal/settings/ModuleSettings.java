package org.lcm4j.internal.settings;

import java.util.List;
import java.util.Optional;
import org.lcm4j.Modules;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.module.VopCurve;
import org.lcm4j.api.wiring.BusKind;

/** The settings that name a module, or describe how it differs. */
final class ModuleSettings {
    private static final List<String> NO_EFFECT = List.of("0", "0.0", "none", "false");
    private static final List<Setting<?>> REGISTERS = List.of(Setting.RATIO, Setting.VOLUME);
    private static final Celsius KNEE = new Celsius(25);

    private ModuleSettings() {}

    static LcdModule module(SettingValues values) {
        LcdModule base = base(values);
        if (base instanceof GraphicModule graphic) {
            values.refuseOwn(Setting.ROM, base + " is a graphic module, and has no character ROM");
            return withRegisters(vary(shared(graphic.toBuilder(), base, values), values), values);
        }
        for (Setting<?> setting : Setting.all()) {
            boolean isGraphic = setting.topic() == Setting.Topic.PICTURE || setting.topic() == Setting.Topic.CONTROLLER;
            boolean applies = setting == Setting.TRIM && base.isTrimmable();
            if (isGraphic
                    && !applies
                    && !NO_EFFECT.contains(values.text(setting).orElse("none"))) {
                values.refuseOwn(setting, base + " is a character module, and this is for graphic ones");
            }
        }
        CharacterModule cells = (CharacterModule) base;
        if (cells.controller() == CharacterController.WS0010
                && values.get(Setting.ROM).orElse(cells.rom()) != cells.rom()) {
            values.refuse(Setting.ROM, base + " is always set to its Japanese font, which is a00; leave it out");
        }
        CharacterModule.Builder builder = shared(cells.toBuilder(), base, values);
        values.use(Setting.ROM, builder::rom);
        return builder.build();
    }

    /** Returns the settings that say the same as this one in another way, and so yield to it in a later layer. */
    static List<Setting<?>> replacedBy(Setting<?> setting) {
        if (setting == Setting.VOP) {
            return REGISTERS;
        }
        return REGISTERS.contains(setting) ? List.of(Setting.VOP) : List.of();
    }

    private static GraphicModule withRegisters(GraphicModule.Builder builder, SettingValues values) {
        values.use(Setting.RATIO, builder::ratio);
        values.use(Setting.VOLUME, builder::volume);
        for (Setting<?> register : REGISTERS) {
            if (values.has(Setting.VOP)) {
                values.refuse(register, "vop sets the drive voltage too; keep either vop, or ratio and volume");
            }
            // So that this setting gets the blame for what does not fit.
            values.use(register, value -> builder.build());
        }
        return builder.build();
    }

    private static LcdModule base(SettingValues values) {
        if (!values.isOption(Setting.MODULE)) {
            values.checkDisplay();
        }
        Optional<String> named = values.get(Setting.MODULE);
        if (named.isEmpty() && !values.displays().isEmpty() && !values.has(Setting.DISPLAY)) {
            throw new IllegalArgumentException("the settings describe displays by name; choose one with --display: "
                    + String.join(", ", values.displays()));
        }
        if (named.isEmpty() && !values.isSimulated()) {
            throw new IllegalArgumentException(
                    "no module is set; give --module (see 'lcmctl modules'), run 'lcmctl setup', or try --sim");
        }
        boolean isGraphicBus = WiringSettings.bus(values).orElse(BusKind.SPI).isGraphic();
        String id = named.orElseGet(() -> (isGraphicBus ? Modules.AMG12864R2 : Modules.AGM2004A_802).id());
        if (!ModuleNames.controllers().contains(id)) {
            values.refuseOwn(
                    Setting.SIZE,
                    "the size of " + id + " is known; for another panel set module to "
                            + String.join(" or ", ModuleNames.controllers()));
            return Modules.named(id);
        }
        boolean hasVoltage = values.has(Setting.VOP) || REGISTERS.stream().anyMatch(values::has);
        if (id.equals(GraphicFamily.ST7565.toString()) && !hasVoltage) {
            values.refuse(
                    Setting.MODULE,
                    "an st7565 panel needs its drive voltage; set vop, such as 9.0, or ratio and volume");
        }
        // The ST7567S is sold on one board with I2C, whose size need not be stated.
        boolean isUsualBoard = id.equals(GraphicFamily.ST7567.toString())
                && WiringSettings.bus(values).equals(Optional.of(BusKind.I2C));
        if (!values.has(Setting.SIZE) && isUsualBoard) {
            return Modules.named("st7567s-i2c");
        }
        if (!values.has(Setting.SIZE)) {
            values.refuse(
                    Setting.MODULE,
                    "an " + id + " panel needs its size; set size, such as "
                            + (id.matches("hd44780|st7032") ? "16x2" : "128x32"));
        }
        return values.map(Setting.SIZE, size -> described(id, size)).orElseThrow();
    }

    private static LcdModule described(String id, ValueType.Size size) {
        for (GraphicFamily family : GraphicFamily.values()) {
            if (family.toString().equals(id)) {
                return GraphicModule.builder(id, size.width(), size.height())
                        .family(family)
                        .build();
            }
        }
        return CharacterModule.builder(id, size.width(), size.height())
                .controller(id.equals(ModuleNames.ST7032) ? CharacterController.ST7032 : CharacterController.HD44780)
                .build();
    }

    private static <B extends LcdModule.Description<B>> B shared(B builder, LcdModule base, SettingValues values) {
        values.use(Setting.GLASS, builder::glass);
        values.use(Setting.SUPPLY, builder::supply);
        values.use(Setting.VOP, volts -> builder.vop(VopCurve.flat(volts)));
        values.use(
                Setting.START_UP,
                commands -> builder.startUpCommands(
                        commands.stream().mapToInt(Integer::intValue).toArray()));
        return builder.backlight(rating(base, values));
    }

    /** Settings fill in what a datasheet leaves open, and never loosen what it states. */
    private static LedRating rating(LcdModule base, SettingValues values) {
        LedRating published = base.backlight();
        boolean leavesColoursOpen =
                published.ratedPerColour().value() < published.rated().value();
        if (base.isFromDatasheet() && !leavesColoursOpen) {
            values.refuse(
                    Setting.BACKLIGHT_RATED, "the datasheet of " + base + " rates its LED at " + published.rated());
        }
        if (published.peak().value() > published.rated().value()) {
            values.refuse(
                    Setting.BACKLIGHT_PEAK, "the datasheet of " + base + " gives " + published.peak() + " at most");
        }
        LedRating rated = values.map(
                        Setting.BACKLIGHT_RATED,
                        current -> leavesColoursOpen ? published.withRatedPerColour(current) : LedRating.of(current))
                .orElse(published);
        LedRating peaked = values.map(Setting.BACKLIGHT_PEAK, rated::withPeak).orElse(rated);
        return values.map(Setting.BACKLIGHT_SLOPE, slope -> steeper(base, peaked, slope.value()))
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

    private static GraphicModule.Builder vary(GraphicModule.Builder builder, SettingValues values) {
        values.use(Setting.CONTROLLER, builder::controller);
        values.use(Setting.BIAS, builder::bias);
        values.use(Setting.SEGMENTS, builder::segments);
        values.use(Setting.COMMONS, builder::commons);
        values.use(Setting.BOOSTER, builder::booster);
        values.use(Setting.DIVIDER, builder::externalDivider);
        values.use(Setting.COLUMN_OFFSET, builder::columnOffset);
        values.use(Setting.START_LINE, builder::startLine);
        return builder;
    }
}
