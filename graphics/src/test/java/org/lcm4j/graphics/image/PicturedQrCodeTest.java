package org.lcm4j.graphics.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcm4j.graphics.image.Samples.BLACK;
import static org.lcm4j.graphics.image.Samples.CLEAR;
import static org.lcm4j.graphics.image.Samples.WHITE;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.google.zxing.qrcode.QRCodeWriter;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;

class PicturedQrCodeTest {
    private static final String TEXT = "https://example.org/a/rather/long/address";

    @ParameterizedTest
    @CsvSource({"png, 37", "png, 300", "png, 1500", "jpeg, 200", "bmp, 111"})
    void aCodeOfAnySizeIsRedrawnModuleForModuleOnEitherGlass(String format, int side) throws Exception {
        BitMatrix modules = new QRCodeWriter().encode(TEXT, BarcodeFormat.QR_CODE, 0, 0);
        assertThat(modules.getWidth()).isEqualTo(37);
        Picture picture = Samples.read(Samples.encode(
                Samples.image(
                        side,
                        side,
                        BufferedImage.TYPE_INT_RGB,
                        (x, y) -> modules.get(x * 37 / side, y * 37 / side) ? BLACK : WHITE),
                format));
        for (Polarity polarity : Polarity.values()) {
            Framebuffer expected = new Framebuffer(74, 74);
            for (int i = 0; i < 74 * 74; i++) {
                if (modules.get(i % 74 / 2, i / 74 / 2) == (polarity == Polarity.POSITIVE)) {
                    expected.set(i % 74, i / 74);
                }
            }
            assertThat(picture.render(Rendering.of(74, 74, polarity))).isEqualTo(expected);
            assertThat(scan(picture.render(Rendering.of(64, 64, polarity)), polarity))
                    .isEqualTo(TEXT);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {WHITE, CLEAR})
    void aCodeOverACaptionIsNoNegative(int paper) throws Exception {
        BitMatrix modules = new QRCodeWriter().encode(TEXT, BarcodeFormat.QR_CODE, 64, 64);
        Picture picture = Samples.picture(64, 64, (x, y) -> modules.get(x, y) || y == 60 ? BLACK : paper);
        assertThat(scan(picture.render(Rendering.of(64, 64, Polarity.NEGATIVE)), Polarity.NEGATIVE))
                .isEqualTo(TEXT);
    }

    private static String scan(Framebuffer dots, Polarity polarity) throws Exception {
        int[] seen = new int[256 * 256];
        Arrays.setAll(seen, i -> dots.get(i % 256 / 4, i / 256 / 4) == (polarity == Polarity.POSITIVE) ? BLACK : WHITE);
        BinaryBitmap camera = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(256, 256, seen)));
        return new QRCodeReader().decode(camera).getText();
    }
}
