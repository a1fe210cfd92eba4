package org.lcm4j.graphics.widget;

import static org.lcm4j.graphics.internal.image.QrPainter.FULL_MARGIN;

import com.google.zxing.EncodeHintType;
import com.google.zxing.ReaderException;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.decoder.Mode;
import com.google.zxing.qrcode.decoder.Version;
import com.google.zxing.qrcode.detector.Detector;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import com.google.zxing.qrcode.encoder.QRCode;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses a QR code's version, error correction and mask. */
final class QrEncoder {

    private static final int MOST_DIGITS = 7089;
    private static final int SMALLEST_SIDE = 21;
    private static final int SIDE_PER_VERSION = 4;
    private static final int TRIAL_SCALE = 4;

    private final String text;
    private final Map<EncodeHintType, Object> hints = new EnumMap<>(EncodeHintType.class);

    private QrEncoder(String text) {
        this.text = text;
        // Naming the character set costs a byte, and some old scanners show it as text, so ASCII goes without.
        if (!StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
            hints.put(EncodeHintType.CHARACTER_SET, "UTF-8");
        }
    }

    /** Returns the modules, or null if no code holds the text. */
    static @Nullable ByteMatrix encode(String text) {
        QrEncoder encoder = new QrEncoder(text);
        QRCode smallest = text.length() > MOST_DIGITS ? null : encoder.at(ErrorCorrectionLevel.L);
        return smallest == null ? null : encoder.readable(encoder.sturdiest(smallest));
    }

    /** Returns how many ASCII characters always fit a code of at most this many modules a side. */
    static int capacity(int side) {
        if (side < SMALLEST_SIDE) {
            return 0;
        }
        Version version = Version.getVersionForNumber(1 + (side - SMALLEST_SIDE) / SIDE_PER_VERSION);
        int correction = version.getECBlocksForLevel(ErrorCorrectionLevel.L).getTotalECCodewords();
        int header = (4 + Mode.BYTE.getCharacterCountBits(version) + 7) / 8;
        return version.getTotalCodewords() - correction - header;
    }

    private QRCode sturdiest(QRCode smallest) {
        QRCode best = smallest;
        for (var level : List.of(ErrorCorrectionLevel.M, ErrorCorrectionLevel.Q, ErrorCorrectionLevel.H)) {
            QRCode sturdier = at(level);
            if (sturdier == null
                    || sturdier.getMatrix().getWidth() > best.getMatrix().getWidth()) {
                break;
            }
            best = sturdier;
        }
        return best;
    }

    // In about one valid code of a hundred, ZXing's scanner takes data for a corner mark. Another mask cures that.
    private ByteMatrix readable(QRCode first) {
        for (int step = 0; step < QRCode.NUM_MASK_PATTERNS; step++) {
            hints.put(EncodeHintType.QR_MASK_PATTERN, (first.getMaskPattern() + step) % QRCode.NUM_MASK_PATTERNS);
            ByteMatrix modules = Objects.requireNonNull(at(first.getECLevel())).getMatrix();
            if (scans(modules)) {
                return modules;
            }
        }
        return first.getMatrix();
    }

    private static boolean scans(ByteMatrix modules) {
        int side = modules.getWidth();
        BitMatrix picture = new BitMatrix((side + 2 * FULL_MARGIN) * TRIAL_SCALE);
        for (int i = 0; i < side * side; i++) {
            if (modules.get(i % side, i / side) == 1) {
                picture.setRegion(
                        (i % side + FULL_MARGIN) * TRIAL_SCALE,
                        (i / side + FULL_MARGIN) * TRIAL_SCALE,
                        TRIAL_SCALE,
                        TRIAL_SCALE);
            }
        }
        try {
            new Decoder().decode(new Detector(picture).detect().getBits());
            return true;
        } catch (ReaderException misread) {
            return false;
        }
    }

    private @Nullable QRCode at(ErrorCorrectionLevel level) {
        try {
            return Encoder.encode(text, level, hints);
        } catch (WriterException tooLong) {
            return null;
        }
    }
}
