package org.lcm4j.graphics.widget;

import com.google.zxing.qrcode.encoder.ByteMatrix;
import java.nio.charset.StandardCharsets;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Widget;
import org.lcm4j.graphics.internal.image.QrPainter;

/**
 * A QR code, centred and as large as whole dots allow. It is always dark on light, whatever the glass and the ink, and
 * covers what lay under it and its margin. 64 rows hold 53 bytes at two dots a module, and 321 at one. Immutable.
 */
public final class QrCode implements Widget {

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
        return QrPainter.minimumSize(modules);
    }

    /**
     * Draws the code.
     *
     * @throws IllegalArgumentException if the canvas is less than {@link #minimumSize}; nothing is then drawn
     */
    @Override
    public void drawOn(Canvas canvas) {
        int room = Math.min(canvas.width(), canvas.height());
        if (room < minimumSize()) {
            throw new IllegalArgumentException("the text is too long for a QR code here: its " + bytes + " bytes need "
                    + minimumSize() + " dots a side and there are " + room + "; " + remedy(room));
        }
        QrPainter.paint(modules, canvas);
    }

    private static String remedy(int room) {
        int capacity = QrEncoder.capacity(room - 2 * QrPainter.LEAST_MARGIN);
        return capacity == 0 ? "give it more room" : "shorten it to " + capacity + " ASCII characters";
    }
}
