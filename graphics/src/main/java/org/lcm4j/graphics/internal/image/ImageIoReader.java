package org.lcm4j.graphics.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.IntBinaryOperator;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/** Reads TIFF, and whatever else ImageIO has a plug-in for. The only picture class that needs {@code java.desktop}. */
final class ImageIoReader {
    private static final int MOST_MEBIBYTES = 64;
    private static final int HEAD_LENGTH = 512;

    // ImageIO holds a whole picture, so of a larger one it is asked for every second pixel, or every third, and so on.
    private static final int MOST_HELD_PIXELS = 4_000_000;

    private ImageIoReader() {}

    /** Returns null, having taken no byte, if ImageIO does not know the format. */
    static @Nullable Tones read(PictureInput in) throws IOException {
        byte[] head = new byte[HEAD_LENGTH];
        for (int at = 0; at < head.length; at++) {
            head[at] = (byte) in.peek(at);
        }
        for (Iterator<ImageReader> readers = ImageIO.getImageReaders(stream(head)); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            String format = reader.getFormatName().toUpperCase(Locale.ROOT).replaceAll("^TIF$", "TIFF");
            // WBMP has no signature, so its reader takes on anything that starts with two zeros.
            if (!format.equals("WBMP")) {
                return decode(reader, in.as(format), format);
            }
        }
        return null;
    }

    private static Tones decode(ImageReader reader, PictureInput in, String format) throws IOException {
        byte[] file = in.rest(MOST_MEBIBYTES);
        try {
            reader.setInput(stream(file), false, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            in.checkSize(width, height, Decoder.MAX_PIXELS);
            int step = (int) Math.ceil(Math.sqrt((double) width * height / MOST_HELD_PIXELS));
            ImageReadParam subsampled = reader.getDefaultReadParam();
            subsampled.setSourceSubsampling(step, step, 0, 0);
            Reducer reducer = new Reducer(width, height, step).addAll(pixels(reader.read(0, subsampled)));
            if (hasSecondPicture(reader)) {
                in.leaveOut("a " + format + " of several pictures", "convert FILE animation.gif");
            }
            boolean tiff = format.equals("TIFF");
            return reducer.finish(Origin.LOSSLESS, tiff ? ExifOrientation.ofExif(file, 0) : ExifOrientation.UPRIGHT);
        } catch (IIOException | EOFException | RuntimeException | OutOfMemoryError e) {
            IOException refusal = in.unsupported("a damaged or unusual " + format + " file");
            refusal.initCause(e);
            throw refusal;
        } finally {
            reader.dispose();
        }
    }

    // Counting them all would never end in a file whose list of pictures is a loop.
    private static boolean hasSecondPicture(ImageReader reader) {
        try {
            return reader.getWidth(1) > 0;
        } catch (IOException | IndexOutOfBoundsException none) {
            return false;
        }
    }

    // Greys are taken as they are stored: getRGB would take them for linear light, and brighten them.
    private static IntBinaryOperator pixels(BufferedImage image) {
        ColorModel model = image.getColorModel();
        int bits = model.getComponentSize(0);
        int[] samples = new int[image.getRaster().getNumBands()];
        return model.getNumColorComponents() == 1 && bits <= 16
                ? (x, y) -> Pixels.ofSamples(image.getRaster().getPixel(x, y, samples), (1 << bits) - 1)
                : (x, y) -> Pixels.ofArgb(image.getRGB(x, y));
    }

    private static MemoryCacheImageInputStream stream(byte[] bytes) {
        return new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes));
    }
}
