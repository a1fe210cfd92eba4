package org.lcm4j.cli.serve.lcdproc;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.lcm4j.api.internal.text.PlainText;

/** LCDd's rules for words, numbers and text. */
final class ProtocolText {
    private static final String UNPARSED = "Could not parse command";
    private static final int QUOTED_BYTES = 40;

    private ProtocolText() {}

    /** Splits at white space outside quotes or braces. A closing quote ends its word; a backslash escapes anywhere. */
    static List<String> split(CharSequence line) throws CommandRefused {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            if (isSpace(line.charAt(at))) {
                at++;
            } else {
                CommandRefused.unless(words.size() < ClientLimits.WORDS, UNPARSED);
                StringBuilder word = new StringBuilder();
                at = readWord(line, at, word);
                words.add(word.toString());
            }
        }
        return words;
    }

    private static int readWord(CharSequence line, int start, StringBuilder word) throws CommandRefused {
        char closing = 0;
        int at = start;
        while (at < line.length()) {
            char c = line.charAt(at++);
            if (c == '\\') {
                CommandRefused.unless(at < line.length(), UNPARSED);
                char escaped = line.charAt(at++);
                int named = "nrt".indexOf(escaped);
                word.append(named < 0 ? escaped : "\n\r\t".charAt(named));
            } else if (closing == 0 ? isSpace(c) : c == closing) {
                return at;
            } else if (closing == 0 && (c == '"' || c == '{')) {
                closing = c == '"' ? '"' : '}';
            } else {
                word.append(c);
            }
        }
        CommandRefused.unless(closing == 0, UNPARSED);
        return at;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    /** Reads the number that a word starts with, or 0. One too large is held where sums of them cannot overflow. */
    static int number(String word) {
        String text = word.stripLeading();
        boolean negative = text.startsWith("-");
        int value = 0;
        for (int at = negative || text.startsWith("+") ? 1 : 0; isDigitAt(text, at); at++) {
            value = Math.min(100_000_000, 10 * value + text.charAt(at) - '0');
        }
        return negative ? -value : value;
    }

    static boolean isDigitAt(String word, int index) {
        return index < word.length() && word.charAt(index) >= '0' && word.charAt(index) <= '9';
    }

    /** Reads a whole word as a decimal, octal or hexadecimal number. */
    static OptionalLong strictNumber(String word) {
        try {
            return word.indexOf('#') < 0 ? OptionalLong.of(Long.decode(word)) : OptionalLong.empty();
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
    }

    /** Returns an option's name, whose dash a client may leave out. */
    static String option(String word) {
        return word.startsWith("-") ? word.substring(1) : word;
    }

    static String quote(String word) {
        return '"' + word.substring(0, Math.min(word.length(), QUOTED_BYTES)) + '"';
    }

    /** Turns a client's bytes into one line for the glass. Whatever is UTF-8 is read so, and any other byte as Latin-1. */
    static String decode(String bytes) {
        String text = mixed(bytes.getBytes(StandardCharsets.ISO_8859_1));
        // A cell each, as in LCDd, so that columns stay where the client counted them.
        String spaced = text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
        return String.join(" ", PlainText.lines(spaced));
    }

    /** Turns text back into bytes: UTF-8, unless these bytes of the client's are not. */
    static String encodeLike(String sample, String text) {
        boolean isUtf8 =
                new String(sample.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8).indexOf('\ufffd') < 0;
        return new String(
                text.getBytes(isUtf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252")),
                StandardCharsets.ISO_8859_1);
    }

    private static String mixed(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        var utf8 = StandardCharsets.UTF_8.newDecoder();
        // Where Latin-1 has controls, Windows has the euro sign, dashes and quotes.
        Charset latin = Charset.forName("windows-1252");
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, latin));
        }
        return out.flip().toString();
    }
}
