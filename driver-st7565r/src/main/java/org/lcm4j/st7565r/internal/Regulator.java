package org.lcm4j.st7565r.internal;

import java.util.ArrayList;
import java.util.List;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.VopCurve;

/** The V0 regulator's arithmetic: which ratio and volume give a voltage, and which voltages are out of reach. */
final class Regulator {
    private static final double MIN_VOUT = 6;
    private static final double MIN_V0 = 4;
    private static final int MAX_RATIO = 7;
    private static final int MAX_VOLUME = 63;
    private static final int MID_VOLUME = 32;
    // More than half a step of volume, which gives the hysteresis, and less than the 0.05 V that is promised.
    private static final double TOLERANCE_VOLTS = 0.048;
    // Rounding to a step of volume must not carry V0 up to VOUT.
    private static final double HEADROOM_VOLTS = 0.1;

    // Well past any datasheet's window, and short of what ages the liquid crystal.
    private static final double GREATEST_TRIM_SHARE = 0.1;

    private final GraphicModule module;
    private final double ceiling;

    record RatioAndVolume(int ratio, int volume) {
        boolean sameAs(RatioAndVolume other) {
            return ratio == other.ratio && volume == other.volume;
        }
    }

    Regulator(GraphicModule module) {
        this.module = module;
        Checks.range("the supply of a graphic module in volts", module.supply().value(), 1.8, 3.6);
        ChipRatings chip = ChipRatings.of(module.family());
        double vout = module.booster() * module.supply().value();
        if (!hasVout()) {
            checkBuiltInPump();
        } else if (vout > chip.maxVolts() || vout < MIN_VOUT) {
            throw new IllegalArgumentException(
                    "a " + module.booster() + "x booster on " + module.supply() + " makes VOUT " + new Volts(vout)
                            + ", but it must be 6 to 13.5 V; change the booster or the supply");
        }
        ceiling = Math.min(vout, chip.maxVolts());
        module.volume().ifPresent(this::checkRegisters);
    }

    private void checkRegisters(int volume) {
        RatioAndVolume given = new RatioAndVolume(module.ratio().orElse(0), volume);
        boolean isTooHigh = volts(given, module.coldest()) > ceiling - HEADROOM_VOLTS;
        Celsius worst = isTooHigh ? module.coldest() : module.hottest();
        if (isTooHigh || volts(given, worst) < MIN_V0 + HEADROOM_VOLTS) {
            throw new IllegalArgumentException((module.ratio().isPresent() ? "ratio " + given.ratio : "the divider")
                    + " and volume " + volume + " give " + new Volts(volts(given, worst)) + " at " + worst + ", but "
                    + module + " can take " + new Volts(MIN_V0 + HEADROOM_VOLTS) + " to "
                    + new Volts(ceiling - HEADROOM_VOLTS) + "; " + (isTooHigh ? "lower" : "raise") + " one of them");
        }
    }

    private boolean hasVout() {
        return module.family() == GraphicFamily.ST7565;
    }

    /** The relatives have their pump's capacitors and their divider on the chip. */
    private void checkBuiltInPump() {
        boolean selectable = module.family() == GraphicFamily.ST7567;
        if (module.booster() != 4 && !(selectable && module.booster() == 5)) {
            throw new IllegalArgumentException("the " + module.family() + " has no " + module.booster() + "x booster; "
                    + (selectable ? "use 4 or 5" : "it sets its own, so leave booster out"));
        }
        if (module.externalDivider().isPresent()) {
            throw new IllegalArgumentException(
                    "the " + module.family() + " takes no external divider; leave divider out");
        }
    }

    /** Refuses a trim that is out of the regulator's reach, or more than the glass should get. */
    void check(Volts trim, Celsius present) {
        double most = greatestTrim();
        if (Math.abs(trim.value()) > most + 1e-9) {
            double vop = module.vop().at(present).typical();
            throw new IllegalArgumentException("a drive voltage of " + new Volts(vop + trim.value())
                    + " is more than 10 % off the datasheet's curve: " + module + " can take "
                    + new Volts(Math.ceil((vop - most) * 100 - 1e-6) / 100) + " to "
                    + new Volts(Math.floor((vop + most) * 100 + 1e-6) / 100)
                    + " at " + present);
        }
        checkReach(trim, present);
    }

    /** Returns how far a datasheet's curve may be trimmed either way. Other panels' figures are too vague for a limit. */
    double greatestTrim() {
        double lowest = Double.POSITIVE_INFINITY;
        for (VopCurve.Point point : module.isFromDatasheet() ? module.vop().points() : List.<VopCurve.Point>of()) {
            lowest = Math.min(lowest, point.typical());
        }
        return Math.floor(lowest * GREATEST_TRIM_SHARE * 100 + 1e-6) / 100;
    }

