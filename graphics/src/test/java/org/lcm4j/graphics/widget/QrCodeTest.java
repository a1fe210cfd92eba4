package org.lcm4j.graphics.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Ink;
import org.lcm4j.graphics.Pictures;

class QrCodeTest {
    private static final int PIXELS_PER_DOT = 4;
    private static final int BORDER = 8;

    /** Decodes the glass as a camera sees it, with undriven glass all round. */
    private static String scan(Framebuffer frame, Polarity polarity) throws ReaderException {
        Framebuffer glass = new Framebuffer(frame.width() + 2 * BORDER, frame.height() + 2 * BORDER);
        Canvas.on(glass).bitmap(BORDER, BORDER, frame);
        int width = glass.width() * PIXELS_PER_DOT;
        int[] pixels = new int[width * glass.height() * PIXELS_PER_DOT];
        Arrays.setAll(pixels, i -> {
            boolean driven = glass.get(i % width / PIXELS_PER_DOT, i / width / PIXELS_PER_DOT);
            return driven == (polarity == Polarity.POSITIVE) ? 0x202020 : 0xe0e0e0;
        });
        var picture = new RGBLuminanceSource(width, pixels.length / width, pixels);
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(picture)))
                .getText();
    }

    @ParameterizedTest
    @EnumSource(Polarity.class)
    void scansOnEitherGlassOverWhateverWasThere(Polarity polarity) throws ReaderException {
        for (String text :
                List.of("1", "https://example.org/a?b=c", "Zażółć\n日本 😀", "x".repeat(53), "y".repeat(321))) {
            Framebuffer frame = new Framebuffer(128, 64);
            Canvas.on(frame, polarity)
                    .fillRectangle(60, 0, 9, 64)
                    .with(Ink.INVERT)
                    .draw(QrCode.of(text));
            assertThat(scan(frame, polarity)).isEqualTo(text);
        }
    }

    @Test
    void scansATextWhoseUsualMaskMisleadsTheScanner() throws ReaderException {
        String text = "https://example.org/kiosk/ticket?lane=4&number=522";
        assertThat(scan(Pictures.draw(128, 64, QrCode.of(text)), Polarity.POSITIVE))
                .isEqualTo(text);
    }

    @Test
    void takesTheSmallestVersionOfTheStandard() {
        assertThat(QrCode.of("x".repeat(17)).minimumSize()).isEqualTo(21 + 2);
        assertThat(QrCode.of("x".repeat(18)).minimumSize()).isEqualTo(25 + 2);
    }

    @Test
    void tooLongATextIsRefusedBeforeAnythingIsDrawn() {
        Framebuffer frame = new Framebuffer(128, 64);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Canvas.on(frame, Polarity.NEGATIVE).draw(QrCode.of("x".repeat(322))))
                .withMessageContainingAll("too long", "shorten it to 321");
        assertThat(frame).isEqualTo(new Framebuffer(128, 64));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QrCode.of("x".repeat(3000)))
                .withMessageContaining("any QR code");
        assertThatIllegalArgumentException().isThrownBy(() -> QrCode.of(""));
    }
}
