package org.lcm4j.graphics.internal.image;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import com.google.zxing.qrcode.detector.Detector;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Polarity;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Ink;
import org.lcm4j.graphics.internal.image.Tones.Plane;

/** Finds a QR code in a picture, and draws one. One that is scaled to uneven modules, or shown as a negative, does not scan. */
public final class QrPicture {
    public static final int LEAST_MARGIN = 1;
    public static final int FULL_MARGIN = 4;
    public static final int SMALLEST = 21;
    public static final int PER_VERSION = 4;

    private static final int LARGEST = 177;
    private static final int EYE = 7;
    private static final int LEAST_TRIAL_SIDE = 384;

    private final Tones image;
    private final Plane dark;
    private final int cut;

    public QrPicture(Tones image) {
        this.image = image;
        this.dark = image.dark();
        BitSet used = dark.levelsUsed();
        this.cut = (used.nextSetBit(0) + used.length() - 1) / 2;
    }

    /** Returns the upright modules if the picture is nothing but a code. */
    public @Nullable ByteMatrix alone() {
        int left = dark.width();
        int top = dark.height();
        int width = 0;
        int height = 0;
        for (int y = 0; y < dark.height(); y++) {
            for (int x = 0; x < dark.width(); x++) {
                if (dark.get(x, y) > cut) {
                    left = Math.min(left, x);
                    top = Math.min(top, y);
                    width = Math.max(width, x + 1);
                    height = y + 1;
                }
            }
        }
        width -= left;
        height -= top;
        for (int side = SMALLEST; side <= Math.min(LARGEST, Math.min(width, height)); side += PER_VERSION) {
            Grid grid = new Grid(left, top, (double) width / side, (double) height / side, side);
            if (hasTimingMarks(grid) && countEyes(grid) == 3) {
                return upright(grid);
            }
        }
        return null;
    }

    /** Returns whether a code can be read anywhere in the picture, as beside a caption. */
    public boolean isAnywhere() {
        int zoom = Reducer.ceilDiv(LEAST_TRIAL_SIDE, Math.max(dark.width(), dark.height()));
        int width = dark.width();
        return scans(width, dark.height(), 0, zoom, i -> dark.get(i % width, i / width) > cut);
    }

    /** Returns whether ZXing reads a code from squares, counted in reading order, with so many light ones around. */
    public static boolean scans(int width, int height, int margin, int zoom, IntPredicate isDark) {
        BitMatrix bits = new BitMatrix((width + 2 * margin) * zoom, (height + 2 * margin) * zoom);
        for (int i = 0; i < width * height; i++) {
            if (isDark.test(i)) {
                bits.setRegion((i % width + margin) * zoom, (i / width + margin) * zoom, zoom, zoom);
            }
        }
        try {
            new Decoder().decode(new Detector(bits).detect().getBits());
            return true;
        } catch (ReaderException none) {
            return false;
        }
    }

    public static int minimumSize(ByteMatrix modules) {
        return modules.getWidth() + 2 * LEAST_MARGIN;
    }

    /** Draws modules dark on light, centred, and as large as whole dots allow. The canvas must have the {@link #minimumSize}. */
    public static void paint(ByteMatrix modules, Canvas canvas) {
        int scale = Math.min(canvas.width(), canvas.height()) / minimumSize(modules);
        int side = modules.getWidth() * scale;
        int margin = FULL_MARGIN * scale;
        Canvas code = canvas.clip(0, 0, canvas.width(), canvas.height())
                .shift((canvas.width() - side) / 2, (canvas.height() - side) / 2);
        boolean positive = canvas.polarity() == Polarity.POSITIVE;
        int withMargins = (int) Math.min(Integer.MAX_VALUE, side + 2L * margin);
        code.with(positive ? Ink.CLEAR : Ink.SET).fillRectangle(-margin, -margin, withMargins, withMargins);
        Canvas dark = code.with(positive ? Ink.SET : Ink.CLEAR);
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (modules.get(x, y) == 1) {
                    dark.fillRectangle(x * scale, y * scale, scale, scale);
                }
            }
        }
    }

    private record Grid(int left, int top, double across, double down, int side) {}

    private boolean isDark(Grid grid, int x, int y) {
        return dark.get(grid.left + (int) ((x + 0.5) * grid.across), grid.top + (int) ((y + 0.5) * grid.down)) > cut;
    }

    // As stored, the picture may be turned or flipped, so its row of alternating modules is by either edge.
    private boolean hasTimingMarks(Grid grid) {
        boolean upper = true;
        boolean lower = true;
        for (int x = EYE; x < grid.side - EYE; x++) {
            upper &= isDark(grid, x, EYE - 1) == (x % 2 == 0);
            lower &= isDark(grid, x, grid.side - EYE) == (x % 2 == 0);
        }
        return upper || lower;
    }

    private int countEyes(Grid grid) {
        int eyes = 0;
        for (int corner = 0; corner < 4; corner++) {
            boolean eye = true;
            for (int i = 0; i < EYE * EYE; i++) {
                int x = i % EYE;
                int y = i / EYE;
                int ring = Math.max(Math.abs(x - EYE / 2), Math.abs(y - EYE / 2));
                int far = grid.side - EYE;
                eye &= isDark(grid, corner % 2 * far + x, corner / 2 * far + y) == (ring != 2);
            }
            eyes += eye ? 1 : 0;
        }
        return eyes;
    }

    private ByteMatrix upright(Grid grid) {
        ExifOrientation turn = image.orientation();
        ByteMatrix modules = new ByteMatrix(grid.side, grid.side);
        for (int y = 0; y < grid.side; y++) {
            for (int x = 0; x < grid.side; x++) {
                modules.set(x, y, isDark(grid, turn.column(x, y, grid.side), turn.row(x, y, grid.side)));
            }
        }
        return modules;
    }
}
