package org.lcm4j.graphics.internal.font;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.lcm4j.api.internal.text.PlainText;

/** Turns the codes of a font file into code points, or into {@link #NONE}. */
final class FontEncoding {
    static final int NONE = -1;

    // Icon fonts put pictures at the codes of controls, which no text can reach. Windows moves them here too.
    private static final int SYMBOL_AREA = 0xf000;

    // The JDK lacks these two. Each runs from 0xA1.
    private static final String NORDIC =
            "ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00adŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏ" + "ÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ";
    private static final String CELTIC =
            "Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00ad®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ" + "ŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ";

    private final IntUnaryOperator mapping;
    private String unknownSet = "";
    private int lost;

    /** Makes the one for an X font's {@code CHARSET_REGISTRY} and {@code CHARSET_ENCODING}. */
    FontEncoding(String registry, String encoding) {
        mapping = mapping(registry, encoding);
    }

    int codePoint(int code) {
        int codePoint = mapping.applyAsInt(code);
        lost += codePoint == NONE && code >= 0 && !unknownSet.isEmpty() ? 1 : 0;
        return codePoint;
    }

    /** Returns what has been lost so far, worded to follow the font's name; nothing if all is well. */
    String warning() {
        return lost == 0
                ? ""
                : "has the unknown character set " + PlainText.forTerminal(unknownSet) + ", so " + lost
                        + " characters beyond ASCII are left out; use its ISO10646 version, or correct CHARSET_REGISTRY";
    }

    private IntUnaryOperator mapping(String registry, String encoding) {
        String family = registry.toUpperCase(Locale.ROOT).split("\\.", -1)[0];
        String name = family.replace("ISO8859", "ISO-8859") + "-" + encoding.toUpperCase(Locale.ROOT);
        if (family.isEmpty() || family.startsWith("SUNOL") || name.contains("FONTSPECIFIC")) {
            return code -> Character.isISOControl(code) ? SYMBOL_AREA + code : code;
        }
        return switch (family) {
            case "ISO10646", "UNICODE" -> code -> code;
            // These hold a row and a column, which EUC marks by the highest bit of each.
            case "JISX0208" -> decoding("EUC-JP", 0x8080);
            case "GB2312" -> decoding("GB2312", 0x8080);
            case "KSC5601", "KSX1001" -> decoding("EUC-KR", 0x8080);
            case "JISX0201" -> withYenAndOverline(decoding("JIS_X0201", 0));
            case "MICROSOFT", "IBM" -> decoding(encoding, 0);
            case "RAWIN" -> decoding("windows-1251", 0);
            case "BIG5", "GBK", "TIS620" -> decoding(family, 0);
            default ->
                switch (name) {
                    case "ISO-8859-10" -> listed(NORDIC);
                    case "ISO-8859-14" -> listed(CELTIC);
                    default -> decoding(isCharset(family) && !isCharset(name) ? family : name, 0);
                };
        };
    }

    private static IntUnaryOperator withYenAndOverline(IntUnaryOperator rest) {
        return code -> code == '\\' ? '¥' : code == '~' ? '‾' : rest.applyAsInt(code);
    }

    private static IntUnaryOperator listed(String fromA1) {
        return code -> code <= 0xa0 ? code : code <= 0xff ? fromA1.charAt(code - 0xa1) : NONE;
    }

    // Of an unknown set only the ASCII half can be trusted, and a stand-in is better than a wrong letter.
    private IntUnaryOperator decoding(String charsetName, int highBits) {
        unknownSet = isCharset(charsetName) ? "" : charsetName;
        Charset charset = unknownSet.isEmpty() && !charsetName.isEmpty()
                ? Charset.forName(charsetName)
                : StandardCharsets.US_ASCII;
        return code -> {
            int full = code > 0xff ? code | highBits : code;
            byte[] bytes = code > 0xff ? new byte[] {(byte) (full >> 8), (byte) full} : new byte[] {(byte) full};
            String text = new String(bytes, charset);
            return code >= 0 && code <= 0xffff && text.length() == 1 && text.charAt(0) != '\ufffd'
                    ? text.charAt(0)
                    : NONE;
        };
    }

    private static boolean isCharset(String name) {
        try {
            return Charset.isSupported(name);
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }
}
