package org.lcm4j.graphics.internal.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;
import javax.imageio.plugins.jpeg.JPEGImageReadParam;
import javax.imageio.plugins.jpeg.JPEGQTable;

/** Gets the pixels of one picture from an ImageIO reader, in bounded memory. */
final class StillReader {
    private static final long MAX_HELD_BITS = 8L * (16 << 20);

    private StillReader() {}

    /** Reads every pixel and holds none. For the JDK's own PNG and JPEG readers. */
    static Reducer averaged(ImageReader reader, ImageFile file) throws IOException {
        ImageReadParam settings = reader.getDefaultReadParam();
        ImageTypeSpecifier type = reader.getImageTypes(0).next();
        if (settings instanceof JPEGImageReadParam jpeg) {
            // A webcam's frames leave out the standard tables.
            jpeg.setDecodeTables(
                    new JPEGQTable[] {JPEGQTable.K1Luminance, JPEGQTable.K2Chrominance},
                    new JPEGHuffmanTable[] {JPEGHuffmanTable.StdDCLuminance, JPEGHuffmanTable.StdDCChrominance},
                    new JPEGHuffmanTable[] {JPEGHuffmanTable.StdACLuminance, JPEGHuffmanTable.StdACChrominance});
            // Naming the bands turns off the conversion by a colour profile, which is slower than the decoding.
            jpeg.setSourceBands(IntStream.range(0, type.getNumBands()).toArray());
        }
        boolean keyed = file.clearGrey >= 0 && type.getNumBands() == 2;
        type = keyed ? reader.getRawImageType(0) : type;
        ToIntFunction<int[]> toPixel = toPixel(type.getColorModel());
        Reducer reducer = new Reducer(reader.getWidth(0), reader.getHeight(0));
        settings.setDestination(AveragingRaster.image(
                type,
                reducer,
                keyed ? grey -> grey[0] == file.clearGrey ? Pixels.CLEAR : toPixel.applyAsInt(grey) : toPixel));
        reader.read(0, settings);
        return reducer;
    }

    /** Reads a small picture whole, and of a larger one every second pixel, or every third, and so on. */
    static Reducer subsampled(ImageReader reader) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        long bits = (long) width
                * height
                * reader.getImageTypes(0).next().getColorModel().getPixelSize();
        int step = (int) Math.ceil(Math.sqrt((double) bits / MAX_HELD_BITS));
        ImageReadParam settings = reader.getDefaultReadParam();
        settings.setSourceSubsampling(step, step, 0, 0);
        IntBinaryOperator pixels = pixels(reader.read(0, settings));
        return new Reducer(width, height, step).addAll(pixels);
    }

    // Samples are taken as they are stored: getRGB would take greys for linear light, and brighten them.
    static IntBinaryOperator pixels(BufferedImage image) {
        ColorModel model = image.getColorModel();
        if (!(model instanceof ComponentColorModel) || model.getComponentSize(0) > Short.SIZE) {
            return (x, y) -> Pixels.ofArgb(image.getRGB(x, y));
        }
        ToIntFunction<int[]> toPixel = toPixel(model);
        int[] samples = new int[image.getRaster().getNumBands()];
        return (x, y) -> toPixel.applyAsInt(image.getRaster().getPixel(x, y, samples));
    }

    private static ToIntFunction<int[]> toPixel(ColorModel model) {
        if (model instanceof IndexColorModel) {
            return index -> Pixels.ofArgb(model.getRGB(index[0]));
        }
        int max = (1 << model.getComponentSize(0)) - 1;
        return model.getColorSpace().getType() == ColorSpace.TYPE_CMYK
                ? inks -> Pixels.ofInks(inks, max)
                : samples -> Pixels.ofSamples(samples, max);
    }
}
