package org.lcm4j.graphics.internal.font;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.IntUnaryOperator;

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

    private FontEncoding() {}

    /** Returns the mapping for an X font's {@code CHARSET_REGISTRY} and {@code CHARSET_ENCODING}. */
    static IntUnaryOperator of(String registry, String encoding) {
        String family = registry.toUpperCase(Locale.ROOT).split("\\.", -1)[0];
        String name = family + "-" + encoding.toUpperCase(Locale.ROOT);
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
            case "BIG5", "GBK" -> decoding(family, 0);
            default ->
                switch (name) {
                    case "ISO8859-10" -> listed(NORDIC);
                    case "ISO8859-14" -> listed(CELTIC);
                    default -> decoding(name.replace("ISO8859", "ISO-8859"), 0);
                };
        };
    }

    private static IntUnaryOperator withYenAndOverline(IntUnaryOperator rest) {
        return code -> code == '\\' ? '¥' : code == '~' ? '‾' : rest.applyAsInt(code);
    }

    private static IntUnaryOperator listed(String fromA1) {
        return code -> code <= 0xa0 ? code : code <= 0xff ? fromA1.charAt(code - 0xa1) : NONE;
    }

    private static IntUnaryOperator decoding(String charsetName, int highBits) {
        Charset charset = charsetOrAscii(charsetName);
        return code -> {
            int full = code > 0xff ? code | highBits : code;
            byte[] bytes = code > 0xff ? new byte[] {(byte) (full >> 8), (byte) full} : new byte[] {(byte) full};
            String text = new String(bytes, charset);
            return code >= 0 && code <= 0xffff && text.length() == 1 && text.charAt(0) != '\ufffd'
                    ? text.charAt(0)
                    : NONE;
        };
    }

    // Of an unknown set only the ASCII half can be trusted, and a stand-in is better than a wrong letter.
    private static Charset charsetOrAscii(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.US_ASCII;
        }
    }
}
