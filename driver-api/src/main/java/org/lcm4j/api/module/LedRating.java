package org.lcm4j.api.module;

import java.util.List;
import java.util.Objects;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.internal.Checks;

/** What a module's backlight may take. Immutable. */
public final class LedRating {
    private final Milliamps rated;
    private final Milliamps perColour;
    private final Milliamps peak;
    private final Milliamps circuit;
    private final Celsius knee;
    private final double slope;
    private final List<Double> luminances;

    private LedRating(
            Milliamps rated,
            Milliamps perColour,
            Milliamps peak,
            Milliamps circuit,
            Celsius knee,
            double slope,
            List<Double> luminances) {
        this.rated = rated;
        this.perColour = perColour;
        this.peak = peak;
        this.circuit = circuit;
        this.knee = knee;
        this.slope = slope;
        this.luminances = luminances;
    }

    /** Describes a white backlight that may take this current at every temperature, and no more at any instant. */
    public static LedRating of(Milliamps rated) {
        Checks.range("a backlight's rated current in mA", rated.value(), 1, 2000);
        return new LedRating(rated, rated, rated, rated, new Celsius(25), 0, List.of());
    }

    /** Lowers the limit by so many milliamps for each degree above {@code knee}. */
    public LedRating withDerating(Celsius knee, double milliampsPerDegree) {
        Objects.requireNonNull(knee, "knee");
        Checks.range("the derating slope in mA per degree", milliampsPerDegree, 0, 100);
        return new LedRating(rated, perColour, peak, circuit, knee, milliampsPerDegree, luminances);
    }

    /** States the absolute maximum, which no circuit may exceed even while it is dimmed. */
    public LedRating withPeak(Milliamps peak) {
        Checks.range("a backlight's absolute maximum in mA", peak.value(), rated.value(), 5000);
        return new LedRating(rated, perColour, peak, circuit, knee, slope, luminances);
    }

    /** States what the module draws through a series resistor of its own. */
    public LedRating withCircuit(Milliamps circuit) {
        Checks.range("a backlight's own current in mA", circuit.value(), 1, 5000);
        return new LedRating(rated, perColour, peak, circuit, knee, slope, luminances);
    }

    /** Makes it an RGB backlight, given each colour's luminance at one current. The limit is on the three's sum. */
    public LedRating withRgbLuminances(double red, double green, double blue) {
        List<Double> given = List.of(red, green, blue);
        for (double luminance : given) {
            Checks.range("a luminance", luminance, 0.001, 1e6);
        }
        return new LedRating(rated, perColour, peak, circuit, knee, slope, given);
    }

    /** Limits the average current of each colour of an RGB backlight. Unless set, one colour may take it all. */
    public LedRating withRatedPerColour(Milliamps perColour) {
        Checks.range("a colour's rated current in mA", perColour.value(), 1, rated.value());
        return new LedRating(rated, perColour, peak, circuit, knee, slope, luminances);
    }

    /** Returns the greatest average current at a temperature. */
    public Milliamps limitAt(Celsius temperature) {
        double degreesOver = Math.max(0, temperature.value() - knee.value());
        return new Milliamps(Math.max(0, rated.value() - slope * degreesOver));
    }

    /** Returns the limit in the cool. */
    public Milliamps rated() {
        return rated;
    }

    /** Returns the limit of one colour in the cool. */
    public Milliamps ratedPerColour() {
        return perColour;
    }

    /** Returns the absolute maximum; the rated current where none is published. */
    public Milliamps peak() {
        return peak;
    }

    /** Returns the current at full duty that is assumed unless the wiring states one. */
    public Milliamps circuit() {
        return circuit;
    }

    /** Returns by how many milliamps the limit falls for each degree; 0 where no slope is published. */
    public double slope() {
        return slope;
    }

    /** Returns the luminances of red, green and blue, or nothing for a white backlight. */
    public List<Double> rgbLuminances() {
        return luminances;
    }

    /** Returns whether the backlight has three colours. */
    public boolean isRgb() {
        return !luminances.isEmpty();
    }
}
