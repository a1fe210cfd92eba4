package org.lcm4j.api.internal.text;

import java.text.Normalizer;

/** Japanese kana in the half-width form that ROMs and small fonts have, where a voicing mark takes its own cell. */
public final class Kana {
    private static final char COMBINING_VOICED = '\u3099';
    private static final char VOICED = 'ﾞ';
    private static final char SEMI_VOICED = 'ﾟ';

    // In the order of U+FF66 to U+FF9D.
    private static final String KATAKANA = "ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン";
    private static final String RARE = "ヮヰヱヵヶ";
    private static final String NEAREST_TO_RARE = "ﾜｲｴｶｹ";

    private Kana() {}

    /** Returns whether this is a voicing mark in a cell of its own. */
    public static boolean isVoicingMark(int codePoint) {
        return codePoint == VOICED || codePoint == SEMI_VOICED;
    }

    /** Returns a voiced kana as its bare letter and a half-width mark, and any other character as it is. */
    static String withMarkApart(int codePoint) {
        String text = Character.toString(codePoint);
        return codePoint < 'ぁ' || codePoint > 'ヾ'
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFD)
                        .replace(COMBINING_VOICED, VOICED)
                        .replace((char) (COMBINING_VOICED + 1), SEMI_VOICED);
    }

    /** Returns a hiragana, a katakana or their mark in half-width katakana; empty for anything else. */
    public static String halfWidth(int codePoint) {
        String parts = withMarkApart(codePoint);
        char bare = parts.charAt(0);
        int katakana = bare >= 'ぁ' && bare <= 'ゖ' ? bare - 'あ' + 'ア' : bare;
        if (KATAKANA.indexOf(katakana) >= 0) {
            return (char) ('ｦ' + KATAKANA.indexOf(katakana)) + parts.substring(1);
        }
        if (RARE.indexOf(katakana) >= 0) {
            return NEAREST_TO_RARE.charAt(RARE.indexOf(katakana)) + parts.substring(1);
        }
        return isVoicingMark(bare) && bare != codePoint ? parts : "";
    }
}
