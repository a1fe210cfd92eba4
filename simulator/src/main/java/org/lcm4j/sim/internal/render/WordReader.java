package org.lcm4j.sim.internal.render;

import java.lang.Character.UnicodeScript;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A run of letters, read in the alphabet that can spell the most of it. */
final class WordReader {
    // In the order in which they win a tie.
    private static final List<UnicodeScript> ALPHABETS =
            List.of(UnicodeScript.LATIN, UnicodeScript.CYRILLIC, UnicodeScript.GREEK);

    private static final String GREEK_SYMBOLS = "ΔΩ";
    private static final int LONGEST_UNIT = 2;
    private static final char MICRO = '\u00b5';
    private static final char KRA = 'ĸ';

    private final List<Letter> letters;

    /** What a cell was read from. */
    enum Source {
        ROM,
        DOTS
    }

    /** What a cell may be: a ROM's one character, or all those that have its dots. */
    record Letter(List<Integer> candidates, Source source) {
        int likeliest() {
            return candidates.get(0);
        }

        /** Returns the character of an alphabet that looks like this, or else the likeliest. */
        int in(UnicodeScript alphabet) {
            for (int twin : twins()) {
                // Kra, which no living language uses, would make Latin of a Cyrillic or Greek k.
                if (twin != KRA && UnicodeScript.of(twin) == alphabet) {
                    return twin;
                }
            }
            return likeliest();
        }

        boolean isIn(UnicodeScript alphabet) {
            int twin = in(alphabet);
            return twin != KRA && UnicodeScript.of(twin) == alphabet;
        }

        private List<Integer> twins() {
            if (source == Source.DOTS) {
                return candidates;
            }
            // ROM A00 has one shape for both.
            return likeliest() == 'ß'
                    ? List.of((int) 'β')
                    : RowReader.ShapeTable.codePoints(
                            CellDots.glyph(likeliest()).dots());
        }
    }

    WordReader(List<Letter> letters) {
        this.letters = letters;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        // Plain text never builds the table of shapes, which is slow.
        boolean isAscii = letters.stream().allMatch(letter -> letter.likeliest() < 0x80);
        UnicodeScript alphabet = isAscii ? null : Collections.min(ALPHABETS, Comparator.comparingInt(this::misfits));
        for (Letter letter : letters) {
            text.appendCodePoint(
                    alphabet == null || keepsRomsReading(letter, alphabet) ? letter.likeliest() : letter.in(alphabet));
        }
        return text.toString();
    }

    /** A ROM's character gives way only to an alphabet that spells the whole word, where its own does not. */
    private boolean keepsRomsReading(Letter letter, UnicodeScript alphabet) {
        return letter.source() == Source.ROM
                && (misfits(alphabet) > 0 || misfits(UnicodeScript.of(letter.likeliest())) == 0);
    }

    private int misfits(UnicodeScript alphabet) {
        int count = 0;
        for (Letter letter : letters) {
            count += letter.isIn(alphabet) || isSymbol(letter) ? 0 : 1;
        }
        return count;
    }

    /** In µA, MΩ and ΔT, the Greek letter says nothing about its neighbour. */
    private boolean isSymbol(Letter letter) {
        return letter.likeliest() == MICRO
                || (letters.size() <= LONGEST_UNIT && GREEK_SYMBOLS.indexOf(letter.likeliest()) >= 0);
    }
}
