package org.lcm4j.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/** Tells from bytes, held one to a char, how a text was saved. */
final class TextEncodings {
    private static final int LAST_ALPHABET_PAGE = 6;

    private TextEncodings() {}

    /** Returns the encoding that a byte-order mark declares. */
    static @Nullable Charset declared(String bytes) {
        if (bytes.startsWith("\u00ff\u00fe\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.startsWith("\u00ff\u00fe")) {
            return UTF_16LE;
        }
        if (bytes.startsWith("\u00fe\u00ff")) {
            return UTF_16BE;
        }
        return bytes.startsWith("\u00ef\u00bb\u00bf") ? UTF_8 : null;
    }

    /** Returns the byte order of what looks like UTF-16 without a mark. */
    static @Nullable Charset unmarkedUtf16(String bytes) {
        int little = evidenceOfUtf16(bytes, 1);
        int big = evidenceOfUtf16(bytes, 0);
        if (little == big) {
            return null;
        }
        return little > big ? UTF_16LE : UTF_16BE;
    }

    // Alphabets have tiny high bytes, which in one-byte text would be stray controls. Other scripts show only by
    // their line ends.
    private static int evidenceOfUtf16(String bytes, int highByte) {
        int units = bytes.length() / 2;
        int latin = 0;
        int greekOrCyrillic = 0;
        int alphabetic = 0;
        boolean lineEnd = false;
        for (int at = 0; at < units * 2; at += 2) {
            char high = bytes.charAt(at + highByte);
            char low = bytes.charAt(at + 1 - highByte);
            if (high == '\n') {
                return 0;
            }
            if (high != 0 || !isStrayControl(low)) {
                latin += high == 0 ? 1 : 0;
                greekOrCyrillic += high == 3 || high == 4 ? 1 : 0;
                alphabetic += high <= LAST_ALPHABET_PAGE ? 1 : 0;
                lineEnd |= high == 0 && low == '\n';
            }
        }
        boolean mostlyAlphabetic = alphabetic * 2 > units && (latin > 0 || greekOrCyrillic == units);
        // Only a screen's form feed may have come without its other half.
        boolean halfUnit = bytes.length() % 2 == 1 && bytes.indexOf('\f') < 0;
        return (mostlyAlphabetic && !halfUnit) || (lineEnd && units > 2) ? alphabetic + latin : 0;
    }

    /** Decodes UTF-8 or Windows-1252, or a mixture such as a log that two programs wrote to. */
    static String utf8OrWindows1252(String bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes.getBytes(ISO_8859_1));
        CharBuffer out = CharBuffer.allocate(bytes.length());
        CharsetDecoder utf8 = UTF_8.newDecoder();
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(windows1252(new byte[] {in.get()}));
            strays++;
        }
        // Windows-1252 text is well-formed UTF-8 here and there by chance, but never mostly.
        int continuationBytes = bytes.length() - out.position();
        return strays > 0 && strays >= continuationBytes
                ? windows1252(bytes.getBytes(ISO_8859_1))
                : out.flip().toString();
    }

    private static String windows1252(byte[] bytes) {
        return new String(bytes, Charset.forName("windows-1252"));
    }

    /** Returns whether there are too many controls for text. Well-formed UTF-8 has the benefit of the doubt. */
    static boolean isBinary(String bytes) {
        int controls = 0;
        for (int at = 0; at < bytes.length(); at++) {
            controls += isStrayControl(bytes.charAt(at)) ? 1 : 0;
        }
        if (controls < 4 || controls * 50 < bytes.length()) {
            return false;
        }
        boolean wellFormed = new String(bytes.getBytes(ISO_8859_1), UTF_8).indexOf('\ufffd') < 0;
        return !wellFormed || (controls > 64 && controls * 3 > bytes.length());
    }

    private static boolean isStrayControl(char unit) {
        return unit < ' ' && (unit < '\7' || unit > '\r') && unit != '\033';
    }
}
