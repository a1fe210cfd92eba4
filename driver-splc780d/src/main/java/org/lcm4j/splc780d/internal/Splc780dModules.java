package org.lcm4j.splc780d.internal;

import java.util.List;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.DotPitch;
import org.lcm4j.api.module.Glass;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.module.VopCurve;
import org.lcm4j.api.wiring.BacklightChip;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.Wiring;

/** The character modules that are known by name. */
public final class Splc780dModules {
    private static final List<String> PINOUT = pins("VSS VDD V0 RS RW E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 LEDA LEDK");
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

    /** The usual geometries, whose figures come from no datasheet. */
    public static final List<CharacterModule> HOBBY = List.of(
            generic(8, 2).build(),
            generic(16, 1).split().build(),
            generic(16, 2).build(),
            generic(16, 4).build(),
            generic(20, 2).build(),
            generic(20, 4).build(),
            generic(24, 2).build(),
            generic(40, 2).build());

    /** Modules with two controllers, or with another one. */
    public static final List<CharacterModule> RELATIVES = List.of(
            generic(40, 4)
                    .pinout(pins("DB7 DB6 DB5 DB4 DB3 DB2 DB1 DB0 E1 RW RS V0 VSS VDD E2 NC LEDA LEDK"))
                    .build(),
            CharacterModule.builder("grove-16x2", 16, 2)
                    .part("Seeed", "Grove-LCD RGB Backlight")
                    .controller(CharacterController.AIP31068)
                    .wiring(Wiring.of(Backpack.AIP31068).withBacklightChip(BacklightChip.GROVE))
                    // The module sets its own currents. These figures limit nothing, and make equal currents white.
                    .backlight(LedRating.of(new Milliamps(60))
                            .withCircuit(new Milliamps(20))
                            .withRgbLuminances(0.2126, 0.7152, 0.0722))
                    .dotPitch(PITCH)
                    .build(),
            oled(16, 2),
            oled(20, 4));

    /** Modules with an ST7032. Their voltages are those of the contrasts that other drivers send at 3.3 V: 32 and 35. */
    public static final List<CharacterModule> ST7032 = List.of(
            st7032("aqm0802", 8, 4.49).part("", "AQM0802A").build(),
            st7032("aqm1602", 16, 4.69).part("", "AQM1602XA").glyphSlots(8).build());

    private Splc780dModules() {}

    private static List<String> pins(String names) {
        return List.of(names.split(" ", -1));
    }

    private static CharacterModule.Builder st7032(String id, int columns, double volts) {
        return CharacterModule.builder(id, columns, 2)
                .controller(CharacterController.ST7032)
                .vop(VopCurve.flat(new Volts(volts)))
                .dotPitch(PITCH);
    }

    private static CharacterModule oled(int columns, int rows) {
        return CharacterModule.builder("ws0010-" + columns + "x" + rows, columns, rows)
                .controller(CharacterController.WS0010)
                .glass(Glass.FSTN_NEGATIVE)
                .dotPitch(PITCH)
                .pinout(pins("VSS VDD NC RS RW E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 NC NC"))
                .build();
    }

    private static CharacterModule.Builder generic(int columns, int rows) {
        return CharacterModule.builder("hd44780-" + columns + "x" + rows, columns, rows)
                .glass(Glass.STN_YELLOW_GREEN)
                .dotPitch(PITCH)
                .pinout(PINOUT);
    }
}
