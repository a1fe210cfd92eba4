package org.lcm4j.graphics.widget;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.decoder.Mode;
import com.google.zxing.qrcode.decoder.Version;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import com.google.zxing.qrcode.encoder.QRCode;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Widget;
import org.lcm4j.graphics.internal.image.QrPicture;

/**
 * A QR code, centred and as large as whole dots allow. It is always dark on light, whatever the glass and the ink, and
 * covers what lay under it and its margin. 64 rows hold 53 bytes at two dots a module, and 321 at one. Immutable.
 */
public final class QrCode implements Widget {
    private static final int MOST_DIGITS = 7089;
    private static final int TRIAL_SCALE = 4;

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
        Map<EncodeHintType, String> hints = new EnumMap<>(EncodeHintType.class);
        // Naming the character set costs a byte, and some old scanners show it as text, so ASCII goes without.
        if (!StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
            hints.put(EncodeHintType.CHARACTER_SET, "UTF-8");
        }
        QRCode code = text.length() > MOST_DIGITS ? null : sturdiest(text, hints);
        if (code == null) {
            throw new IllegalArgumentException("the text is too long for any QR code: " + bytes + " bytes; shorten it");
        }
        return new QrCode(readable(text, code, hints), bytes);
    }

    /** Returns the least width and height of a canvas that can show this code. */
    public int minimumSize() {
        return QrPicture.minimumSize(modules);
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
        QrPicture.paint(modules, canvas);
    }

    private static String remedy(int room) {
        int side = room - 2 * QrPicture.LEAST_MARGIN;
        return side < QrPicture.SMALLEST
                ? "give it more room"
                : "shorten it to " + capacity(side) + " ASCII characters";
    }

    /** Returns how many ASCII characters always fit a code of at most this many modules a side. */
    private static int capacity(int side) {
        Version version = Version.getVersionForNumber(1 + (side - QrPicture.SMALLEST) / QrPicture.PER_VERSION);
        int correction = version.getECBlocksForLevel(ErrorCorrectionLevel.L).getTotalECCodewords();
        int header = (4 + Mode.BYTE.getCharacterCountBits(version) + 7) / 8;
        return version.getTotalCodewords() - correction - header;
    }

    /** Returns the smallest code with the most error correction that then fits, or null if none holds the text. */
    private static @Nullable QRCode sturdiest(String text, Map<EncodeHintType, String> hints) {
        QRCode best = null;
        // From the weakest to the strongest.
        for (ErrorCorrectionLevel level : ErrorCorrectionLevel.values()) {
            QRCode code = encode(text, level, hints);
            if (code == null || (best != null && !code.getVersion().equals(best.getVersion()))) {
                break;
            }
            best = code;
        }
        return best;
    }

    // In about one valid code of a hundred, ZXing's scanner takes data for a corner mark. Another mask cures that.
    private static ByteMatrix readable(String text, QRCode first, Map<EncodeHintType, String> hints) {
        for (int step = 0; step < QRCode.NUM_MASK_PATTERNS; step++) {
            int mask = (first.getMaskPattern() + step) % QRCode.NUM_MASK_PATTERNS;
            hints.put(EncodeHintType.QR_MASK_PATTERN, Integer.toString(mask));
            ByteMatrix modules = Objects.requireNonNull(encode(text, first.getECLevel(), hints))
                    .getMatrix();
            int side = modules.getWidth();
            if (QrPicture.scans(
                    side, side, QrPicture.FULL_MARGIN, TRIAL_SCALE, i -> modules.get(i % side, i / side) == 1)) {
                return modules;
            }
        }
        return first.getMatrix();
    }

    private static @Nullable QRCode encode(String text, ErrorCorrectionLevel level, Map<EncodeHintType, String> hints) {
        try {
            return Encoder.encode(text, level, hints);
        } catch (WriterException tooLong) {
            return null;
        }
    }
}
