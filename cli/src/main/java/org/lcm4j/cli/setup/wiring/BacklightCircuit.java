package org.lcm4j.cli.setup.wiring;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.header.PiHeader;
import org.lcm4j.api.internal.pins.BacklightChannels;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** What goes between the board and a module's LED. */
public record BacklightCircuit(LcdModule module, Wiring wiring) {
    private static final double SUPPLY_VOLTS = 5;
    private static final double LEAST_MILLIAMPS = 1;
    private static final int[] E12 = {10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82};
    private static final List<String> COLOURS = List.of("red", "green", "blue");

    // The least forward voltage that each datasheet gives, at which a resistor passes the most.
    private static final Map<String, Double> FORWARD_VOLTS =
            Map.of("amg12864r2", 2.9, "cgg128064cf02", 3.0, "ge-o12864a1", 3.4, "64128k-rgb", 2.6);

    // A red LED's is the lowest of any colour, so it also stands in for one that is not known.
    private static final double RED_VOLTS = 1.8;

    /** Returns whether the module has a backlight at all. */
    public static boolean exists(LcdModule module) {
        return !(module instanceof CharacterModule cells && cells.controller() == CharacterController.WS0010);
    }

    /** Returns whether the module, as wired, gives lcmctl no hold on any backlight that it may have. */
    public boolean isUndriven() {
        return !exists(module)
                || (wiring.hasBuiltInI2c()
                        && wiring.backlightChip().isEmpty()
                        && channels().isEmpty());
    }

    /** Returns whether there is nothing to choose: no backlight, or one with its own chip or its own colour switches. */
    public boolean isFixed() {
        return !exists(module)
                || (wiring.backlightPwm().isEmpty()
                        && wiring.pin(Signal.BACKLIGHT).isEmpty()
                        && channels().isEmpty());
    }

    /** Returns whether the wiring says what drives the LED. Only then does opening the display light it. */
    public boolean isNamed() {
        return isFixed()
                || !wiring.backlightPwm().isEmpty()
                || wiring.pin(Signal.BACKLIGHT).isPresent();
    }

    /** Returns what to do about a backlight that is on the default channels, and that the wiring does not name. */
    public String howToLight() {
        String channels = channels().stream().map(PwmChannel::toString).collect(Collectors.joining(","));
        return "set backlight-pwm to " + channels
                + ", as 'pwm' in 'lcmctl setup' does; 'lcmctl backlight on' lasts only until the next boot";
    }

    /** Returns the PWM channels that the wiring names, or else the default ones, if it has no other way to the LED. */
    public List<PwmChannel> channels() {
        return exists(module) ? BacklightChannels.of(module.backlight(), wiring) : List.of();
    }

    /** Returns the current, for each colour, that the parts list gives. A switch cannot dim, so it gets the hot limit. */
    public Milliamps current() {
        LedRating rating = module.backlight();
        double stated = wiring.backlightCurrent().orElse(rating.circuit()).value();
        double most = rating.isRgb() ? rating.ratedPerColour().value() : stated;
        if (channels().isEmpty() && !hasOwnResistor()) {
            most = Math.min(most, rating.limitAt(module.hottest()).value() / (rating.isRgb() ? 3 : 1));
        }
        // In whole hundredths, as setup saves it.
        return new Milliamps(Math.max(LEAST_MILLIAMPS, Math.floor(Math.min(stated, most) * 100 + 1e-6) / 100));
    }

    private boolean hasOwnResistor() {
        return module.backlight().circuit().value() > module.backlight().rated().value();
    }

    private boolean hasTransistor() {
        return !channels().isEmpty() || (!isFixed() && wiring.backpack().isEmpty());
    }

    WireEnd anode() {
        return WireEnd.FIVE_VOLTS.because(hasOwnResistor() ? "see the backlight" : "through the resistor");
    }

    WireEnd cathode() {
        return WireEnd.offBoard(hasTransistor() ? "the backlight's transistor" : "the backpack's LEDK");
    }

    void addTo(WiringSheet sheet) {
        if (wiring.backlightChip().isPresent() && wiring.backpack().isEmpty()) {
            Stream.of("SDA", "SCL").forEach(role -> sheet.row("LED " + role, WireEnd.i2c(wiring, role)));
        }
        if (hasTransistor()) {
            addTransistors(sheet);
        } else if (exists(module) && isUndriven()) {
            sheet.note("Backlight: I2C does not reach it. If the module has one with pins of its own, set backlight-pwm"
                    + " to dim it, and this guide shows the circuit.");
        } else if (exists(module)) {
            sheet.note(
                    wiring.backlightChip().isPresent()
                            ? "Backlight: a chip on the module dims each colour, over I2C."
                            : "Backlight: the backpack switches " + (isFixed() ? "each colour" : "it")
                                    + " on and off, and cannot dim it.");
        }
        // A backpack that does not fit the module's pins is wired to them by hand, and so is the LED.
        if (hasTransistor() || (!isFixed() && wiring.pin(Signal.E2).isPresent())) {
            addResistors(sheet);
        }
        addHeatNote(sheet);
        if (!isNamed()) {
            boolean negative = module.glass().polarity() == Polarity.NEGATIVE;
            sheet.note("Wired like that, the backlight stays dark"
                    + (negative ? ", and this glass shows nothing without it" : "") + ". To light it, " + howToLight()
                    + ".");
        }
    }