    /** The trims that keep the curve within reach all over the operating range. */
    private record Reach(double least, double most) {}

    private Reach reach() {
        List<Celsius> corners = new ArrayList<>(List.of(module.coldest(), module.hottest()));
        for (VopCurve.Point point : module.vop().points()) {
            corners.add(withinRange(new Celsius(point.celsius())));
        }
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (Celsius corner : corners) {
            double vop = module.vop().at(corner).typical();
            least = Math.max(least, Math.max(MIN_V0 + HEADROOM_VOLTS, volts(new RatioAndVolume(0, 0), corner)) - vop);
            most = Math.min(
                    most,
                    Math.min(ceiling - HEADROOM_VOLTS, volts(new RatioAndVolume(MAX_RATIO, MAX_VOLUME), corner)) - vop);
        }
        if (least > most) {
            throw new IllegalArgumentException("the regulator cannot follow the drive voltage of " + module + " below "
                    + (hasVout() ? "a VOUT of " : "") + new Volts(ceiling)
                    + ", whatever the trim; check the divider and the booster");
        }
        return new Reach(least, most);
    }

    double nearestInReach(Volts trim) {
        Reach reach = reach();
        return Math.max(reach.least - 1e-9, Math.min(reach.most + 1e-9, trim.value()));
    }

    void checkReach(Volts trim, Celsius present) {
        if (nearestInReach(trim) != trim.value()) {
            Reach reach = reach();
            double vop = module.vop().at(present).typical();
            // Rounded inwards, so that both ends as printed are accepted.
            Volts lowest = new Volts(Math.ceil((vop + reach.least) * 100) / 100);
            Volts highest = new Volts(Math.floor((vop + reach.most) * 100) / 100);
            throw new IllegalArgumentException("a drive voltage of " + new Volts(vop + trim.value())
                    + " is out of reach: with " + (hasVout() ? "VOUT at " : "a limit of ") + new Volts(ceiling) + ", "
                    + module + " can take " + lowest
                    + " to " + highest + " at " + present);
        }
    }

    /** Returns the setting for a voltage that leaves the volume nearest its middle, with room to trim either way. */
    RatioAndVolume centred(double target, Celsius temperature) {
        int best = 0;
        for (int ratio = 1; ratio <= MAX_RATIO; ratio++) {
            if (Math.abs(volumeFor(target, ratio, temperature) - MID_VOLUME)
                    < Math.abs(volumeFor(target, best, temperature) - MID_VOLUME)) {
                best = ratio;
            }
        }
        int preferred = module.ratio().orElse(best);
        return nearest(target, reaches(target, preferred, temperature) ? preferred : best, temperature);
    }

    /** Returns the present setting while it is close enough, and otherwise {@link #retuned}. */
    RatioAndVolume followed(RatioAndVolume present, double target, Celsius temperature) {
        boolean closeEnough = Math.abs(volts(present, temperature) - target) <= TOLERANCE_VOLTS;
        return closeEnough ? present : retuned(present, target, temperature);
    }

    /** Returns the nearest setting, on the module's own ratio or else the present one, while that reaches. */
    RatioAndVolume retuned(RatioAndVolume present, double target, Celsius temperature) {
        return module.ratio().isEmpty() && reaches(target, present.ratio, temperature)
                ? nearest(target, present.ratio, temperature)
                : centred(target, temperature);
    }

    double volts(RatioAndVolume setting, Celsius temperature) {
        return module.driveVoltage(setting.ratio, setting.volume, temperature).value();
    }

    private boolean reaches(double target, int ratio, Celsius temperature) {
        long volume = Math.round(volumeFor(target, ratio, temperature));
        return volume >= 0 && volume <= MAX_VOLUME;
    }

    private RatioAndVolume nearest(double target, int ratio, Celsius temperature) {
        long volume = Math.round(volumeFor(target, ratio, temperature));
        return new RatioAndVolume(ratio, (int) Math.max(0, Math.min(MAX_VOLUME, volume)));
    }

    private double volumeFor(double target, int ratio, Celsius temperature) {
        return target
                        * 162
                        / module.driveVoltage(ratio, MAX_VOLUME, temperature).value()
                - 99;
    }

    private Celsius withinRange(Celsius temperature) {
        double value = Math.min(module.hottest().value(), temperature.value());
        return new Celsius(Math.max(module.coldest().value(), value));
    }
}
