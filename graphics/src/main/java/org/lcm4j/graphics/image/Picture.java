package org.lcm4j.graphics.image;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.graphics.BitOrder;
import org.lcm4j.graphics.internal.image.Decoder;
import org.lcm4j.graphics.internal.image.ExifOrientation;
import org.lcm4j.graphics.internal.image.Formats;
import org.lcm4j.graphics.internal.image.PictureTraits;
import org.lcm4j.graphics.internal.image.Pixels;
import org.lcm4j.graphics.internal.image.Reducer;
import org.lcm4j.graphics.internal.image.Tones;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/**
 * A still picture of any size and colour type, upright as its EXIF data says. It keeps about a megapixel of greys,
 * averaged by area, so a huge photograph needs little memory. Immutable.
 */
public final class Picture {
    private final Tones tones;
    private final PictureTraits traits;

    private Picture(Tones tones) {
        this.tones = tones;
        this.traits = PictureTraits.of(tones);
    }

    /**
     * Reads a PNG, JPEG, GIF, BMP, WebP, TIFF, Netpbm or XBM file or a C array, whatever its name; of an animation, the
     * first frame. All but the last three are read by ImageIO, as is any format that it has a plug-in for, and so need
     * {@code java.desktop}.
     *
     * @throws IOException in one line, if the file is unreadable, of another format, damaged or past a limit
     */
    public static Picture read(Path file) throws IOException {
        return read(file, null);
    }

    /** Reads a file, and if it is a C array takes its bits in this order; with null, in the one that it tells. */
    public static Picture read(Path file, @Nullable BitOrder order) throws IOException {
        try (InputStream in = UserFiles.open(file);
                Decoder decoder = Formats.open(in, file, order)) {
            Picture first = first(decoder);
            if (Files.isRegularFile(file)) {
                decoder.checkRest();
            }
            return first;
        }
    }

    /**
     * Reads the first picture of a stream. The stream is left open, and may have been read beyond the picture.
     *
     * @throws IOException as {@link #read(Path)} does
     */
    public static Picture read(InputStream in) throws IOException {
        return read(in, null);
    }

    /** Reads the first picture of a stream, with an order as {@link #read(Path, BitOrder)} takes it. */
    public static Picture read(InputStream in, @Nullable BitOrder order) throws IOException {
        try (Decoder decoder = Formats.open(in, null, order)) {
            return first(decoder);
        }
    }

    /** Makes one from rows of 0xAARRGGBB colours, such as {@code BufferedImage.getRGB} gives. */
    public static Picture ofArgb(int width, int height, int[] colours) {
        Checks.range("a picture's width", width, 1, Decoder.MAX_SIDE);
        Checks.range("a picture's height", height, 1, Math.min(Decoder.MAX_SIDE, Decoder.MAX_PIXELS / width));
        if (colours.length != width * height) {
            throw new IllegalArgumentException("a picture of " + width + "x" + height + " needs " + width * height
                    + " colours, not " + colours.length);
        }
        Reducer reducer = new Reducer(width, height).addAll((x, y) -> Pixels.ofArgb(colours[y * width + x]));
        return new Picture(reducer.finish(Origin.LOSSLESS, ExifOrientation.UPRIGHT));
    }

    private static Picture first(Decoder decoder) throws IOException {
        return new Picture(Objects.requireNonNull(decoder.next()).tones());
    }

    /** Returns the original's width in pixels. */
    public int width() {
        return tones.width();
    }

    /** Returns the original's height in pixels. */
    public int height() {
        return tones.height();
    }

    /** Returns the picture as dots, in a new frame of the rendering's size. What is transparent is not driven. */
    public Framebuffer render(Rendering rendering) {
        return new Renderer(tones, traits, rendering).render();
    }
}
