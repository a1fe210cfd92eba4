package org.lcm4j.api.internal.text;

import java.text.Normalizer;
import java.util.Map;

/** Japanese kana in the half-width form that ROMs and small fonts have, where a voicing mark takes its own cell. */
public final class Kana {
    private static final char COMBINING_VOICED = '\u3099';
    private static final char VOICED = 'ﾞ';
    private static final char SEMI_VOICED = 'ﾟ';

    // In the order of U+FF66 to U+FF9D.
    private static final String KATAKANA = "ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン";
    private static final Map<Character, Character> NEAREST_TO_RARE =
            Map.of('ヮ', 'ワ', 'ヰ', 'イ', 'ヱ', 'エ', 'ヵ', 'カ', 'ヶ', 'ケ');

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
        char katakana = bare >= 'ぁ' && bare <= 'ゖ' ? (char) (bare - 'あ' + 'ア') : bare;
        int index = KATAKANA.indexOf(NEAREST_TO_RARE.getOrDefault(katakana, katakana));
        if (index >= 0) {
            return (char) ('ｦ' + index) + parts.substring(1);
        }
        return isVoicingMark(bare) && bare != codePoint ? parts : "";
    }
}
