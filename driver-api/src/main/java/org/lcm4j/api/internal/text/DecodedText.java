package org.lcm4j.api.internal.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Bytes as characters: in what a byte-order mark declares, and otherwise in a given encoding. Nothing is guessed. */
public record DecodedText(Reader reader, Charset encoding) {
    /** Stands for bytes that are not of the encoding. Unicode keeps it out of all text. */
    public static final char UNREADABLE = '\uffff';

    private static final int FIRST_READ = 8192;

    /** Waits only for the input's first bytes, however few they are. */
    public static DecodedText of(InputStream in, Charset unlessMarked) throws IOException {
        byte[] head = new byte[FIRST_READ];
        int length = Math.max(0, in.read(head));
        Charset encoding = encodingOf(Arrays.copyOf(head, length), unlessMarked);
        InputStream start = new ByteArrayInputStream(head, 0, length);
        CharsetDecoder decoder = encoding.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNREADABLE));
        // A terminal reports its end only once, so it must not be asked again.
        InputStream all = length == 0 ? start : new SequenceInputStream(start, in);
        return new DecodedText(new BufferedReader(new InputStreamReader(all, decoder)), encoding);
    }

    public static Charset encodingOf(byte[] bytes, Charset unlessMarked) throws IOException {
        String declared = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get()
                .getBOMCharsetName();
        return declared == null ? unlessMarked : Charset.forName(declared);
    }

    /** Drops byte-order marks, which files joined with cat have in the middle too, and the Ctrl-Z of DOS editors. */
    public static String withoutMarks(String text) {
        return text.replace("\ufeff", "").replace("\032", "");
    }

    /** Returns what is wrong with text that has this character, with the remedy, if it is one that no text has. */
    public Optional<String> faultOf(char unit) {
        if (unit != UNREADABLE && unit >= '\7') {
            return Optional.empty();
        }
        return Optional.of(
                (unit == UNREADABLE ? "is not valid " + encoding : "is binary, or UTF-16 with no byte-order mark")
                        + "; save it as UTF-8, or name its encoding with --encoding (in Java, a Charset)");
    }
}
