package org.lcm4j.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.pins.BacklightChannels;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** The backlight and its circuit: a chip, PWM, a switch, or PWM and a switch. With none, it is lit until PWM runs. */
final class Leds {
    private final Wiring wiring;
    private final LedRating rating;
    private final double fullMilliamps;
    private final double[] duties;
    private final boolean[] dead;
    final ModuleModel.MinMaxMeter milliamps = new ModuleModel.MinMaxMeter();
    private final boolean hasChip;
    private boolean switchedOn;
    private boolean dimmedApart;

    Leds(LedRating rating, Wiring wiring) {
        this.wiring = wiring;
        this.rating = rating;
        fullMilliamps = wiring.backlightCurrent().orElse(rating.circuit()).value();
        hasChip = wiring.backlightChip().isPresent() || wiring.backpack().equals(Optional.of(Backpack.MCP23017));
        duties = new double[hasChip || rating.isRgb() || wiring.backlightPwm().size() == 3 ? 3 : 1];
        dead = new boolean[duties.length];
        Arrays.fill(duties, wiring.backlightPwm().isEmpty() && !hasChip ? 1 : 0);
        switchedOn = wiring.pin(Signal.BACKLIGHT).isEmpty();
        measure();
        milliamps.reset();
    }

    void switchAt(boolean high) {
        switchedOn = high != wiring.isBacklightActiveLow();
        measure();
    }

    void pwmAt(PwmChannel channel, double highShare) {
        List<PwmChannel> channels = hasChip ? List.of() : BacklightChannels.of(rating, wiring);
        dimmedApart |= channels.size() == 3 && channels.contains(channel);
        for (int led = 0; led < duties.length && !channels.isEmpty(); led++) {
            if (channels.get(led % channels.size()).equals(channel)) {
                duties[led] = wiring.isBacklightActiveLow() ? 1 - highShare : highShare;
            }
        }
        measure();
    }

    void setByChip(double... redGreenBlue) {
        System.arraycopy(redGreenBlue, 0, duties, 0, duties.length);
        measure();
    }

    void kill(int led) {
        dead[Checks.range("the backlight's LED", led, 0, dead.length - 1)] = true;
        measure();
    }

    void mend() {
        Arrays.fill(dead, false);
        measure();
    }

    List<Double> duties() {
        List<Double> lit = new ArrayList<>();
        for (int led = 0; led < duties.length; led++) {
            lit.add(duty(led));
        }
        return List.copyOf(lit);
    }

    /** Returns each LED's light, where 1 is all that the rating allows, and equal figures are white. */
    List<Double> light() {
        // Colours that cannot be dimmed apart are taken to be balanced by their resistors.
        boolean unbalanced = rating.isRgb() && dimmedApart;
        double[] light = new double[duties.length];
        double brightest = 0;
        double total = 0;
        double most = 0;
        for (int led = 0; led < light.length; led++) {
            light[led] = duty(led) * (unbalanced ? rating.rgbLuminances().get(led) / whiteShare(led) : 1);
            brightest = Math.max(brightest, light[led]);
            total += duty(led);
            most = Math.max(most, duty(led));
        }
        double share = Math.max(
                total / rating.rated().value(), most / rating.ratedPerColour().value());
        double level = Math.min(1, share * fullMilliamps);
        List<Double> scaled = new ArrayList<>();
        for (double each : light) {
            scaled.add(brightest == 0 ? 0 : level * each / brightest);
        }
        return scaled;
    }

    // The luminance that each sRGB primary brings to white.
    private static double whiteShare(int led) {
        return led == 0 ? 0.2126 : led == 1 ? 0.7152 : 0.0722;
    }

    private double duty(int led) {
        return switchedOn && !dead[led] ? duties[led] : 0;
    }

    private void measure() {
        double total = 0;
        for (int led = 0; led < duties.length; led++) {
            total += duty(led) * fullMilliamps;
        }
        milliamps.set(total);
    }
}
