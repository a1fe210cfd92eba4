package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.sim.Simulator;

class PicturesTest {
    private final Simulator negative = Simulator.of(Modules.GE_O12864A1);

    @ParameterizedTest
    @ValueSource(ints = {13, 51, 115})
    void aWhiteBarOnBlackIsLitOnNegativeGlassAtAnyLength(int length) throws IOException {
        Cli.wiredTo(negative).reading(whiteBar(length)).run("image", "-").succeeded();
        assertThat(negative.glass()).hasToString(("#".repeat(length) + ".".repeat(128 - length) + "\n").repeat(64));

        Cli.wiredTo(negative)
                .reading(whiteBar(length))
                .run("image", "--invert", "-")
                .succeeded();
        assertThat(negative.glass()).hasToString((".".repeat(length) + "#".repeat(128 - length) + "\n").repeat(64));
    }

    @Test
    void playGoesOnToTheSecondOfTwoPngs() throws IOException {
        Cli.wiredTo(negative)
                .reading(new SequenceInputStream(whiteBar(10), whiteBar(100)))
                .run("play", "-")
                .succeeded();
        assertThat(negative.glass()).hasToString(("#".repeat(100) + ".".repeat(28) + "\n").repeat(64));
    }

    @Test
    void playWarnsOfWhatFollowsThePictures() throws IOException {
        InputStream more = new SequenceInputStream(whiteBar(10), new ByteArrayInputStream(new byte[] {'h', 'i'}));
        assertThat(Cli.wiredTo(negative).reading(more).run("play", "-").err()).contains("not shown");
    }

    @ParameterizedTest
    @ValueSource(strings = {"image", "play"})
    void anArrayThatDoesNotTellItsOrderNeedsTheOption(String command) {
        String array = "unsigned char top[] = {" + "0x80, ".repeat(128) + "0x00, ".repeat(896) + "};";

        assertThat(Cli.wiredTo(negative).reading(array).run(command, "-").refused())
                .contains("--bit-order");
        Cli.wiredTo(negative)
                .reading(array)
                .run(command, "--bit-order", "pages-msb", "-")
                .succeeded();
        assertThat(negative.glass()).hasToString("#".repeat(128) + "\n" + (".".repeat(128) + "\n").repeat(63));
    }

    @Test
    void playTakesBinaryLiteralsForAPicture() {
        String array = "// 128x64\nbyte stripes[] = {" + "B11000000, ".repeat(1024) + "};";

        Cli.wiredTo(negative).reading(array).run("play", "-").succeeded();
        assertThat(negative.glass()).hasToString(("##......".repeat(16) + "\n").repeat(64));
    }

    @Test
    void aLoopGoesOnFromItsKeptFrames(@TempDir Path folder) throws IOException {
        Path film = folder.resolve("film");
        Files.copy(new SequenceInputStream(whiteBar(10), whiteBar(100)), film);

        try (Cli.Running player = Cli.wiredTo(negative).start("play", "--loop", "--fps", "20", film)) {
            for (int length : new int[] {10, 100, 10, 100, 10}) {
                String bar = ("#".repeat(length) + ".".repeat(128 - length) + "\n").repeat(64);
                player.await(() -> negative.glass().toString().equals(bar));
                Files.deleteIfExists(film);
            }
        }
    }

    @Test
    void aLoopEndsWhenItsTimeIsUp(@TempDir Path folder) throws IOException {
        Path film = folder.resolve("film");
        Files.copy(new SequenceInputStream(whiteBar(10), whiteBar(100)), film);

        assertThat(Cli.with("--sim")
                        .run("play", "--loop", "--fps", "50", "--for", "0.3", film)
                        .succeeded())
                .contains("█");
    }

    private static InputStream whiteBar(int length) throws IOException {
        BufferedImage screen = new BufferedImage(128, 64, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < length * 64; i++) {
            screen.setRGB(i % length, i / length, 0xffffff);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(screen, "png", png);
        return new ByteArrayInputStream(png.toByteArray());
    }
}