    private void addHeatNote(WiringSheet sheet) {
        LedRating rating = module.backlight();
        if (isFixed() || rating.slope() == 0) {
            return;
        }
        String limit = "At " + module.hottest() + " the LED may take only " + rating.limitAt(module.hottest()) + ". ";
        if (!channels().isEmpty()) {
            sheet.note(limit + "PWM holds it to that, unless ambient is set or a sensor is being followed.");
        } else if (hasOwnResistor()) {
            sheet.note(limit + "A switch cannot dim it, so in a warm place use PWM, or set a sensor to turn it off.");
        } else {
            sheet.note(limit + "A switch cannot dim it, so the resistor is sized for that.");
        }
    }

    private void addTransistors(WiringSheet sheet) {
        List<PwmChannel> channels = channels();
        for (int i = 0; i < channels.size(); i++) {
            sheet.row(
                    channels.size() == 1 ? "LED" : "LED " + COLOURS.get(i),
                    WireEnd.line("PWM " + channels.get(i) + ", by a transistor", PiHeader.pwm(channels.get(i))));
        }
        if (channels.isEmpty()) {
            sheet.row("LED", WireEnd.of(wiring, Signal.BACKLIGHT, WireEnd.OPEN));
        }
        int count = Math.max(1, channels.size());
        if (wiring.isBacklightActiveLow()) {
            sheet.part(count, "driver stage that conducts while its pin is low, and keeps 5 V away from that pin");
        } else {
            sheet.part(count, "N-channel MOSFET that is on at 2.5 V, such as an AO3400 or IRLML2502");
            sheet.part(count, "resistor, 100 Ω, from the pin to the gate");
            sheet.part(count, "resistor, 100 kΩ, from the gate to ground");
        }
        sheet.note("Backlight: a GPIO pin cannot carry its current. Feed the anode from 5 V"
                + (wiring.isBacklightActiveLow()
                        ? "."
                        : ", and join the cathode to the MOSFET's drain, and its source to ground.")
                + (module.backlight().isRgb()
                        ? " That is for colours that share their anode, each with a resistor at its cathode;"
                                + " if the drawing shows a shared cathode, switch the anodes instead."
                        : "")
                + (wiring.backpack().isPresent() && !wiring.hasBuiltInI2c()
                        ? " Take the LED off the backpack's own switch first."
                        : ""));
    }

    private void addResistors(WiringSheet sheet) {
        LedRating rating = module.backlight();
        if (hasOwnResistor()) {
            sheet.note("The module's own resistor passes " + rating.circuit() + " from 5 V, more than the "
                    + rating.rated() + " that the LED may average, so only PWM keeps it within its limit.");
            return;
        }
        double forward = FORWARD_VOLTS.getOrDefault(module.id(), RED_VOLTS);
        if (rating.isRgb()) {
            sheet.part(1, "resistor for red, " + resistor(RED_VOLTS));
            sheet.part(2, "resistor for green and for blue, " + resistor(forward));
        } else {
            sheet.part(1, "resistor for the LED, " + resistor(forward));
        }
        if (!FORWARD_VOLTS.containsKey(module.id())) {
            sheet.note("No datasheet gives this LED's figures, so its resistor is safe for any LED, and may be dim."
                    + " If the board has a resistor of its own, follow the board's print instead.");
        }
        Milliamps assumed = wiring.backlightCurrent().orElse(rating.circuit());
        if (assumed.value() - current().value() >= 0.01) {
            sheet.note("With these resistors, set backlight-current to "
                    + Decimals.of(current().value(), 2) + ", as 'lcmctl setup' does. Until then " + assumed
                    + " is assumed, and the light "
                    + (channels().isEmpty() ? "may be switched off needlessly." : "is dimmer than it may be."));
        }
    }

    private String resistor(double forwardVolts) {
        double amps = current().value() / 1000;
        double drop = SUPPLY_VOLTS - forwardVolts;
        // Twice the power that it takes, so that it stays cool.
        double watts = Math.max(0.125, Math.pow(2, Math.ceil(Math.log(2 * drop * amps) / Math.log(2))));
        return "to pass " + current() + " at most: " + standardResistor(drop / amps) + " Ω, " + Decimals.of(watts, 3)
                + " W";
    }

    private static long standardResistor(double leastOhms) {
        for (long decade = 1; ; decade *= 10) {
            for (int value : E12) {
                if (value * decade >= leastOhms - 1e-6) {
                    return value * decade;
                }
            }
        }
    }
}
