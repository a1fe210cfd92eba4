package org.lcm4j.graphics.internal.font;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.lcm4j.graphics.internal.font.FontFile.BadFontException;
import org.lcm4j.graphics.internal.font.FontFile.FontBytes;

/** Reads the Linux console's PC Screen Font, versions 1 and 2. */
final class PsfReader {
    private static final int V1_MAGIC = 0x0436;
    private static final int V1_HAS_512 = 1;
    private static final int V1_HAS_TABLE = 2 | 4;
    private static final int V1_SEQUENCES = 0xfffe;
    private static final int V1_END = 0xffff;
    private static final int V2_HAS_TABLE = 1;
    private static final int V2_HEADER_LENGTH = 32;
    private static final int V2_SEQUENCES = 0xfe;
    private static final int V2_END = 0xff;
    private static final String CP437_PICTURES = "\0☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

    /** Reads which characters the next picture stands for. */
    private interface UnicodeTable {
        String next(int index) throws BadFontException;
    }

    private PsfReader() {}

    static Face read(FontBytes in) throws BadFontException {
        return in.unsigned16() == V1_MAGIC ? readVersion1(in) : readVersion2(in.at(8));
    }

    private static Face readVersion1(FontBytes in) throws BadFontException {
        int mode = in.unsigned8();
        int height = in.unsigned8();
        UnicodeTable table = (mode & V1_HAS_TABLE) == 0 ? codePage437() : index -> nextUtf16(in);
        return readPictures(in, (mode & V1_HAS_512) == 0 ? 256 : 512, 8, height, table);
    }

    private static Face readVersion2(FontBytes header) throws BadFontException {
        int headerLength = header.signed32();
        int flags = header.signed32();
        int count = LoadedFace.checkCount(header.signed32());
        int length = header.signed32();
        int height = LoadedFace.checkSide(header.signed32());
        int width = LoadedFace.checkSide(header.signed32());
        if (headerLength < V2_HEADER_LENGTH || length != (width + 7) / 8 * height) {
            throw BadFontException.damaged("the sizes in its header disagree");
        }
        FontBytes in = header.at(headerLength);
        return readPictures(
                in, count, width, height, (flags & V2_HAS_TABLE) == 0 ? codePage437() : index -> nextUtf8(in));
    }

    private static Face readPictures(FontBytes in, int count, int width, int height, UnicodeTable table)
            throws BadFontException {
        int stride = (width + 7) / 8;
        int first = in.skip((long) count * stride * height);
        Sprite.Box box = new Sprite.Box(0, 0, width, height, width);
        Map<Integer, Sprite> sprites = new HashMap<>();
        for (int i = 0; i < count; i++) {
            Sprite sprite = new Sprite(box, in.array(), first + i * stride * height, stride);
            String characters = table.next(i);
            for (int at = 0; at < characters.length(); at = characters.offsetByCodePoints(at, 1)) {
                sprites.putIfAbsent(characters.codePointAt(at), sprite);
                LoadedFace.checkCount(sprites.size());
            }
        }
        return LoadedFace.of(height, sprites, "");
    }

    // An entry lists single characters and then sequences, which composed text has no use for.
    private static String nextUtf16(FontBytes in) throws BadFontException {
        StringBuilder singles = new StringBuilder();
        boolean inSequences = false;
        for (int unit = in.unsigned16(); unit != V1_END; unit = in.unsigned16()) {
            inSequences |= unit == V1_SEQUENCES;
            if (!inSequences) {
                singles.append((char) unit);
            }
        }
        return singles.toString();
    }

    private static String nextUtf8(FontBytes in) throws BadFontException {
        int start = in.position();
        int length = 0;
        boolean inSequences = false;
        for (int unit = in.unsigned8(); unit != V2_END; unit = in.unsigned8()) {
            inSequences |= unit == V2_SEQUENCES;
            length += inSequences ? 0 : 1;
        }
        return new String(in.array(), start, length, StandardCharsets.UTF_8);
    }

    // Without a table, the console takes a font to be in the order of the IBM PC's.
    private static UnicodeTable codePage437() {
        FontEncoding encoding = new FontEncoding("IBM", "CP437");
        return index -> {
            int codePoint = index < ' ' ? CP437_PICTURES.charAt(index) : encoding.codePoint(index);
            return codePoint == FontEncoding.NONE ? "" : Character.toString(codePoint);
        };
    }
}
