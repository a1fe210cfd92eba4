package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.module.CharacterRom;

/** What the codes of a character ROM show, sixteen to a line from 10 on. U+FFFD is a shape that Unicode lacks. */
final class RomTable {
    private static final String BLANK = "                ";
    private static final String ASCII = " !\"#$%&'()*+,-./" + "0123456789:;<=>?" + "@ABCDEFGHIJKLMNO" + "PQRSTUVWXYZ[";
    private static final String LOWER = "`abcdefghijklmno" + "pqrstuvwxyz";

    private static final String A00 = BLANK + ASCII + "¥]^_" + LOWER + "{|}→←" + BLANK + BLANK
            + " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
            + "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
            + "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
            + "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°"
            + "αäßεµσρg√�jˣ¢£ñö"
            + "pqθ∞ΩüΣπ�y千万円÷ █";

    private static final String A02 = "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼" + ASCII + "\\]^_" + LOWER + "{|}~⌂"
            + "БДЖЗИЙЛПУЦЧШЩЪЫЭ"
            + "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"
            + "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
            + "°±²³₧µ¶·ω¹º»¼½¾¿"
            + "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
            + "ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß"
            + "àáâãäåæçèéêëìíîï"
            + "ðñòóôõö÷φùúûüýþÿ";

    private static final String CYRILLIC = BLANK + ASCII + "¢]^_" + LOWER + "���↵�" + BLANK + BLANK
            + "БГЁЖЗИЙЛПУФЧШЪЫЭ"
            + "ЮЯбвгёжзийклмнпт"
            + "чшъыьэюя«»„”№¿ƒ£"
            + "�����×���↑↓����·"
            + "ДЦЩдфцщ´¨˜éçĳ🔔◌○"
            + "¼⅓½¾���������§¶█";

    private static final String ST7066_0B = "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫�∼²³" + ASCII + "\\]^_" + LOWER + "{|}~⌂"
            + "ÇüéâäàåçêëèïîìÄÅ"
            + "ÉæÆôöòûùÿÖÜñÑªº¿"
            + "áíóú¢£¥₧ƒ¡ÃãÕõØø"
            + "˙¨°`´½¼×÷≤≥«»≠√‾"
            + "⌠⌡∞◸↵↑↓→←⌜⌝⌞⌟·®©"
            + "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
            + "ßγδεζηθικλµνξπρσ"
            + "τυχψω▼▶◀�⇤�⇥□���";

    // From 00 on, since its glyph slots may leave some of the first sixteen codes to the ROM.
    private static final String ST7032_0D = "⌠⌡∞◸↵↑↓→←⌜⌝⌞⌟·®©" + "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα" + ASCII + "¥]^_" + LOWER + "{|}→←"
            + "ÇüéâäàåçêëèïîìÄÅ"
            + "ÉæÆôöòûùÿÖÜñÑªº¿"
            + " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
            + "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
            + "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
            + "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
            + "áíóú¢£¥₧ƒ¡ÃãÕõØø"
            + "˙¨°`´½¼×÷≤≥«»≠√‾";

    private RomTable() {}

    static int character(CharacterRom rom, int code) {
        String characters = switch (rom) {
            case A00 -> A00;
            case A02 -> A02;
            case CYRILLIC -> CYRILLIC;
            case ST7066_0B -> ST7066_0B;
            case ST7032_0D -> ST7032_0D;
        };
        int index = characters.codePointCount(0, characters.length()) - 0x100 + code;
        return index < 0 ? ' ' : characters.codePointAt(characters.offsetByCodePoints(0, index));
    }
}
