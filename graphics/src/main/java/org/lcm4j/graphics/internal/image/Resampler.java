package org.lcm4j.graphics.internal.image;

import java.util.Arrays;
import org.lcm4j.graphics.internal.image.Tones.Plane;

/** Scales by area: each dot is the mean of exactly what it covers. */
public final class Resampler {
    private Resampler() {}

    /** Returns, upright and at a new size, the middle of one of an image's planes; the crop is in upright pixels. */
    public static Plane scale(Tones image, Plane cells, double cropWidth, double cropHeight, int width, int height) {
        ExifOrientation turn = image.orientation();
        Plane stored = turn.transposes()
                ? scaleStored(image, cells, cropHeight, cropWidth, new Plane(height, width))
                : scaleStored(image, cells, cropWidth, cropHeight, new Plane(width, height));
        Plane upright = new Plane(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                upright.set(x, y, stored.get(turn.column(x, y, stored.width()), turn.row(x, y, stored.height())));
            }
        }
        return upright;
    }

    private static Plane scaleStored(Tones image, Plane cells, double cropWidth, double cropHeight, Plane dots) {
        Axis across = Axis.centred(image.storedWidth(), cropWidth, image.cellSize(), dots.width());
        Axis down = Axis.centred(image.storedHeight(), cropHeight, image.cellSize(), dots.height());
        double[] band = new double[cells.width()];
        for (int y = 0; y < dots.height(); y++) {
            Arrays.fill(band, 0);
            for (int row = down.firstCell(y); row < cells.height() && row < down.edge(y + 1); row++) {
                double share = down.share(y, row);
                for (int column = 0; column < band.length; column++) {
                    band[column] += share * cells.get(column, row);
                }
            }
            for (int x = 0; x < dots.width(); x++) {
                double mean = 0;
                for (int column = across.firstCell(x); column < band.length && column < across.edge(x + 1); column++) {
                    mean += across.share(x, column) * band[column];
                }
                dots.set(x, y, (int) Math.round(mean));
            }
        }
        return dots;
    }

    /** Where the dots lie along one side, in cells. */
    private record Axis(double start, double pitch) {
        static Axis centred(int pixels, double crop, int cellSize, int dots) {
            return new Axis((pixels - crop) / 2 / cellSize, crop / cellSize / dots);
        }

        double edge(int dot) {
            return start + dot * pitch;
        }

        int firstCell(int dot) {
            return (int) edge(dot);
        }

        double share(int dot, int cell) {
            return (Math.min(edge(dot + 1), cell + 1) - Math.max(edge(dot), cell)) / pitch;
        }
    }
}
