package org.lcm4j.splc780d.internal;

import java.util.List;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.DotPitch;
import org.lcm4j.api.module.Glass;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.module.VopCurve;

/** The character modules that are known by name. */
public final class Splc780dModules {
    private static final List<String> PINOUT = List.of(
            "VSS", "VDD", "V0", "RS", "RW", "E", "DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "LEDA",
            "LEDK");
    private static final DotPitch PITCH = new DotPitch(0.6, 0.6, 0.05);

    /** AGT's 20x4. Its sheet does not name the ROM, so 01 is assumed. */
    public static final CharacterModule AGM2004A_802 = CharacterModule.builder("agm2004a-802", 20, 4)
            .part("AGT", "AGM 2004A-802")
            .fromDatasheet()
            .vop(VopCurve.of(
                    new VopCurve.Point(-20, 4.6, 4.8, 5.0),
                    new VopCurve.Point(25, 4.2, 4.4, 4.6),
                    new VopCurve.Point(70, 3.8, 4.0, 4.2)))
            // The sheet's limit is the lesser of 60 mA and 100 - 1.44 (T - 25).
            .backlight(LedRating.of(new Milliamps(60))
                    .withDerating(new Celsius(25 + (100 - 60) / 1.44), 1.44)
                    .withPeak(new Milliamps(78))
                    .withCircuit(new Milliamps(65)))
            .glass(Glass.STN_BLUE)
            .dotPitch(PITCH)
            .pinout(PINOUT)
            .build();

    /** The AGM 2004A-802, then the usual geometries, whose figures come from no datasheet. */
    public static final List<CharacterModule> ALL = List.of(
            AGM2004A_802,
            generic(8, 2).build(),
            generic(16, 1).split().build(),
            generic(16, 2).build(),
            generic(16, 4).build(),
            generic(20, 2).build(),
            generic(20, 4).build(),
            generic(24, 2).build(),
            generic(40, 2).build());

    private Splc780dModules() {}

    private static CharacterModule.Builder generic(int columns, int rows) {
        return CharacterModule.builder("hd44780-" + columns + "x" + rows, columns, rows)
                .glass(Glass.STN_YELLOW_GREEN)
                .dotPitch(PITCH)
                .pinout(PINOUT);
    }
}
