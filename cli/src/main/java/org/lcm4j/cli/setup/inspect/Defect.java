package org.lcm4j.cli.setup.inspect;

import java.util.EnumSet;
import java.util.Set;

/** What an operator can find wrong with a powered module. */
enum Defect {
    NO_DISPLAY('n', "nothing shows"),
    MISSING('m', "missing row, column or dot"),
    EXTRA('e', "extra row, column or dot"),
    ABNORMAL('a', "abnormal display"),
    CONTRAST('c', "whole display too dim or too dark"),
    DIM('d', "dim or uneven segment"),
    PINHOLE('p', "pinhole within a dot"),
    SPOT('s', "spot or line on the glass"),
    CROSSTALK('x', "crosstalk"),
    UNLIT('n', "backlight does not light"),
    FLICKER('f', "backlight flickers"),
    WRONG_COLOUR('w', "backlight of the wrong colour"),
    TINT('t', "backlight's colour deviates"),
    UNEVEN('u', "backlight is uneven");

    private final char key;
    private final String meaning;

    Defect(char key, String meaning) {
        this.key = key;
        this.meaning = meaning;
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
