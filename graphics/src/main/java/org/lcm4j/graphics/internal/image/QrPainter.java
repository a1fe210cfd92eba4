package org.lcm4j.graphics.internal.image;

import com.google.zxing.qrcode.encoder.ByteMatrix;
import org.lcm4j.api.Polarity;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Ink;

/** Draws a QR code's modules dark on light, centred, and as large as whole dots allow. */
public final class QrPainter {
    public static final int LEAST_MARGIN = 1;
    public static final int FULL_MARGIN = 4;

    private QrPainter() {}

    public static int minimumSize(ByteMatrix modules) {
        return modules.getWidth() + 2 * LEAST_MARGIN;
    }

    /** The canvas must have the {@link #minimumSize}. */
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
}
