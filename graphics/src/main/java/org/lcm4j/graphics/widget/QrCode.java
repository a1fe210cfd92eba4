package org.lcm4j.graphics.widget;

import com.google.zxing.qrcode.encoder.ByteMatrix;
import java.nio.charset.StandardCharsets;
import org.lcm4j.api.Polarity;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Ink;
import org.lcm4j.graphics.Widget;

/**
 * A QR code, centred and as large as whole dots allow. It is always dark on light, whatever the glass and the ink, and
 * covers what lay under it and its margin. 64 rows hold 53 bytes at two dots a module, and 321 at one. Immutable.
 */
public final class QrCode implements Widget {
    private static final int LEAST_MARGIN = 1;

    private final ByteMatrix modules;
    private final int bytes;

    private QrCode(ByteMatrix modules, int bytes) {
        this.modules = modules;
        this.bytes = bytes;
    }

    /**
     * Encodes text exactly as given, in the smallest code that holds it, with as much error correction as then fits.
     *
     * @throws IllegalArgumentException if the text is empty, or too long for any QR code
     */
    public static QrCode of(String text) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("a QR code needs some text");
        }
        int bytes = text.getBytes(StandardCharsets.UTF_8).length;
        ByteMatrix modules = QrEncoder.encode(text);
        if (modules == null) {
            throw new IllegalArgumentException("the text is too long for any QR code: " + bytes + " bytes; shorten it");
        }
        return new QrCode(modules, bytes);
    }

    /** Returns the least width and height of a canvas that can show this code. */
    public int minimumSize() {
        return modules.getWidth() + 2 * LEAST_MARGIN;
    }

    /**
     * Draws the code.
     *
     * @throws IllegalArgumentException if the canvas is less than {@link #minimumSize}; nothing is then drawn
     */
    @Override
    public void drawOn(Canvas canvas) {
        int room = Math.min(canvas.width(), canvas.height());
        int scale = room / minimumSize();
        if (scale == 0) {
            throw new IllegalArgumentException("the text is too long for a QR code here: its " + bytes + " bytes need "
                    + minimumSize() + " dots a side and there are " + room + "; " + remedy(room));
        }
        int side = modules.getWidth() * scale;
        int margin = QrEncoder.FULL_MARGIN * scale;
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

    private static String remedy(int room) {
        int capacity = QrEncoder.capacity(room - 2 * LEAST_MARGIN);
        return capacity == 0 ? "give it more room" : "shorten it to " + capacity + " ASCII characters";
    }
}
