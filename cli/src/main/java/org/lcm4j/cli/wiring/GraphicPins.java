package org.lcm4j.cli.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.pins.PiHeader;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** An ST7565 module's pins: its bus, the straps that choose that bus, and the capacitors of its charge pump. */
record GraphicPins(GraphicModule module, Wiring wiring) implements ModulePins {
    private static final int LAST_PULLED_UP = 8;

    @Override
    public List<String> names() {
        if (areNumbered()) {
            return module.pinout();
        }
        String bus = isSpi() ? "SCL SI" : "/WR /RD D0 D1 D2 D3 D4 D5 D6 D7";
        return List.of(("VDD VSS /CS1 /RES A0 " + bus).split(" ", -1));
    }

    @Override
    public boolean areNumbered() {
        return !module.pinout().isEmpty();
    }

    private boolean isSpi() {
        return wiring.bus() == BusKind.SPI;
    }

    private boolean hasDivider() {
        return module.externalDivider().isPresent();
    }

    @Override
    public WireEnd endOf(String name) {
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

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (areNumbered()) {
            notes.add(
                    "Capacitors: each C1 is 1 to 4.7 µF, and the five C2 are 0.47 to 1 µF and alike. Use ones rated for"
                            + " 25 V: VOUT reaches " + new Volts(module.booster() * 3.3)
                            + ". Without them the glass stays blank.");
        } else {
            notes.add("No datasheet gives this panel's pin numbers, so go by the names on its board. A0 may be marked"
                    + " RS or DC, and SI may be SDA or MOSI.");
        }
        if (module.supply().value() < 3.3) {
            notes.add("The module is specified at " + module.supply() + " and takes 3.3 V at most. Never give it 5 V.");
        }
        if (hasDivider()) {
            notes.add("Divider: choose Ra and Rb so that 1 + Rb/Ra is "
                    + Decimals.of(module.externalDivider().orElseThrow(), 2) + ", and keep the lead to VR short.");
        }
        for (Signal signal : List.of(Signal.RESET, Signal.CS)) {
            if (wiring.pin(signal)
                    .filter(pin -> PiHeader.bcm(pin).orElse(0) > LAST_PULLED_UP)
                    .isPresent()) {
                notes.add("BCM " + wiring.pin(signal).orElseThrow()
                        + " pulls down when no program holds it, so the picture" + " may be lost. Move "
                        + signal.nameOn(wiring.bus()) + " to BCM 0 to 8, or add 10 kΩ to 3.3 V.");
            }
        }
        return notes;
    }
}
