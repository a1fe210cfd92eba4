package org.lcm4j.cli.setup.wiring;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.header.PiHeader;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** An ST7565 module's pins: its bus, the straps that choose that bus, and the capacitors of its charge pump. */
record GraphicPins(GraphicModule module, Wiring wiring) {
    private static final double HEADER_VOLTS = 3.3;
    private static final int LAST_PULLED_UP = 8;

    void addTo(WiringSheet sheet) {
        if (wiring.hasBuiltInI2c()) {
            sheet.note("Boards differ in the order of these four pins, so go by the names that are printed on yours.");
        } else if (!module.pinout().isEmpty()) {
            sheet.numberedRows(module.pinout(), this::endOf);
            addCapacitors(sheet);
        } else {
            addRows(sheet, "VDD", "VSS", "/CS1", "/RES", "A0");
            if (isSpi()) {
                addRows(sheet, "SCL", "SI");
            } else {
                addRows(sheet, "/WR", "/RD", "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7");
            }
            addUnnumbered(sheet);
        }
        addSupply(sheet);
    }

    private void addRows(WiringSheet sheet, String... names) {
        for (String name : names) {
            sheet.row(name, endOf(name));
        }
    }

    private boolean isSpi() {
        return wiring.pin(Signal.D0).isEmpty();
    }

    private boolean hasDivider() {
        return module.externalDivider().isPresent();
    }

    private WireEnd endOf(String name) {
        WireEnd high = WireEnd.supply(module);
        return switch (name) {
            case "VDD", "VDD2" -> high;
            case "VSS" -> WireEnd.GROUND;
            case "A0" -> WireEnd.of(wiring, Signal.A0, WireEnd.OPEN);
            case "/RES" -> WireEnd.of(wiring, Signal.RESET, WireEnd.offBoard("a power-on reset circuit"));
            case "/CS1" ->
                isSpi()
                        ? spi(Signal.CS, "CE" + wiring.spiChipSelect())
                        : WireEnd.of(wiring, Signal.CS, WireEnd.GROUND.because("always selected"));
            case "/WR" ->
                WireEnd.of(wiring, Signal.WR, isSpi() ? high.because("unused") : WireEnd.GROUND.because("write only"));
            case "/RD" -> WireEnd.of(wiring, Signal.RD, high.because("unused"));
            case "SI" -> spi(Signal.SI, "MOSI");
            case "SCL" -> spi(Signal.SCL, "SCLK");
            case "D6" -> isSpi() ? endOf("SCL") : data(name);
            case "D7" -> isSpi() ? endOf("SI") : data(name);
            case "D0", "D1", "D2", "D3", "D4", "D5" -> data(name);
            case "P/S" -> isSpi() ? WireEnd.GROUND.because("serial") : high.because("parallel");
            case "C86" ->
                wiring.bus() == BusKind.PARALLEL_6800
                        ? high.because("6800")
                        : WireEnd.GROUND.because(isSpi() ? "unused" : "8080");
            case "IRS" -> hasDivider() ? WireEnd.GROUND.because("external divider") : high.because("internal divider");
            case "/HPM" -> WireEnd.GROUND.because("high power");
            case "VR" -> hasDivider() ? WireEnd.offBoard("Ra to ground, Rb to V0") : WireEnd.OPEN;
            default -> pump(name);
        };
    }

    private WireEnd data(String name) {
        return WireEnd.of(wiring, Signal.valueOf(name), WireEnd.supply(module).because("unused"));
    }

    private WireEnd spi(Signal bitBanged, String role) {
        Map<String, Integer> lines = PiHeader.spi(wiring.spiBus(), wiring.spiChipSelect());
        return WireEnd.of(wiring, bitBanged, WireEnd.ofBus("SPI" + wiring.spiBus(), role, lines));
    }

    private WireEnd pump(String name) {
        return switch (name) {
            case "V0", "V1", "V2", "V3", "V4" -> WireEnd.offBoard("C2 to ground");
            case "VOUT" -> WireEnd.offBoard("C1 to ground");
            case "CAP1P" -> stage(2, "CAP1N");
            case "CAP2P" -> stage(3, "CAP2N");
            case "CAP3P" -> stage(4, "CAP1N");
            case "CAP4P" -> stage(5, "CAP2N");
            case "CAP1N" -> stage(2, module.booster() >= 4 ? "CAP1P, and another to CAP3P" : "CAP1P");
            case "CAP2N" -> stage(3, module.booster() >= 5 ? "CAP2P, and another to CAP4P" : "CAP2P");
            default -> WireEnd.offBoard("see the datasheet");
        };
    }

