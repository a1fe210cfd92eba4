package org.lcm4j.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import org.lcm4j.api.internal.text.DecodedText;
import org.lcm4j.api.internal.text.UserFiles;

/**
 * A settings file's bytes as text, and back. A byte that is not of the file's encoding, such as a Latin-1 degree sign in
 * a comment, is carried as a character that nothing else uses, so that saving puts it back.
 */
final class SettingsText {
    private static final int MAX_LENGTH = 65_536;
    private static final int MOST_BYTES = 4 * (MAX_LENGTH + 2);
    private static final int FIRST_STRAY = 0x10FE00;

    private SettingsText() {}

    static String read(Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = UserFiles.open(file)) {
            bytes = in.readNBytes(MOST_BYTES);
        }
        CharsetDecoder decoder = DecodedText.encodingOf(bytes, UTF_8).newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(2 * bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(Character.toChars(FIRST_STRAY + Byte.toUnsignedInt(in.get())));
        }
        String text = DecodedText.withoutMarks(out.flip().toString());
        checkLength(UserFiles.name(file), text);
        if (text.indexOf('\0') >= 0) {
            throw new IOException(
                    UserFiles.name(file) + " is binary, or UTF-16 with no byte-order mark; save it as UTF-8");
        }
        return text;
    }

    static void checkLength(String name, String text) throws IOException {
        if (text.codePointCount(0, text.length()) > MAX_LENGTH) {
            throw new IOException(name + " has more than " + MAX_LENGTH + " characters, so it is no settings file");
        }
    }

    /** Refuses a key or a value that has a stray byte. */
    static String checked(String text, String place) {
        for (int at = 0; at < text.length(); at++) {
            if (text.codePointAt(at) >= FIRST_STRAY) {
                throw new IllegalArgumentException(place + ": that is not valid UTF-8; save the file as UTF-8");
            }
        }
        return text;
    }

    static byte[] toUtf8(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int character : text.codePoints().toArray()) {
            bytes.writeBytes(
                    character >= FIRST_STRAY
                            ? new byte[] {(byte) character}
                            : Character.toString(character).getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
