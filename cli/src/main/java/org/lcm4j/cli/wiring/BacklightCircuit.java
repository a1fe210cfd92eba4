package org.lcm4j.cli.wiring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.pins.BacklightChannels;
import org.lcm4j.api.internal.pins.PiHeader;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** What goes between the board and a module's LED. */
public record BacklightCircuit(LcdModule module, Wiring wiring) {
    private static final double SUPPLY_VOLTS = 5;
    private static final int[] E12 = {10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82};
    private static final List<String> COLOURS = List.of("red", "green", "blue");

    // The least that each datasheet gives, at which a resistor passes the most.
    private static final Map<String, Double> FORWARD_VOLTS =
            Map.of("amg12864r2", 2.9, "cgg128064cf02", 3.0, "ge-o12864a1", 3.4);

    /** Returns whether the wiring names PWM or a switch. Only then does opening the display light the LED. */
    public static boolean isNamed(Wiring wiring) {
        return !wiring.backlightPwm().isEmpty() || wiring.pin(Signal.BACKLIGHT).isPresent();
    }

    /** Returns what to do about a backlight that is on the default channels, and that the wiring does not name. */
    public String howToLight() {
        String channels = channels().stream().map(PwmChannel::toString).collect(Collectors.joining(","));
        return "set backlight-pwm to " + channels
                + ", as 'pwm' in 'lcmctl setup' does; or run 'lcmctl backlight on' after each boot";
    }

    List<PwmChannel> channels() {
        return BacklightChannels.of(module.backlight(), wiring);
    }

    /** Returns the lines that work its transistors, by the name of each. */
    Map<String, WireEnd> leads() {
        Map<String, WireEnd> leads = new LinkedHashMap<>();
        List<PwmChannel> channels = channels();
        for (int i = 0; i < channels.size(); i++) {
            String goesTo = "PWM " + PlainText.forTerminal(channels.get(i).toString()) + ", by a transistor";
            leads.put(
                    channels.size() == 1 ? "LED" : "LED " + COLOURS.get(i),
                    WireEnd.line(goesTo, PiHeader.pwm(channels.get(i))));
        }
        if (channels.isEmpty() && wiring.bus() != BusKind.I2C) {
            leads.put("LED", WireEnd.of(wiring, Signal.BACKLIGHT, WireEnd.OPEN));
        }
        return leads;
    }

    List<String> notes() {
        if (leads().isEmpty()) {
            return List.of("Backlight: the backpack switches it on and off, and cannot dim it.");
        }
        List<String> notes = new ArrayList<>();
        notes.add("Backlight: a GPIO pin cannot carry its current. " + current() + " Switch the "
                + (wiring.isBacklightActiveLow()
                        ? "LED with a stage that conducts while the pin is low."
                        : "cathode to ground with a logic-level MOSFET, its gate on the pin."));
        if (!isNamed(wiring)) {
            boolean negative = module.glass().polarity() == Polarity.NEGATIVE;
            notes.add("Wired like that, the backlight stays dark"
                    + (negative ? ", and this glass shows nothing without it" : "") + ". To light it, " + howToLight()
                    + ".");
        }
        if (channels().stream().anyMatch(channel -> PiHeader.pwm(channel).isPresent() && channel.channel() > 1)) {
            notes.add("Only a Pi 5 has PWM channels 2 and 3; hand their pins to it with 'pinctrl set 18 a3' and"
                    + " 'pinctrl set 19 a3'. On an older Pi, add 'dtoverlay=pwm-gpio,gpio=N' for the pin, and name the"
                    + " chip that appears in --backlight-pwm.");
        }
        return notes;
    }

    private String current() {
        LedRating rating = module.backlight();
        Milliamps wanted = wiring.backlightCurrent().orElse(rating.circuit());
        if (rating.circuit().value() > rating.rated().value()) {
            return "The module's own resistor passes " + rating.circuit() + " from 5 V, more than the " + rating.rated()
                    + " that the LED may average, so PWM is what keeps it within its limit.";
        }
        String limited = "Feed " + (rating.isRgb() ? "each colour" : "it") + " from 5 V through a resistor that passes "
                + wanted + " at most";
        Double forward = FORWARD_VOLTS.get(module.id());
        if (forward == null) {
            return limited + ".";
        }
        double amps = wanted.value() / 1000;
        double drop = SUPPLY_VOLTS - forward;
        return limited + ": " + standardResistor(drop / amps) + " Ω, " + (drop * amps > 0.1 ? "0.25" : "0.125") + " W.";
    }

    private static long standardResistor(double leastOhms) {
        for (long decade = 1; ; decade *= 10) {
            for (int value : E12) {
                if (value * decade >= leastOhms) {
                    return value * decade;
                }
            }
        }
    }
}
