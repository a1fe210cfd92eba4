package org.lcm4j.graphics.internal.font;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import org.lcm4j.graphics.internal.font.FontFile.BadFontException;
import org.lcm4j.graphics.internal.font.LoadedFace.CharacterPlaces;

/** Reads the Linux console's PC Screen Font, versions 1 and 2. */
final class PsfReader {
    private static final int V1_MAGIC = 0x0436;
    private static final int V1_HAS_512 = 1;
    private static final int V1_HAS_TABLE = 2 | 4;
    private static final int V1_SEQUENCES = 0xfffe;
    private static final int V1_END = 0xffff;
    private static final int V2_HAS_TABLE = 1;
    private static final int V2_HEADER_LENGTH = 32;
    private static final byte V2_SEQUENCES = (byte) 0xfe;
    private static final byte V2_END = (byte) 0xff;
    private static final String CP437_PICTURES = "\0☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

    private PsfReader() {}

    static Face read(ByteBuffer in) throws BadFontException {
        return in.getChar() == V1_MAGIC ? readVersion1(in) : readVersion2(in);
    }

    private static Face readVersion1(ByteBuffer in) throws BadFontException {
        int mode = Byte.toUnsignedInt(in.get());
        int height = Byte.toUnsignedInt(in.get());
        IntFunction<String> table = (mode & V1_HAS_TABLE) == 0 ? codePage437() : index -> nextUtf16(in);
        return readPictures(in, (mode & V1_HAS_512) == 0 ? 256 : 512, 8, height, table);
    }

    private static Face readVersion2(ByteBuffer header) throws BadFontException {
        header.getShort(); // the rest of the magic number
        header.getInt(); // the version
        int headerLength = header.getInt();
        int flags = header.getInt();
        int count = LoadedFace.checkCount(header.getInt());
        int length = header.getInt();
        int height = LoadedFace.checkSide(header.getInt());
        int width = LoadedFace.checkSide(header.getInt());
        if (headerLength < V2_HEADER_LENGTH || length != (width + 7) / 8 * height) {
            throw BadFontException.damaged("the sizes in its header disagree");
        }
        ByteBuffer in = header.slice(headerLength, header.limit() - headerLength);
        return readPictures(
                in, count, width, height, (flags & V2_HAS_TABLE) == 0 ? codePage437() : index -> nextUtf8(in));
    }

    /** The table gives the characters that each picture stands for, and is asked in their order. */
    private static Face readPictures(ByteBuffer in, int count, int width, int height, IntFunction<String> table)
            throws BadFontException {
        int stride = (width + 7) / 8;
        if ((long) count * stride * height > in.remaining()) {
            throw BadFontException.damaged("it ends too soon");
        }
        int first = in.arrayOffset() + in.position();
        in.position(in.position() + count * stride * height);
        Sprite.Box box = new Sprite.Box(0, 0, width, height, width);
        CharacterPlaces places = new CharacterPlaces();
        for (int i = 0; i < count; i++) {
            String characters = table.apply(i);
            for (int at = 0; at < characters.length(); at = characters.offsetByCodePoints(at, 1)) {
                if (!places.has(characters.codePointAt(at))) {
                    places.put(characters.codePointAt(at), first + i * stride * height);
                }
            }
        }
        return LoadedFace.of(height, places, place -> new Sprite(box, in.array(), place, stride), "");
    }

    // An entry lists single characters and then sequences, which composed text has no use for.
    private static String nextUtf16(ByteBuffer in) {
        StringBuilder singles = new StringBuilder();
        boolean inSequences = false;
        for (int unit = in.getChar(); unit != V1_END; unit = in.getChar()) {
            inSequences |= unit == V1_SEQUENCES;
            if (!inSequences) {
                singles.append((char) unit);
            }
        }
        return singles.toString();
    }

    private static String nextUtf8(ByteBuffer in) {
        int start = in.arrayOffset() + in.position();
        int length = 0;
        boolean inSequences = false;
        for (byte unit = in.get(); unit != V2_END; unit = in.get()) {
            inSequences |= unit == V2_SEQUENCES;
            length += inSequences ? 0 : 1;
        }
        return new String(in.array(), start, length, StandardCharsets.UTF_8);
    }

    // Without a table, the console takes a font to be in the order of the IBM PC's.
    private static IntFunction<String> codePage437() {
        FontEncoding encoding = new FontEncoding("IBM", "CP437");
        return index -> {
            int codePoint = index < ' ' ? CP437_PICTURES.charAt(index) : encoding.codePoint(index);
            return codePoint == FontEncoding.NONE ? "" : Character.toString(codePoint);
        };
    }
}
