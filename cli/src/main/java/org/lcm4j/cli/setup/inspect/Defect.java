package org.lcm4j.cli.setup.inspect;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lcm4j.api.module.LcdModule;

/**
 * What an operator can find wrong with a powered module, and how each datasheet classes that: the AMG's and the CGG's,
 * the 64128K's, the GE's and the AGM's. The class columns of the last two are not legible in the copies that this was
 * written from.
 */
enum Defect implements Inspection.Answer {
    NO_DISPLAY('n', "nothing shows", major("6.2.3"), major("1.6.11"), clause("1.4"), clause("6.1.2")),
    MISSING('m', "missing row, column or dot", major("6.2.1"), major("1.6.7"), clause("1.1-1.2"), clause("6.1.1")),
    EXTRA('e', "extra row, column or dot", minor("6.2.8"), none(), none(), clause("6.1.7")),
    ABNORMAL('a', "abnormal display", major("6.2.4"), major("1.6.8"), clause("1.3"), clause("6.1.3")),
    CONTRAST('c', "whole display too dim or too dark", major("6.2.6"), none(), clause("1.8"), clause("6.1.5")),
    DIM('d', "dim or uneven segment", minor("6.2.9"), minor("1.6.9"), clause("1.1"), clause("6.1.8")),
    PINHOLE('p', "pinhole within a dot", minor("6.2.11"), major("1.6.5"), none(), clause("6.1.10")),
    SPOT('s', "spot or line on the glass", minor("6.2.10"), minor("1.6.1-1.6.4"), clause("2.1"), clause("6.1.9")),
    CROSSTALK('x', "crosstalk", none(), none(), none(), clause("6.1.13")),
    UNLIT('n', "backlight does not light", major("6.4.1"), major("1.6.12"), clause("8.3"), clause("6.3.1")),
    FLICKER('f', "backlight flickers", none(), major("1.6.12"), clause("8.1"), clause("6.3.7")),
    WRONG_COLOUR('w', "backlight of the wrong colour", major("6.4.1"), none(), clause("8.3"), clause("6.3.1")),
    TINT('t', "backlight's colour deviates", minor("6.4.2"), none(), none(), clause("6.3.2")),
    UNEVEN('u', "backlight is uneven", minor("6.4.4"), none(), none(), clause("6.3.4"));

    enum Severity {
        MAJOR,
        MINOR,
        UNCLASSED
    }

    record Rating(Severity severity, Optional<String> clause) {}

    private final char key;
    private final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<String, Rating> byModule;

    Defect(char key, String meaning, Rating amg, Rating k, Rating ge, Rating agm) {
        this.key = key;
        this.meaning = meaning;
        byModule = Map.of(
                "amg12864r2", amg, "cgg128064cf02", amg, "64128k-rgb", k, "ge-o12864a1", ge, "agm2004a-802", agm);
    }

    private static Rating major(String clause) {
        return new Rating(Severity.MAJOR, Optional.of(clause));
    }

    private static Rating minor(String clause) {
        return new Rating(Severity.MINOR, Optional.of(clause));
    }

    private static Rating clause(String clause) {
        return new Rating(Severity.UNCLASSED, Optional.of(clause));
    }

    private static Rating none() {
        return new Rating(Severity.UNCLASSED, Optional.empty());
    }

    Rating ratingOn(LcdModule module) {
        return byModule.getOrDefault(module.id(), none());
    }

    static Set<Defect> ofGlass() {
        return EnumSet.range(NO_DISPLAY, CROSSTALK);
    }

    static Set<Defect> ofBacklight() {
        return EnumSet.range(UNLIT, UNEVEN);
    }

    char key() {
        return key;
    }

    String meaning() {
        return meaning;
    }
}
