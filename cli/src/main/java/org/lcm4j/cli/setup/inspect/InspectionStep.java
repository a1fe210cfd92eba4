package org.lcm4j.cli.setup.inspect;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.module.VopCurve;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.picture.TestPattern;
import org.lcm4j.cli.setup.wiring.BacklightCircuit;

/** One thing that the operator is shown. */
enum InspectionStep {
    FILL("Every dot should be on, and all alike."),
    BLANK("No dot should be on, and the glass clean."),
    ROWS("Every other row should be on."),
    COLUMNS("Every other column should be on."),
    CHECKER("Every other dot should be on."),
    FONT("Letters and digits should run in order, from A at the top left."),
    CROSSTALK("The blocks should cast no shadows, above, below or beside."),
    LOW_VOLTAGE("The solid end of the ramp should still be strong."),
    HIGH_VOLTAGE("The empty end of the ramp should still be clear."),
    BACKLIGHT("The backlight should be lit, steady, even and of its usual colour."),
    RED("The backlight should be red."),
    GREEN("The backlight should be green."),
    BLUE("The backlight should be blue.");

    private final String expectation;

    InspectionStep(String expectation) {
        this.expectation = expectation;
    }

    /** Returns the steps that apply to a module. */
    static List<InspectionStep> of(LcdModule module) {
        boolean hasWindow = module.isFromDatasheet();
        return Stream.of(values())
                .filter(step -> hasWindow || !step.isOfVoltage())
                .filter(step -> BacklightCircuit.exists(module) || step.compareTo(BACKLIGHT) < 0)
                .filter(step -> module.backlight().isRgb() || step.colour().isEmpty())
                .toList();
    }

    String expectation() {
        return expectation;
    }

    boolean isOfVoltage() {
        return this == LOW_VOLTAGE || this == HIGH_VOLTAGE;
    }

    Set<Defect> defects() {
        return compareTo(BACKLIGHT) < 0 ? Defect.ofGlass() : Defect.ofBacklight();
    }

    Optional<Rgb> colour() {
        return compareTo(BACKLIGHT) > 0 ? Optional.of(Rgb.parse(OptionValues.nameOf(this))) : Optional.empty();
    }

    /** Returns its pattern, unless the glass is to be blank. */
    Optional<TestPattern> pattern(Polarity polarity) {
        return switch (this) {
            case FILL, ROWS, COLUMNS, CHECKER, FONT, CROSSTALK -> Optional.of(TestPattern.valueOf(name()));
            case BLANK -> Optional.empty();
            case LOW_VOLTAGE, HIGH_VOLTAGE -> Optional.of(TestPattern.GRADIENT);
            // Negative glass lets the light through only where it is driven.
            case BACKLIGHT, RED, GREEN, BLUE ->
                polarity == Polarity.NEGATIVE ? Optional.of(TestPattern.FILL) : Optional.empty();
        };
    }

    /** Returns its drive voltage on the datasheet's curve. */
    double volts(VopCurve.Point window) {
        return this == LOW_VOLTAGE ? window.min() : this == HIGH_VOLTAGE ? window.max() : window.typical();
    }
}
