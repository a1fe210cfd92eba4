package org.lcm4j.st7565r.internal;

import java.util.List;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.Bias;
import org.lcm4j.api.module.Direction;
import org.lcm4j.api.module.DotPitch;
import org.lcm4j.api.module.Glass;
import org.lcm4j.api.module.GraphicController;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.module.VopCurve;
import org.lcm4j.api.wiring.BacklightChip;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** The graphic modules, as data. No datasheet gives its glass's orientation, so those four keep the default. */
public final class St7565Modules {
    public static final GraphicModule AMG12864R2 = GraphicModule.builder("amg12864r2", 128, 64)
            .part("Orient Display", "AMG12864R2-G-W6WFDW")
            .fromDatasheet()
            .controller(GraphicController.ST7565R_WITH_INDICATOR)
            .supply(new Volts(3.0))
            .vop(VopCurve.of(vop(-20, 9.2, 9.5, 9.8), vop(25, 8.7, 9.0, 9.2), vop(70, 8.2, 8.5, 8.8)))
            .backlight(LedRating.of(new Milliamps(60)).withDerating(new Celsius(25), 0.36))
            .dotPitch(new DotPitch(0.282, 0.36, 0.03))
            .pinout(pins("IRS /HPM P/S C86 VR V0 V1 V2 V3 V4 CAP4P CAP2N CAP2P CAP1P CAP1N CAP3P VOUT VSS VDD"
                    + " D7 D6 D5 D4 D3 D2 D1 D0 /RD /WR A0 /RES /CS1"))
            .build();

    public static final GraphicModule CGG128064CF02 = GraphicModule.builder("cgg128064cf02", 128, 64)
            .part("AV-Display", "CGG128064CF02-DIW-R")
            .fromDatasheet()
            .controller(GraphicController.ST7565R)
            .buses(BusKind.SPI)
            .bias(Bias.ONE_SEVENTH)
            .vop(VopCurve.of(vop(-20, 8.6, 8.9, 9.2), vop(25, 8.0, 8.3, 8.6), vop(70, 7.5, 7.7, 8.0)))
            .backlight(LedRating.of(new Milliamps(20)).withDerating(new Celsius(25), 0.36))
            .glass(Glass.FSTN_NEGATIVE)
            .dotPitch(new DotPitch(0.475, 0.515, 0.025))
            .pinout(pins("V0 V1 V2 V3 V4 VSS CAP2N CAP2P CAP1P CAP1N CAP3P VOUT VSS VDD2 VDD SI SCL A0 /RES /CS1"))
            .build();

    public static final GraphicModule DISPLAYTECH_64128K_RGB = GraphicModule.builder("64128k-rgb", 128, 64)
            .part("Displaytech", "64128K FC BW-RGB")
            .fromDatasheet()
            .controller(GraphicController.ST7565R)
            .supply(new Volts(3.0))
            .vop(VopCurve.of(vop(23, 8.6, 8.8, 9.0)))
            // The sheet does not say whether 60 mA is for each colour or for all three; 20 mA each is safe either way.
            .backlight(LedRating.of(new Milliamps(60))
                    .withRatedPerColour(new Milliamps(20))
                    .withRgbLuminances(55, 130, 22))
            .dotPitch(new DotPitch(0.36, 0.36, 0.03))
            .pinout(pins("/CS1 /RES A0 /WR /RD D0 D1 D2 D3 D4 D5 D6 D7 VDD VSS VOUT CAP3P CAP1N CAP1P CAP2P CAP2N"
                    + " V4 V3 V2 V1 V0 C86 P/S"))
            .build();

    public static final GraphicModule GE_O12864A1 = GraphicModule.builder("ge-o12864a1", 128, 64)
            .part("Gleichmann", "GE-O12864A1-TMI/R")
            .fromDatasheet()
            .supply(new Volts(3.0))
            .vop(VopCurve.of(vop(-20, 9.43, 9.73, 10.03), vop(25, 9.2, 9.45, 9.7), vop(70, 8.87, 9.17, 9.47)))
            .backlight(LedRating.of(new Milliamps(48)).withPeak(new Milliamps(75)))
            .glass(Glass.STN_BLUE)
            .dotPitch(new DotPitch(0.39, 0.43, 0.03))
            .pinout(pins("P/S C86 VR V0 V1 V2 V3 V4 CAP2N CAP2P CAP1P CAP1N CAP3P VOUT VSS VDD"
                    + " D7 D6 D5 D4 D3 D2 D1 D0 /RD /WR A0 /RES /CS1"))
            .build();

