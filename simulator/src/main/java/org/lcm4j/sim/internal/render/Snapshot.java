package org.lcm4j.sim.internal.render;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.api.module.CharacterModule;

/** The kinds of file that a glass can be saved as. */
public enum Snapshot {
    PNG,
    PBM,
    TXT;

    /** Returns the kind that a file's name asks for, and refuses any other name. */
    public static Snapshot of(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT);
        for (Snapshot kind : values()) {
            if (name.endsWith("." + kind.name())) {
                return kind;
            }
        }
        throw new IllegalArgumentException("the name of a snapshot must end in .png, .pbm or .txt");
    }

    public static void write(GlassImage image, Path file) throws IOException {
        try {
            Files.write(file, of(file).encode(image));
        } catch (NoSuchFileException e) {
            throw new IOException("cannot write " + UserFiles.name(file) + ": its folder is missing; make it first", e);
        } catch (AccessDeniedException e) {
            throw new IOException(
                    "cannot write " + UserFiles.name(file) + ": permission denied; choose another file", e);
        }
    }

    public byte[] encode(GlassImage image) {
        return switch (this) {
            case PNG -> png(image);
            case PBM -> pbm(image.dots());
            case TXT -> text(image).getBytes(StandardCharsets.UTF_8);
        };
    }

    private static byte[] png(GlassImage image) {
        if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
            throw new IllegalArgumentException(
                    "a PNG snapshot needs the module java.desktop; add that to the Java runtime, or choose PBM or TXT");
        }
        return new LifelikePicture(image).png();
    }

    private static byte[] pbm(Framebuffer dots) {
        byte[] header = ("P4\n" + dots.width() + " " + dots.height() + "\n").getBytes(StandardCharsets.US_ASCII);
        byte[] rows = packed(dots);
        return ByteBuffer.allocate(header.length + rows.length)
                .put(header)
                .put(rows)
                .array();
    }

    /** Returns rows of whole bytes, each with its leftmost dot in the highest bit. */
    static byte[] packed(Framebuffer dots) {
        int stride = (dots.width() + 7) / 8;
        byte[] rows = new byte[stride * dots.height()];
        for (int top = 0; top < dots.height(); top += Long.SIZE) {
            for (int x = 0; x < dots.width(); x++) {
                for (long strip = dots.strip(x, top); strip != 0; strip &= strip - 1) {
                    rows[(top + Long.numberOfTrailingZeros(strip)) * stride + x / 8] |= (byte) (0x80 >> x % 8);
                }
            }
        }
        return rows;
    }

    // A picture that is more than text is kept as its dots, so that nothing of it is lost.
    private static String text(GlassImage image) {
        String text = String.join("\n", image.rows()) + "\n";
        return image.module() instanceof CharacterModule || spells(text, image.dots())
                ? text
                : image.dots().toString();
    }

    private static boolean spells(String text, Framebuffer dots) {
        int unexplained = 0;
        for (int x = 0; x < dots.width(); x++) {
            unexplained += Long.bitCount(dots.strip(x, 0));
        }
        for (int codePoint : text.replace("\n", "").codePoints().toArray()) {
            unexplained -= Long.bitCount(CellDots.glyph(codePoint).dots());
        }
        return unexplained == 0 && text.indexOf(CellDots.UNKNOWN) < 0;
    }
}
