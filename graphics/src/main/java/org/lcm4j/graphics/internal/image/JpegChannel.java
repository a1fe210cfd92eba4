package org.lcm4j.graphics.internal.image;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.image.Tones.Plane;

/** One colour component of a JPEG, with as many coefficients of each 8x8 block as are kept: all, the mean, or none. */
final class JpegChannel {
    static final int BLOCK = 64;

    private static final int[] ZIGZAG = zigzag();
    private static final float[] COSINES = cosines();

    final int id;
    final int blocksAcross;
    final int blocksDown;
    final int quantiserSlot;
    int kept;
    short[] coefficients = {};
    int @Nullable [] quantiser;
    private int columns;
    private int rows;

    /** Makes one with so many blocks in each of the image's coding units. */
    JpegChannel(int id, int blocksAcross, int blocksDown, int quantiserSlot) {
        this.id = id;
        this.blocksAcross = blocksAcross;
        this.blocksDown = blocksDown;
        this.quantiserSlot = quantiserSlot;
    }

    void keep(int perBlock, int unitsAcross, int unitsDown) {
        kept = perBlock;
        columns = unitsAcross * blocksAcross;
        rows = unitsDown * blocksDown;
        coefficients = new short[columns * rows * kept];
    }

    int offsetOf(int column, int row) {
        return (row * columns + column) * kept;
    }

    /** Gives up the coefficients for a level per pixel, or per block if only means were kept. */
    Plane decode(int[] steps) {
        int side = kept == BLOCK ? 8 : 1;
        Plane plane = new Plane(columns * side, rows * side);
        float[] halfway = new float[BLOCK];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                if (kept == BLOCK) {
                    transformRows(offsetOf(column, row), steps, halfway);
                    transformColumns(halfway, plane, column * side, row * side);
                } else {
                    plane.set(column, row, level(coefficients[offsetOf(column, row)] * steps[0] / 8f));
                }
            }
        }
        coefficients = new short[0];
        return plane;
    }

    private void transformRows(int offset, int[] steps, float[] halfway) {
        Arrays.fill(halfway, 0);
        for (int k = 0; k < BLOCK; k++) {
            int amplitude = coefficients[offset + k] * steps[k];
            for (int x = 0; x < 8 && amplitude != 0; x++) {
                halfway[(ZIGZAG[k] & ~7) + x] += amplitude * COSINES[(ZIGZAG[k] & 7) * 8 + x];
            }
        }
    }

    private static void transformColumns(float[] halfway, Plane plane, int left, int top) {
        for (int y = 0; y < 8; y++) {
            for (int x = 0; x < 8; x++) {
                float sum = 0;
                for (int frequency = 0; frequency < BLOCK; frequency += 8) {
                    sum += halfway[frequency + x] * COSINES[frequency + y];
                }
                plane.set(left + x, top + y, level(sum));
            }
        }
    }

    private static int level(float centred) {
        return Math.max(0, Math.min(255, (int) (centred + 128.5f)));
    }

    private static int[] zigzag() {
        int[] order = new int[BLOCK];
        int k = 0;
        for (int diagonal = 0; diagonal < 15; diagonal++) {
            for (int i = Math.max(0, diagonal - 7); i <= Math.min(7, diagonal); i++) {
                int row = diagonal % 2 == 1 ? i : diagonal - i;
                order[k++] = row * 8 + diagonal - row;
            }
        }
        return order;
    }

    private static float[] cosines() {
        float[] table = new float[BLOCK];
        for (int i = 0; i < BLOCK; i++) {
            int frequency = i / 8;
            table[i] = (float)
                    (frequency == 0 ? Math.sqrt(0.125) : Math.cos((2 * (i % 8) + 1) * frequency * Math.PI / 16) / 2);
        }
        return table;
    }
}