    /** Hobby panels, as other drivers set them up. */
    public static final List<GraphicModule> HOBBY = List.of(
            knownBy(6, 17, GraphicModule.builder("nhd-c12864a1z", 128, 64))
                    .part("Newhaven", "NHD-C12864A1Z")
                    .build(),
            knownBy(3, 10, flipped("nhd-c12832a1z", 128, 32))
                    .part("Newhaven", "NHD-C12832A1Z")
                    .columnOffset(4)
                    .build(),
            knownBy(7, 22, bareGlass("dogm128", 128, 64))
                    .part("Electronic Assembly", "EA DOGM128")
                    .build(),
            knownBy(3, 31, bareGlass("dogm132", 132, 32))
                    .part("Electronic Assembly", "EA DOGM132")
                    .build(),
            knownBy(7, 24, GraphicModule.builder("erc12864", 128, 64))
                    .part("", "ERC12864")
                    .bias(Bias.ONE_SEVENTH)
                    .build(),
            knownBy(7, 18, GraphicModule.builder("gmg12864-06d", 128, 64))
                    .part("", "GMG12864-06D")
                    .build(),
            knownBy(7, 24, GraphicModule.builder("adafruit-250", 128, 64))
                    .part("Adafruit", "Adafruit 250")
                    .bias(Bias.ONE_SEVENTH)
                    .columnOffset(1)
                    .startLine(32)
                    .build());

    /** Panels with an ST7567 or a UC1701. Scripts know modules by their place in the list, so new ones go last. */
    public static final List<GraphicModule> RELATIVES = List.of(
            knownBy(3, 58, GraphicModule.builder("gfx-hat", 128, 64).family(GraphicFamily.ST7567))
                    .part("Pimoroni", "GFX HAT")
                    .bias(Bias.ONE_SEVENTH)
                    .buses(BusKind.SPI)
                    .wiring(Wiring.of(BusKind.SPI)
                            .withPin(Signal.A0, 6)
                            .withPin(Signal.RESET, 5)
                            .withSpiHertz(1_000_000)
                            .withBacklightChip(BacklightChip.SN3218))
                    // The HAT sets its own currents. These figures limit nothing, and make equal currents white.
                    .backlight(LedRating.of(new Milliamps(60))
                            .withCircuit(new Milliamps(20))
                            .withRgbLuminances(0.2126, 0.7152, 0.0722))
                    .build(),
            knownBy(3, 10, flipped("jlx12864", 128, 64).family(GraphicFamily.ST7567))
                    .part("JLX", "JLX12864")
                    .bias(Bias.ONE_SEVENTH)
                    .buses(BusKind.SPI)
                    .columnOffset(4)
                    .build(),
            knownBy(3, 39, GraphicModule.builder("mini12864", 128, 64).family(GraphicFamily.UC1701))
                    .part("", "Mini 12864")
                    .buses(BusKind.SPI)
                    .build(),
            knownBy(4, 40, GraphicModule.builder("st7567s-i2c", 128, 64).family(GraphicFamily.ST7567))
                    .part("EstarDyn", "GM12864-59N")
                    .buses(BusKind.I2C)
                    .build());

    private St7565Modules() {}

    private static VopCurve.Point vop(double celsius, double min, double typical, double max) {
        return new VopCurve.Point(celsius, min, typical, max);
    }

    private static List<String> pins(String names) {
        return List.of(names.split(" ", -1));
    }

    private static GraphicModule.Builder flipped(String id, int width, int height) {
        return GraphicModule.builder(id, width, height)
                .segments(Direction.REVERSE)
                .commons(Direction.NORMAL);
    }

    /** Pins 1 to 20 are missing, or only reach the separate backlight. */
    private static GraphicModule.Builder bareGlass(String id, int width, int height) {
        return flipped(id, width, height)
                .buses(BusKind.SPI)
                .pinout(pins("NC ".repeat(20)
                        + "V0 V1 V2 V3 V4 VSS CAP2N CAP2P CAP1P CAP1N CAP3P VOUT VSS VDD2 VDD SI SCL A0 /RES /CS1"));
    }

    private static GraphicModule.Builder knownBy(int ratio, int volume, GraphicModule.Builder panel) {
        return panel.ratio(ratio).volume(volume);
    }
}
