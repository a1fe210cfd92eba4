package org.lcm4j.graphics.internal.font;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.LineMetrics;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.font.FontFile.BadFontException;

/** An outline font, hinted and rendered without grey by AWT. The only font class that needs {@code java.desktop}. */
final class TrueTypeFace implements Face {
    private static final FontRenderContext WHOLE_DOTS = new FontRenderContext(null, false, false);

    private interface Source {
        Font create() throws IOException, FontFormatException;
    }

    private final Font font;
    private final int ascent;
    private final int height;

    private TrueTypeFace(Font font) throws BadFontException {
        LineMetrics metrics = font.getLineMetrics("H", WHOLE_DOTS);
        this.font = font;
        this.ascent = (int) Math.ceil(metrics.getAscent());
        this.height = LoadedFace.checkSide(ascent + (int) Math.ceil(metrics.getDescent()));
    }

    static Face load(File file, int size) throws IOException {
        return open(() -> Font.createFont(Font.TRUETYPE_FONT, file), size);
    }

    static Face read(byte[] bytes, int size) throws IOException {
        return open(() -> Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes)), size);
    }

    private static Face open(Source source, int size) throws IOException {
        try {
            TrueTypeFace face = new TrueTypeFace(create(source).deriveFont((float) size));
            // AWT starts up, or fails to, only when it first draws.
            Sprite sample = face.sprite('H');
            if (face.height > 0 && (sample == null || sample.box().width() > 0)) {
                return face;
            }
            throw BadFontException.damaged("it has no outlines");
        } catch (FontFormatException | IndexOutOfBoundsException | BufferUnderflowException e) {
            throw new BadFontException("is damaged: it is not valid TrueType; get a fresh copy", e);
        } catch (AWTError e) {
            throw new BadFontException("needs AWT, which cannot reach the desktop; unset DISPLAY", e);
        } catch (LinkageError | InternalError e) {
            throw new BadFontException(
                    "needs Java's font libraries; install fontconfig and a full JRE, or give a BDF, PCF or PSF file",
                    e);
        }
    }

    private static Font create(Source source) throws BadFontException, FontFormatException {
        try {
            return source.create();
        } catch (IOException e) {
            throw new BadFontException("cannot be opened by AWT; it needs fontconfig and a writable java.io.tmpdir", e);
        }
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int[] codePoints() {
        return IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(this::has)
                .toArray();
    }

    @Override
    public @Nullable Sprite sprite(int codePoint) {
        if (!has(codePoint)) {
            return null;
        }
        GlyphVector glyph = font.createGlyphVector(WHOLE_DOTS, Character.toString(codePoint));
        Rectangle ink = glyph.getPixelBounds(WHOLE_DOTS, 0, 0);
        int advance = Math.max(0, Math.round(glyph.getGlyphMetrics(0).getAdvance()));
        if (ink.isEmpty() || Math.max(ink.width, ink.height) > Sprite.LARGEST_SIDE) {
            return Sprite.NOTHING.moved(0, 0, Math.min(Sprite.LARGEST_SIDE, advance));
        }
        BufferedImage image = new BufferedImage(ink.width, ink.height, BufferedImage.TYPE_BYTE_BINARY);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.drawGlyphVector(glyph, -ink.x, -ink.y);
        graphics.dispose();
        byte[] rows = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        Sprite.Box box = new Sprite.Box(ink.x, ascent + ink.y, ink.width, ink.height, advance);
        return new Sprite(box, rows, 0, (ink.width + 7) / 8);
    }

    private boolean has(int codePoint) {
        return LoadedFace.isPrintable(codePoint) && font.canDisplay(codePoint);
    }
}
