package org.lcm4j.graphics.internal.font;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.text.UserFiles;

/** Tells a font's format from its content, and hands it to the reader of that format. */
public final class FontFile {
    private static final int MOST_MEBIBYTES = 16;
    private static final int HEAD_LENGTH = 8192;
    private static final int CHUNK = 1 << 16;
    private static final int USUAL_TRUETYPE_SIZE = 12;
    private static final int LEAST_TRUETYPE_SIZE = 4;
    private static final int MOST_TRUETYPE_SIZE = 256;
    private static final String CONVERT =
            ", which is not supported; convert it to BDF, or give the BDF or TrueType font that it was made from";

    private final String name;
    private final OptionalInt size;
    private long fileLength;

    private FontFile(String name, OptionalInt size) {
        size.ifPresent(dots -> Checks.range("a font's size", dots, LEAST_TRUETYPE_SIZE, MOST_TRUETYPE_SIZE));
        this.name = name;
        this.size = size;
    }

    public static Face load(Path file, OptionalInt size) throws IOException {
        FontFile font = new FontFile("the font " + UserFiles.name(file), size);
        try (InputStream in = UserFiles.open(file)) {
            font.fileLength = Files.size(file);
            return font.decode(in, Files.isRegularFile(file) ? file : null);
        }
    }

    public static Face read(InputStream in, OptionalInt size) throws IOException {
        return new FontFile("the font", size).decode(in, null);
    }

    private Face decode(InputStream source, @Nullable Path file) throws IOException {
        try {
            byte[] head = source.readNBytes(HEAD_LENGTH);
            if (!startsWith(head, "\u001f\u008b")) {
                return parse(head, source, file);
            }
            try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(whole(head, source)), CHUNK)) {
                return parse(unpacked.readNBytes(HEAD_LENGTH), unpacked, null);
            }
        } catch (BadFontException e) {
            throw new IOException(name + " " + e.getMessage(), e);
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            // The binary formats are read from buffers, which refuse whatever would lie outside the file.
            throw new IOException(name + " is damaged: it ends too soon; get a fresh copy", e);
        } catch (ZipException | EOFException e) {
            throw new IOException(name + " is damaged: it cannot be unzipped; get a fresh copy", e);
        }
    }

    private Face parse(byte[] head, InputStream rest, @Nullable Path file) throws IOException {
        if (startsWith(head, "\0\1\0\0", "OTTO", "true", "ttcf")) {
            return trueType(head, rest, file);
        }
        Face face = bitmap(head, rest);
        if (size.isPresent()) {
            throw new IllegalArgumentException(
                    name + " is a bitmap font, " + face.height() + " dots high; give a size only for TrueType");
        }
        return face;
    }

    private Face bitmap(byte[] head, InputStream rest) throws IOException {
        if (startsWith(head, "\1fcp")) {
            return new PcfReader(ByteBuffer.wrap(whole(head, rest)).order(ByteOrder.LITTLE_ENDIAN)).read();
        }
        if (startsWith(head, "6\4", "r\u00b5J\u0086")) {
            return PsfReader.read(ByteBuffer.wrap(whole(head, rest)).order(ByteOrder.LITTLE_ENDIAN));
        }
        if (BdfLines.startLikeBdf(head)) {
            return new BdfReader(new BdfLines(whole(head, rest))).read();
        }
        if (startsWith(head, "wOFF", "wOF2")) {
            throw new BadFontException("is a web font; use its TrueType or OpenType version");
        }
        String text = new String(head, StandardCharsets.ISO_8859_1).replace("\0", "");
        if (Pattern.compile("^BMF|\\b(info|common)\\s.*\\b(face|lineHeight)\\s*=")
                .matcher(text)
                .find()) {
            throw new BadFontException("is an AngelCode BMFont" + CONVERT);
        }
        if (Pattern.compile("\\b(char|byte|short|u?int\\w+)\\b[^;{]{0,256}\\[")
                .matcher(text)
                .find()) {
            throw new BadFontException("is a C array" + CONVERT);
        }
        throw new BadFontException(
                (head.length == 0 ? "is empty" : "is in no known format") + "; give a BDF, PCF, PSF or TrueType file");
    }

    private Face trueType(byte[] head, InputStream rest, @Nullable Path file) throws IOException {
        if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
            throw new BadFontException("is TrueType, which needs the module java.desktop; "
                    + "add that to the Java runtime, or give a BDF, PCF or PSF file");
        }
        int dots = size.orElse(USUAL_TRUETYPE_SIZE);
        // From a stream, AWT first copies the font to a temporary file, which a read-only system would refuse.
        return file != null && file.getFileSystem().equals(FileSystems.getDefault())
                ? TrueTypeFace.load(file.toFile(), dots)
                : TrueTypeFace.read(whole(head, rest), dots);
    }

    // Copying a font of many megabytes as it grows would take longer than checking it.
    private byte[] whole(byte[] head, InputStream rest) throws IOException {
        int most = MOST_MEBIBYTES << 20;
        byte[] bytes = Arrays.copyOf(head, (int) Math.min(most, Math.max(head.length, fileLength)));
        int length = head.length;
        for (int next = rest.read(); next >= 0; next = rest.read()) {
            if (length == most) {
                throw BadFontException.tooLarge(MOST_MEBIBYTES + " MiB");
            }
            bytes = length < bytes.length ? bytes : Arrays.copyOf(bytes, Math.min(most, 2 * length + CHUNK));
            bytes[length++] = (byte) next;
            length += rest.readNBytes(bytes, length, Math.min(CHUNK, bytes.length - length));
        }
        return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    }

    private static boolean startsWith(byte[] head, String... signatures) {
        String start = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
        for (String signature : signatures) {
            if (start.startsWith(signature)) {
                return true;
            }
        }
        return false;
    }

    /** What is wrong with a font, worded to follow its name. */
    static final class BadFontException extends IOException {
        BadFontException(String predicate) {
            super(predicate);
        }

        BadFontException(String predicate, Throwable cause) {
            super(predicate, cause);
        }

        static BadFontException damaged(String detail) {
            return new BadFontException("is damaged: " + detail + "; get a fresh copy");
        }

        static BadFontException tooLarge(String limit) {
            return new BadFontException("is past the limit of " + limit + "; use a smaller font");
        }
    }
}
