package org.lcm4j;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.settings.ModuleNames;
import org.lcm4j.splc780d.internal.Splc780dModules;
import org.lcm4j.st7565r.internal.St7565Modules;

/** The modules that are known by name. Describe any other with the builder of its kind. */
public final class Modules {
    /** Orient Display AMG12864R2-G-W6WFDW: 128x64, white backlight. */
    public static final GraphicModule AMG12864R2 = St7565Modules.AMG12864R2;

    /** AV-Display CGG128064CF02-DIW-R: 128x64, white on black, SPI only. */
    public static final GraphicModule CGG128064CF02 = St7565Modules.CGG128064CF02;

    /** Displaytech 64128K FC BW-RGB: 128x64, RGB backlight. */
    public static final GraphicModule DISPLAYTECH_64128K_RGB = St7565Modules.DISPLAYTECH_64128K_RGB;

    /** Gleichmann GE-O12864A1-TMI/R: 128x64, white on blue. */
    public static final GraphicModule GE_O12864A1 = St7565Modules.GE_O12864A1;

    /** AGT AGM 2004A-802: 20x4 characters, white on blue. */
    public static final CharacterModule AGM2004A_802 = Splc780dModules.AGM2004A_802;

    private Modules() {}

    /** Returns the five above, then the hobby panels, whose figures come from no datasheet. New ones go last. */
    public static List<LcdModule> all() {
        return Stream.<List<? extends LcdModule>>of(
                        List.of(AMG12864R2, CGG128064CF02, DISPLAYTECH_64128K_RGB, GE_O12864A1, AGM2004A_802),
                        St7565Modules.HOBBY,
                        Splc780dModules.HOBBY,
                        Splc780dModules.RELATIVES,
                        St7565Modules.RELATIVES,
                        Splc780dModules.ST7032)
                .<LcdModule>flatMap(List::stream)
                .toList();
    }

    /**
     * Returns the module with this id or part number. Letter case, spaces and punctuation do not matter, and sellers'
     * names such as {@code 1602} work too.
     *
     * @throws IllegalArgumentException if there is none; the message suggests the nearest
     */
    public static LcdModule named(String name) {
        return ModuleNames.find(Objects.requireNonNull(name, "name"), all());
    }
}
