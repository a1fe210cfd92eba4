package org.lcm4j.splc780d.internal;

import org.lcm4j.api.internal.text.Lookalikes;
import org.lcm4j.api.module.CharacterRom;

/**
 * What a character generator's codes show, after the pictures in the datasheets.
 *
 * @param characters the character at each of the 256 codes, or {@link #NO_CHARACTER}
 * @param aliases pairs of a character and the one of {@code characters} that stands for it
 */
record Rom(String characters, String aliases) {
    static final int ABSENT = -1;
    static final char NO_CHARACTER = '�';

    private static final String EMPTY = String.valueOf(NO_CHARACTER).repeat(16);
    private static final String SPACE_TO_BRACKET = " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[";
    private static final String BRACKET_TO_Z = "]^_`abcdefghijklmnopqrstuvwxyz";

    private static final String HALF_WIDTH = "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ";
    private static final String FULL_WIDTH = "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛";

    private static final String WESTERN = "ÇüéâäàåçêëèïîìÄÅ" + "ÉæÆôöòûùÿÖÜñÑªº¿";
    private static final String ACCENTS_AND_SIGNS = "áíóú¢£¥₧ƒ¡ÃãÕõØø" + "˙¨°�´½¼×÷≤≥«»≠√‾";
    private static final String GREEK_CAPITALS = "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα";

    static Rom of(CharacterRom rom) {
        return switch (rom) {
            case A00 ->
                new Rom(
                        EMPTY + EMPTY + SPACE_TO_BRACKET + "¥" + BRACKET_TO_Z + "{|}→←" + EMPTY + EMPTY
                                + NO_CHARACTER + HALF_WIDTH + "°"
                                + "αäßεµσρ�√��ˣ¢£ñö"
                                + "��θ∞ΩüΣπ��千万円÷�█",
                        "βßﾟ°゜°" + pairs(FULL_WIDTH, HALF_WIDTH));
            case A02 ->
                new Rom(
                        EMPTY + "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼" + SPACE_TO_BRACKET + "\\" + BRACKET_TO_Z + "{|}~⌂"
                                + "БДЖЗИЙЛПУЦЧШЩЪЫЭ"
                                + "α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩"
                                + "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
                                + "°±²³₧µ¶·ω¹º»¼½¾¿"
                                + "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
                                + "ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß"
                                + "àáâãäåæçèéêëìíîï"
                                + "ðñòóôõö÷φùúûüýþÿ",
                        "►▶◄◀♫♬↲↵❤♥");
            case CYRILLIC ->
                new Rom(
                        EMPTY + EMPTY + SPACE_TO_BRACKET + "¢" + BRACKET_TO_Z + "���↵�" + EMPTY + EMPTY
                                + "БГЁЖЗИЙЛПУФЧШЪЫЭ"
                                + "ЮЯбвгёжзийклмнпт"
                                + "чшъыьэюя«»„”№¿ƒ£"
                                + "�����×���↑↓����·"
                                + "ДЦЩдфцщ´¨˜éçĳ⍾�○"
                                + "¼⅓½¾���������§¶█",
                        "");
            case ST7066_0B ->
                new Rom(
                        EMPTY + "±≡��������≈∫��²³" + SPACE_TO_BRACKET + "\\" + BRACKET_TO_Z + "{|}~⌂"
                                + WESTERN + ACCENTS_AND_SIGNS + "⌠⌡∞�↵↑↓→←����·®©" + GREEK_CAPITALS
                                + "ßγδεζηθικλµνξπρσ"
                                + "τυχψω▼▶◀��������",
                        "βß►▶◄◀↲↵");
            case ST7032_0D ->
                new Rom(
                        EMPTY + GREEK_CAPITALS + SPACE_TO_BRACKET + "¥" + BRACKET_TO_Z + "{|}→←" + WESTERN
                                + NO_CHARACTER + HALF_WIDTH + "ﾟ" + ACCENTS_AND_SIGNS,
                        "゜ﾟ" + pairs(FULL_WIDTH, HALF_WIDTH));
        };
    }

    /** Returns the code that shows a character, or {@link #ABSENT}. */
    int code(int codePoint) {
        int code = codePoint == NO_CHARACTER ? ABSENT : characters.indexOf(codePoint);
        for (int i = 0; code == ABSENT && i < aliases.length(); i += 2) {
            code = aliases.charAt(i) == codePoint ? characters.indexOf(aliases.charAt(i + 1)) : ABSENT;
        }
        return code;
    }

    /** Returns the code that shows a character or one that looks the same, or {@link #ABSENT}. */
    int lookalike(int codePoint) {
        int code = code(codePoint);
        // A raised tilde, say, is no match for the one that a slot would give.
        if (code != ABSENT || codePoint <= '~') {
            return code;
        }
        int shape = Lookalikes.sameShape(codePoint);
        code = code(shape);
        for (int i = 0; code == ABSENT && shape > '~' && i < characters.length(); i++) {
            char character = characters.charAt(i);
            code = character != NO_CHARACTER && Lookalikes.sameShape(character) == shape ? i : ABSENT;
        }
        return code;
    }

    private static String pairs(String firsts, String seconds) {
        StringBuilder pairs = new StringBuilder();
        for (int i = 0; i < firsts.length(); i++) {
            pairs.append(firsts.charAt(i)).append(seconds.charAt(i));
        }
        return pairs.toString();
    }
}