    private WireEnd stage(int fromBooster, String otherEnd) {
        return module.booster() >= fromBooster ? WireEnd.offBoard("C1 to " + otherEnd) : WireEnd.OPEN;
    }

    private void addCapacitors(WiringSheet sheet) {
        int stages = (int) Stream.of("CAP1P", "CAP2P", "CAP3P", "CAP4P")
                .limit(module.booster() - 1L)
                .filter(module.pinout()::contains)
                .count();
        sheet.part(stages + 1, "C1, ceramic capacitor, 1 to 4.7 µF, 25 V");
        sheet.part(5, "C2, ceramic capacitor, 0.47 to 1 µF, 25 V, all alike");
        double vdd = WireEnd.needsRegulator(module) ? module.supply().value() : HEADER_VOLTS;
        sheet.note("Without the capacitors the glass stays blank. With them VOUT reaches "
                + new Volts((stages + 1) * vdd) + ".");
        if (stages + 1 < module.booster()) {
            sheet.note("Warning: this module's pins allow a booster of " + (stages + 1)
                    + " at most; set booster to that.");
        } else if (stages < 3) {
            sheet.note(
                    "Below 4x, the booster's unused CAP pins may have to be joined to VOUT; follow the step-up drawing in the controller's datasheet.");
        }
        sheet.note(
                "Only the datasheet's drawing shows which end is pin 1, the connector's pitch, and which of the backlight's contacts is which."
                        + " Find them there first: a connector that is turned round puts the supply on the wrong pins.");
    }

    private void addUnnumbered(WiringSheet sheet) {
        if (module.wiring().backlightChip().isPresent()) {
            sheet.note(
                    "This module plugs onto the header, and has all its parts. The table shows the pins that it takes.");
            return;
        }
        sheet.note("No datasheet gives this panel's pin numbers, so go by the names on its board. A0 may be marked"
                + " RS or DC, /RES may be RST, and SI may be SDA or MOSI.");
        if (module.family() != GraphicFamily.ST7565) {
            sheet.note(
                    "A board sets the bus and carries the capacitors. For bare glass, take both from its datasheet.");
            return;
        }
        if (isSpi()) {
            addRows(sheet, "/WR", "/RD");
        }
        addRows(sheet, "P/S", "C86", "IRS", "/HPM");
        sheet.note(
                "Tie the straps (P/S, C86, IRS, /HPM) that the board brings out; it has set the others. If it brings out VOUT and V0 to V4,"
                        + " it needs 25 V capacitors too: 1 µF from each of those to ground, and 1 µF across CAP1P-CAP1N, CAP2P-CAP2N and CAP3P-CAP1N.");
    }

    private void addSupply(WiringSheet sheet) {
        if (WireEnd.needsRegulator(module)) {
            sheet.part(1, "regulator that gives " + module.supply() + " at most");
            sheet.part(1, "level shifter from 3.3 V to " + module.supply() + ", for every signal");
            sheet.note(
                    "Warning: feed VDD from the regulator, and never from the header's 3.3 V, which the booster would make into "
                            + new Volts(module.booster() * HEADER_VOLTS)
                            + ". The inputs take only 0.3 V more than VDD, hence the level shifter.");
        } else {
            sheet.note("The module runs on the header's 3.3 V. Never give it 5 V.");
        }
        if (hasDivider()) {
            sheet.part(
                    2,
                    "resistor, Ra and Rb, such that 1 + Rb/Ra is "
                            + Decimals.of(module.externalDivider().orElseThrow(), 2)
                            + "; keep their leads to VR short");
        }
        for (Signal signal : List.of(Signal.RESET, Signal.CS)) {
            int bcm = wiring.pin(signal).map(pin -> PiHeader.bcm(pin).orElse(0)).orElse(0);
            if (bcm > LAST_PULLED_UP) {
                sheet.note("BCM " + bcm + " pulls down when no program holds it, so the picture may be lost. Move "
                        + signal.nameOn(wiring.bus()) + " to BCM 0 to 8, or add 10 kΩ to 3.3 V.");
            }
        }
    }
}
