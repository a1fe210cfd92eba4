package org.lcm4j.sim.internal.render;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.DotPitch;

/** A lifelike picture of a module: its dots at their pitch, on lit glass, in a bezel. */
final class LifelikePicture {
    private static final int DOT_PIXELS = 6;
    // With stronger gaps, a scanner takes the grid for the picture and cannot read a QR code.
    private static final double GRAPHIC_GAP_TONE = 0.1;
    private static final double CHARACTER_GAP_TONE = 0.5;
    private static final int MARGIN = 26;
    private static final int BEZEL = 20;
    private static final int SHADES = 64;
    private static final int BEZEL_COLOUR = 0x1B1C1F;
    private static final int BEZEL_EDGE = 0x4A4D54;
    // A dot at rest still gets most of the drive voltage, which makes the grid faintly visible.
    private static final double GHOST = 0.055;

    private final GlassImage image;
    private final boolean inCells;
    private final int dotHeight;
    private final double gap;
    private final int width;
    private final int height;
    private final int[] pixels;

    LifelikePicture(GlassImage image) {
        this.image = image;
        DotPitch pitch = image.module().dotPitch();
        inCells = image.module() instanceof CharacterModule;
        // Whole pixels for each dot, since anything else shows as moire.
        dotHeight = (int) Math.round(DOT_PIXELS * pitch.down() / pitch.across());
        // A gap is narrower than a pixel, so it only lightens one.
        gap = Math.min(inCells ? CHARACTER_GAP_TONE : GRAPHIC_GAP_TONE, DOT_PIXELS * pitch.gap() / pitch.across());
        width = image.dots().width() * DOT_PIXELS + 2 * (MARGIN + BEZEL);
        height = image.dots().height() * dotHeight + 2 * (MARGIN + BEZEL);
        pixels = new int[width * height];
    }

    byte[] png() {
        Palette palette = new Palette(image.module().glass(), image.light());
        int[] colours = new int[SHADES + 1];
        for (int i = 0; i <= SHADES; i++) {
            colours[i] = palette.colour((double) i / SHADES);
        }
        Arrays.fill(pixels, colours[0]);
        for (int y = 0; y < image.dots().height(); y++) {
            for (int x = 0; x < image.dots().width(); x++) {
                if (!inCells || (x % CellDots.ACROSS < Glyph.WIDTH && y % CellDots.DOWN < Glyph.HEIGHT)) {
                    drawDot(x, y, colours);
                }
            }
        }
        drawBezel();
        return encode();
    }

    private void drawDot(int x, int y, int[] colours) {
        double shade = GHOST + (1 - GHOST) * image.shades().at(x, y);
        int corner = (MARGIN + BEZEL + y * dotHeight) * width + MARGIN + BEZEL + x * DOT_PIXELS;
        for (int down = 0; down < dotHeight; down++) {
            for (int across = 0; across < DOT_PIXELS; across++) {
                double cover = down == dotHeight - 1 || across == DOT_PIXELS - 1 ? 1 - gap : 1;
                pixels[corner + down * width + across] = colours[(int) Math.round(shade * cover * SHADES)];
            }
        }
    }

    private void drawBezel() {
        int rim = BEZEL + MARGIN;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (Math.min(x, width - 1 - x) < rim || Math.min(y, height - 1 - y) < rim) {
                    pixels[y * width + x] = framed(pixels[y * width + x], x, y);
                }
            }
        }
    }

    private int framed(int glass, int x, int y) {
        double depth = depthInWindow(x + 0.5, y + 0.5);
        int shadowed = Palette.mix(glass, 0, 0.3 * Math.pow(Math.max(0, 1 - depth / (MARGIN - 4)), 3));
        int fromOutside = Math.min(Math.min(x, width - 1 - x), Math.min(y, height - 1 - y));
        double shine = Math.max(0.25 * (1 - (double) y / height), fromOutside < 2 || depth > -2 ? 0.8 : 0);
        int bezel = Palette.mix(BEZEL_COLOUR, BEZEL_EDGE, shine);
        return Palette.mix(bezel, shadowed, Math.max(0, Math.min(1, depth + 0.5)));
    }

    /** Returns how far a point lies inside the bezel's rounded window; outside it, less than 0. */
    private double depthInWindow(double x, double y) {
        double radius = 9;
        double across = Math.abs(x - width / 2.0) - (width / 2.0 - BEZEL - radius);
        double down = Math.abs(y - height / 2.0) - (height / 2.0 - BEZEL - radius);
        return radius - Math.hypot(Math.max(across, 0), Math.max(down, 0)) - Math.min(Math.max(across, down), 0);
    }

    private byte[] encode() {
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.getRaster().setDataElements(0, 0, width, height, pixels);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would go through a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(picture, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
