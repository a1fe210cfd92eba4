package org.lcm4j.server.internal.lcdproc;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.lcm4j.api.internal.text.PlainText;

/** Turns a client's bytes into one line for the glass. Whatever is UTF-8 is read so, and any other byte as Latin-1. */
final class ClientText {
    private ClientText() {}

    static String decode(String bytes) {
        String text = isAscii(bytes) ? bytes : mixed(bytes.getBytes(StandardCharsets.ISO_8859_1));
        // A cell each, as in LCDd, so that columns stay where the client counted them.
        String spaced = text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
        return String.join(" ", PlainText.lines(spaced));
    }

    private static boolean isAscii(String bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            if (bytes.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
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
