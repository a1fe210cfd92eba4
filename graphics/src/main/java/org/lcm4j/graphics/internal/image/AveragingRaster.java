package org.lcm4j.graphics.internal.image;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.function.ToIntFunction;
import javax.imageio.ImageTypeSpecifier;

/**
 * A destination for the JDK's PNG and JPEG readers that keeps no pixel, but passes each to a {@link Reducer}. Their own
 * subsampling skips pixels, and thin lines with them.
 */
final class AveragingRaster extends WritableRaster {
    // The JPEG reader writes the whole picture again after each scan.
    private static final int MAX_SCANS = 32;

    private final Reducer reducer;
    private final ToIntFunction<int[]> toPixel;
    private int[] row = {};
    private int scans;

    private AveragingRaster(ImageTypeSpecifier type, Reducer reducer, ToIntFunction<int[]> toPixel) {
        super(type.getSampleModel(reducer.width, reducer.height), new DataBufferByte(1), new Point());
        this.reducer = reducer;
        this.toPixel = toPixel;
    }

    static BufferedImage image(ImageTypeSpecifier type, Reducer reducer, ToIntFunction<int[]> toPixel) {
        return new BufferedImage(type.getColorModel(), new AveragingRaster(type, reducer, toPixel), false, null);
    }

    /** Takes a pixel of a PNG. */
    @Override
    public void setPixel(int x, int y, int[] samples) {
        reducer.add(x, y, toPixel.applyAsInt(samples));
    }

    /** Takes a row of a JPEG. */
    @Override
    public void setRect(int left, int y, Raster source) {
        if (y == 0) {
            if (++scans > MAX_SCANS) {
                throw new IllegalArgumentException("it has more than " + MAX_SCANS + " scans");
            }
            reducer.clear();
            row = new int[width * numBands];
        }
        source.getPixels(0, 0, width, 1, row);
        int[] samples = new int[numBands];
        for (int x = 0; x < width; x++) {
            for (int band = 0; band < samples.length; band++) {
                samples[band] = row[x * samples.length + band];
            }
            setPixel(x, y, samples);
        }
    }
}
