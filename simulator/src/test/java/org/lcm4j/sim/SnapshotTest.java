package org.lcm4j.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.DotPitch;
import org.lcm4j.api.module.Glass;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.widget.QrCode;
import org.lcm4j.sim.internal.render.GlassImage;

class SnapshotTest {
    @TempDir
    Path folder;

    private Path saved(Simulator sim, String name) throws IOException {
        sim.snapshot(folder.resolve(name));
        return folder.resolve(name);
    }

    private Color middleOf(Simulator sim) throws IOException {
        BufferedImage image = ImageIO.read(saved(sim, "glass.PNG").toFile());
        return new Color(image.getRGB(image.getWidth() / 2 + 1, image.getHeight() / 2 + 1));
    }

    @Test
    void pbmHoldsTheDrivenDots() throws IOException {
        Simulator sim = Simulator.of(GraphicModule.builder("tiny", 9, 8).build());
        GraphicDriver.started(sim).data(0x01).at(0, 8).data(0x02);
        assertThat(Files.readString(saved(sim, "glass.pbm"), StandardCharsets.ISO_8859_1))
                .isEqualTo("P4\n9 8\n\200\0\0\200" + "\0".repeat(12));
    }

    @Test
    void txtHoldsEveryCellOrElseEveryDot() throws IOException {
        assertThat(Files.readAllLines(saved(CharacterDriver.started().data('5', 0xDF).sim, "cells.txt")))
                .hasSize(4)
                .startsWith("5°" + " ".repeat(18));
        Simulator picture = GraphicDriver.started().data(0x91, 0x25, 0x7A, 1, 2, 3, 4, 0x55).sim;
        assertThat(Framebuffer.parse(Files.readString(saved(picture, "dots.txt"))))
                .isEqualTo(picture.glass());
    }

    @Test
    void txtOfAGraphicModuleIsTextOnlyWhileTextExplainsEveryDot() throws IOException {
        Framebuffer frame = new Framebuffer(128, 64);
        Canvas.on(frame).text(0, 0, "hi");
        GraphicDriver driver = GraphicDriver.started().show(frame);
        assertThat(Files.readAllLines(saved(driver.sim, "text.txt"))).hasSize(8).startsWith("hi" + " ".repeat(19));
        assertThat(Files.readAllLines(saved(driver.command(0xA5).sim, "dots.txt")))
                .containsOnly("#".repeat(128));
    }

    @ParameterizedTest
    @EnumSource
    void pngFollowsThePolarity(Glass glass) throws IOException {
        GraphicDriver driver = GraphicDriver.started(
                Simulator.of(Panels.GRAPHIC.toBuilder().glass(glass).build()));
        int brightening = middleOf(driver.command(0xA5).sim).getGreen()
                - middleOf(driver.command(0xA4).sim).getGreen();
        assertThat(glass.polarity() == Polarity.NEGATIVE ? brightening : -brightening)
                .isGreaterThan(120);
    }

    @ParameterizedTest
    @EnumSource
    void scannerReadsAQrCodeFromThePng(Glass glass) throws IOException, ReaderException {
        Framebuffer frame = new Framebuffer(128, 64);
        QrCode.of("lcm4j").drawOn(Canvas.on(frame, glass.polarity()));
        Simulator sim = Simulator.of(Panels.GRAPHIC.toBuilder().glass(glass).build());
        BufferedImage image = ImageIO.read(
                saved(GraphicDriver.started(sim).show(frame).sim, "qr.png").toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        RGBLuminanceSource source = new RGBLuminanceSource(image.getWidth(), image.getHeight(), pixels);
        assertThat(new QRCodeReader()
                        .decode(new BinaryBitmap(new HybridBinarizer(source)))
                        .getText())
                .isEqualTo("lcm4j");
    }

    @Test
    void pngFollowsTheDotPitch() throws IOException {
        Simulator tall = Simulator.of(Panels.GRAPHIC.toBuilder()
                .dotPitch(new DotPitch(0.3, 0.6, 0.03))
                .build());
        BufferedImage image = ImageIO.read(saved(tall, "tall.png").toFile());
        assertThat(image.getWidth()).isEqualTo(image.getHeight());
    }

    @Test
    void pngTakesTheBacklightsColourAndGoesDarkWithTooMuchVoltage() throws IOException {
        PwmChannel red = PwmChannel.auto(0);
        Wiring wiring = Wiring.of(BusKind.SPI).withBacklightPwm(red, PwmChannel.auto(1), PwmChannel.auto(2));
        GraphicDriver driver = GraphicDriver.started(wiring);
        Color unlit = middleOf(driver.sim);
        driver.sim.pwm(red).setHighNanos(1_000_000);
        Color lit = middleOf(driver.sim);
        assertThat(lit.getRed()).isGreaterThan(unlit.getRed() + 60).isGreaterThan(2 * lit.getGreen());
        assertThat(middleOf(driver.command(0x26).sim).getRed()).isLessThan(60);
    }

    @Test
    void unknownEndingIsRefusedBeforeAnythingIsWritten() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> saved(Simulator.of(Panels.TEXT), "glass.jpg"))
                .withMessageContaining(".png, .pbm or .txt");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void textAloneGivesTheSameDotsAsTheController() {
        assertThat(GlassImage.of(Panels.TEXT, List.of("5°")).dots())
                .isEqualTo(CharacterDriver.started().data('5', 0xDF).sim.glass());
    }

    @Test
    void thePngIsAlsoGivenAsBytesAndAMissingFolderIsNamed(@TempDir Path place) throws IOException {
        Simulator blank = Simulator.of(GraphicModule.builder("tiny", 8, 8).build());
        blank.snapshot(place.resolve("glass.png"));
        assertThat(place.resolve("glass.png")).hasBinaryContent(blank.png());
        assertThatIOException()
                .isThrownBy(() -> blank.snapshot(place.resolve("gone/glass.png")))
                .withMessageContainingAll("gone/glass.png", "folder is missing");
    }
}
