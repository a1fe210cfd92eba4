package org.lcm4j.cli.setup.inspect;

import static org.lcm4j.cli.setup.inspect.Defect.ABNORMAL;
import static org.lcm4j.cli.setup.inspect.Defect.CONTRAST;
import static org.lcm4j.cli.setup.inspect.Defect.CROSSTALK;
import static org.lcm4j.cli.setup.inspect.Defect.DIM;
import static org.lcm4j.cli.setup.inspect.Defect.EXTRA;
import static org.lcm4j.cli.setup.inspect.Defect.FLICKER;
import static org.lcm4j.cli.setup.inspect.Defect.MISSING;
import static org.lcm4j.cli.setup.inspect.Defect.NO_DISPLAY;
import static org.lcm4j.cli.setup.inspect.Defect.PINHOLE;
import static org.lcm4j.cli.setup.inspect.Defect.SPOT;
import static org.lcm4j.cli.setup.inspect.Defect.TINT;
import static org.lcm4j.cli.setup.inspect.Defect.UNEVEN;
import static org.lcm4j.cli.setup.inspect.Defect.UNLIT;
import static org.lcm4j.cli.setup.inspect.Defect.WRONG_COLOUR;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.api.module.LcdModule;

/** How a module's datasheet classes each defect, and under which clause. */
final class DefectClasses {
    private final Map<Defect, DefectRating> ratings = new EnumMap<>(Defect.class);

    enum Severity {
        MAJOR,
        MINOR,
        UNCLASSED
    }

    record DefectRating(Severity severity, Optional<String> clause) {}

    private DefectClasses() {}

    static DefectClasses of(LcdModule module) {
        DefectClasses criteria = new DefectClasses();
        // The GE's and the AGM's class columns are not legible in the copies that this was written from.
        return switch (module.id()) {
            case "amg12864r2", "cgg128064cf02" ->
                criteria.add(
                                Severity.MAJOR,
                                Map.of(MISSING, "6.2.1", NO_DISPLAY, "6.2.3", ABNORMAL, "6.2.4", CONTRAST, "6.2.6"))
                        .add(Severity.MINOR, Map.of(EXTRA, "6.2.8", DIM, "6.2.9", SPOT, "6.2.10", PINHOLE, "6.2.11"))
                        .add(Severity.MAJOR, Map.of(UNLIT, "6.4.1", WRONG_COLOUR, "6.4.1"))
                        .add(Severity.MINOR, Map.of(TINT, "6.4.2", UNEVEN, "6.4.4"));
            case "64128k-rgb" ->
                criteria.add(
                                Severity.MAJOR,
                                Map.of(PINHOLE, "1.6.5", MISSING, "1.6.7", ABNORMAL, "1.6.8", NO_DISPLAY, "1.6.11"))
                        .add(Severity.MINOR, Map.of(SPOT, "1.6.1-1.6.4", DIM, "1.6.9"))
                        .add(Severity.MAJOR, Map.of(UNLIT, "1.6.12", FLICKER, "1.6.12"));
            case "ge-o12864a1" ->
                criteria.add(
                                Severity.UNCLASSED,
                                Map.of(MISSING, "1.1-1.2", DIM, "1.1", ABNORMAL, "1.3", NO_DISPLAY, "1.4"))
                        .add(Severity.UNCLASSED, Map.of(CONTRAST, "1.8", SPOT, "2.1"))
                        .add(Severity.UNCLASSED, Map.of(FLICKER, "8.1", UNLIT, "8.3", WRONG_COLOUR, "8.3"));
            case "agm2004a-802" ->
                criteria.add(Severity.UNCLASSED, Map.of(MISSING, "6.1.1", NO_DISPLAY, "6.1.2", ABNORMAL, "6.1.3"))
                        .add(Severity.UNCLASSED, Map.of(CONTRAST, "6.1.5", EXTRA, "6.1.7", DIM, "6.1.8", SPOT, "6.1.9"))
                        .add(Severity.UNCLASSED, Map.of(PINHOLE, "6.1.10", CROSSTALK, "6.1.13", FLICKER, "6.3.7"))
                        .add(
                                Severity.UNCLASSED,
                                Map.of(UNLIT, "6.3.1", WRONG_COLOUR, "6.3.1", TINT, "6.3.2", UNEVEN, "6.3.4"));
            default -> criteria;
        };
    }

    private DefectClasses add(Severity severity, Map<Defect, String> clauses) {
        clauses.forEach((defect, clause) -> ratings.put(defect, new DefectRating(severity, Optional.of(clause))));
        return this;
    }

    DefectRating rate(Defect defect) {
        return ratings.getOrDefault(defect, new DefectRating(Severity.UNCLASSED, Optional.empty()));
    }
}
