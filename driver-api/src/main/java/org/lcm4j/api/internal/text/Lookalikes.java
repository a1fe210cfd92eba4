package org.lcm4j.api.internal.text;

import java.text.Normalizer;

/** What to show for a character that a font or a character ROM lacks. */
public final class Lookalikes {
    // Pairs of a character and the representative of its shape.
    private static final String SAME_SHAPES = "АAВBЕEКKМMНHОOРPСCТTХXЅSІIЈJԚQԜWҮYӀIЁËЇÏӒÄӦÖ"
            + "аaеeоoрpсcуyхxѕsіiјjһhԛqԝwёëїïӓäӧöӱÿћħ"
            + "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXΪÏΫŸοoόóϲcϳj"
            + "ГΓПΠФΦкκ∆Δ∑Σ∏ΠϵεƟΘĐÐƉÐȘŞșşȚŢțţ"
            + "\u03bc\u00b5\u2126\u03a9\u212aK\u212b\u00c5\u037e;\u0387\u00b7"
            + "‘'’'‚,‛'′'ʼ'ʹ'ʻ'´'“\"”\"„\"‟\"″\"‐-‑-‒-–-—-―-−-⁄/∕/∖\\∗*∣|∶:∼~˜~ˆ^‹<›>"
            + "∙·⋅·・·･·˚°∘°￥¥￠¢￡£";

    // Each entry is a space, a character and its stand-in. A capital not listed takes that of its small letter.
    private static final String STAND_INS = " łl đd ðd øo ħh ıi ŧt ŋn ĸk ŀl ŉn əe ƒf ßss æae œoe þth"
            + " аa бb вv гg дd еe жzh зz иi йy кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ' ыy ь' эe"
            + " юyu яya єye іi ґg ђdj јj љlj њnj ћc џdz ѕdz"
            + " αa βv γg δd εe ζz ηi θth ιi κk λl μu νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo µu"
            + " €EUR £GBP ¥YEN ¢c ₽RUB ₴UAH ₹Rs ©(c) ®(R) °o ℃C ℉F ±+- ×x ÷/ ·. •* ●* ○o ■# □# █# ★* ☆* ✓v ✔v ✗x"
            + " «<< »>> ←<- →> ↑^ ↓v ↔<> ▲^ ▼v ◀< ▶> ◄< ►> ≤<= ≥>= ≠!= ≈~ ¡! ¿? §S ¶P ¦| ¬- ¯- ¨\" ‰%o †+"
            + " ─- ━- ═= │| ┃| ║| ┌+ ┐+ └+ ┘+ ├+ ┤+ ┬+ ┴+ ┼+ 、, 。.";

    private static final int FULL_WIDTH_OFFSET = 0xff01 - '!';

    private Lookalikes() {}

    /** Returns the representative of the characters that look the same as this one, ASCII or Latin-1 where one does. */
    public static int sameShape(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint;
        }
        if (codePoint >= '!' + FULL_WIDTH_OFFSET && codePoint <= '~' + FULL_WIDTH_OFFSET) {
            return codePoint - FULL_WIDTH_OFFSET;
        }
        if (Character.getType(codePoint) == Character.SPACE_SEPARATOR) {
            return ' ';
        }
        int at = SAME_SHAPES.indexOf(codePoint);
        return at >= 0 && at % 2 == 0 ? SAME_SHAPES.charAt(at + 1) : codePoint;
    }

    /**
     * Returns an unaccented or transliterated stand-in in ASCII, whose first character serves where there is only one
     * cell. It is empty if there is none, and for ASCII itself.
     */
    public static String plainer(int codePoint) {
        return codePoint < 0x80 ? "" : inAscii(codePoint);
    }

    private static String inAscii(int codePoint) {
        String listed = listed(codePoint);
        if (!listed.isEmpty()) {
            return listed;
        }
        String small = listed(Character.toLowerCase(codePoint));
        if (!small.isEmpty()) {
            return Character.toUpperCase(small.charAt(0)) + small.substring(1);
        }
        int shape = sameShape(codePoint);
        return shape < 0x80 ? Character.toString(shape) : fromParts(codePoint);
    }

    private static String listed(int codePoint) {
        int at = codePoint < 0x80 ? -1 : STAND_INS.indexOf(codePoint);
        if (at < 0) {
            return "";
        }
        int end = STAND_INS.indexOf(' ', at);
        return STAND_INS.substring(at + 1, end < 0 ? STAND_INS.length() : end);
    }

    private static String fromParts(int codePoint) {
        String whole = Character.toString(codePoint);
        String parts = Normalizer.normalize(whole, Normalizer.Form.NFKD);
        if (parts.equals(whole)) {
            int shape = sameShape(codePoint);
            return shape == codePoint ? "" : inAscii(shape);
        }
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < parts.length(); at = parts.offsetByCodePoints(at, 1)) {
            int part = parts.codePointAt(at);
            if (Character.getType(part) != Character.NON_SPACING_MARK) {
                String standIn = inAscii(part);
                if (standIn.isEmpty()) {
                    return "";
                }
                plain.append(standIn);
            }
        }
        return plain.toString();
    }
}
