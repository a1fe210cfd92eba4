package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.picture.TestPattern;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.Traffic;

class DrawingTest {
    private final Simulator cells = Simulator.of(Modules.AGM2004A_802);
    private final Simulator dots = Simulator.of(Modules.AMG12864R2);

    @AfterEach
    void noModuleWasMistreated() {
        assertThat(cells.violations()).isEmpty();
        assertThat(dots.violations()).isEmpty();
    }

    @Test
    void aLongLineFlowsIntoSpareRows() {
        Cli.wiredTo(cells)
                .run("text", "The boiler is heating the tank", "21.5 °C")
                .succeeded();
        assertThat(cells.text()).isEqualTo("""
                The boiler is heatin
                g the tank
                21.5 °C

                """);
    }

    @Test
    void wrapsAtWordsAndAligns() {
        Cli.wiredTo(cells)
                .run("text", "--wrap", "--align", "centre", "--valign", "middle", "The boiler is heating the tank")
                .succeeded();
        assertThat(cells.text()).isEqualTo("""

                   The boiler is
                  heating the tank

                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--wrap", "--align=right", "--align=left"})
    void warnsOfTextThatIsCut(String option) {
        for (Simulator module : List.of(cells, dots)) {
            Cli.Result result = Cli.wiredTo(module).run("text", option, "word ".repeat(50));
            assertThat(result.status()).isZero();
            assertThat(result.err()).contains("warning: the text was cut").hasLineCount(1);
        }
    }

    @Test
    void readsAFileOrStandardInputHoweverItWasSaved(@TempDir Path folder) throws IOException {
        Cli cli = Cli.wiredTo(cells);
        cli.run("text", "--file", Files.writeString(folder.resolve("a"), "Grüße\r\nzwei\r\n", StandardCharsets.UTF_16))
                .succeeded();
        assertThat(cells.text()).startsWith("Grüße\nzwei\n");
        cli.reading(new ByteArrayInputStream("Дым".getBytes("windows-1251")))
                .run("text", "--encoding", "cp1251")
                .succeeded();
        assertThat(cells.text()).startsWith("Дым\n\n");
    }

    @Test
    void drawsInALargerFontAtTheRightEdge() {
        Cli.wiredTo(dots)
                .run("text", "--font", "large", "--zoom", "2", "--align", "right", "Hi")
                .succeeded();
        Framebuffer expected = new Framebuffer(128, 64);
        Font font = Font.large().scaled(2);
        Canvas.on(expected).text(128 - font.width("Hi"), 0, "Hi", font);
        assertThat(dots.glass()).isEqualTo(expected);
    }

    @Test
    void laysOutForATurnedPicture() {
        Cli cli = Cli.wiredTo(dots, "--rotate", "90");
        assertThat(cli.run("text", "x".repeat(10 * 16 + 1)).err()).contains("10x16 characters");
        cli.reading("P1 1 1 1").run("image", "--scale", "stretch", "-").succeeded();
        assertThat(dots.glass().toString()).doesNotContain(".");
    }

    @Test
    void aBorderAndAnFLandExactly() {
        Cli.wiredTo(dots).run("pattern", "BORDER").succeeded();
        List<String> rows = dots.glass().toString().lines().toList();
        assertThat(List.of(rows.get(0), rows.get(63))).containsOnly("#".repeat(128));
        assertThat(rows.get(8)).isEqualTo("#" + ".".repeat(7) + "#".repeat(32) + ".".repeat(87) + "#");
        assertThat(rows.get(40)).isEqualTo("#" + ".".repeat(7) + "#".repeat(8) + ".".repeat(111) + "#");
    }

    @Test
    void aCheckerFillsEveryCell() {
        Cli.wiredTo(cells).run("pattern", "checker").succeeded();
        assertThat(cells.glyph(19, 3)).isEqualTo(Glyph.of(21, 10, 21, 10, 21, 10, 21, 10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "amg12864r2",
                "cgg128064cf02",
                "dogm132",
                "agm2004a-802",
                "hd44780-8x2",
                "hd44780-16x1",
                "hd44780-40x2"
            })
    void theDemoAndEveryPatternSuitAnyModule(String id) {
        Simulator module = Simulator.of(Modules.named(id));
        Cli cli = Cli.wiredTo(module);
        Set<Framebuffer> pictures = new HashSet<>();
        for (TestPattern pattern : TestPattern.values()) {
            cli.run("pattern", OptionValues.nameOf(pattern)).succeeded();
            pictures.add(module.glass());
        }
        assertThat(pictures).hasSize(TestPattern.values().length);
        assertThat(module.violations()).isEmpty();
        assertThat(Cli.with("--sim", "--module", id).run("demo").succeeded())
                .startsWith("┌")
                .containsOnlyOnce("\n└");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8x8", "132x8", "16x64", "96x48"})
    void theDemoSuitsAnOddPanel(String size) {
        assertThat(Cli.with("--sim", "--module", "st7565", "--vop", "9", "--size", size)
                        .run("demo")
                        .succeeded())
                .contains("▀");
    }

    @Test
    void playsPbmFramesAndKeepsTheLast(@TempDir Path folder) throws IOException {
        Path snapshot = folder.resolve("last.pbm");
        String last = "P4\n128 64\n" + "U".repeat(1024);
        Cli.with("--sim")
                .reading("P4\n128 64\n" + "A".repeat(1024) + last)
                .run("play", "-", "--snapshot", snapshot)
                .succeeded();
        assertThat(snapshot).content(StandardCharsets.ISO_8859_1).endsWith("U".repeat(1024));
    }

    @Test
    void aLoopOfOneScreenEndsAndTheScreenStays(@TempDir Path folder) throws IOException {
        Path still = Files.writeString(folder.resolve("still.txt"), "Closed\f");

        Cli.wiredTo(cells).run("play", "--loop", still).succeeded();

        assertThat(cells.text()).startsWith("Closed");
    }

    @Test
    void showsEachScreenOfAPipeAsItComes() throws IOException {
        PipedOutputStream pipe = new PipedOutputStream();
        Cli.Running play =
                Cli.wiredTo(cells).reading(new PipedInputStream(pipe)).start("play", "-");
        try (pipe) {
            pipe.write("first\n\f".getBytes(StandardCharsets.UTF_8));
            pipe.flush();
            play.await(() -> cells.text().startsWith("first"));
            pipe.write("\none\ntwo\nthree\nfour\n\f\n".getBytes(StandardCharsets.UTF_8));
        }
        play.result().succeeded();
        assertThat(cells.text()).isEqualTo("one\ntwo\nthree\nfour\n");
    }

    @Test
    void findsWrongInputBeforeAnyPinMoves(@TempDir Path folder) throws IOException {
        String frame = "P4\n128 64\n" + "A".repeat(1024);
        Path truncated = Files.writeString(folder.resolve("frames.pbm"), frame + frame.substring(0, 500));
        Path binary = Files.write(
                folder.resolve("screens.txt"),
                ("fine\f" + "x".repeat(9000) + "\f" + "\0\1\2\377".repeat(99)).getBytes(StandardCharsets.ISO_8859_1));
        Cli cli = Cli.wiredTo(dots);
        cli.run("play", truncated).refused();
        cli.run("image", binary).refused();
        cli.run("text", "--file", folder.resolve("missing")).refused();
        cli.run("text", "--font", binary, "hi").refused();
        cli.run("qr", "x".repeat(500)).refused();
        cli.run("contrast", "14").refused();
        cli.run("contrast", "+5").refused();
        cli.run("backlight", "-1").refused();
        cli.run("serve", "--lcdproc", "99999").refused();
        Cli.wiredTo(cells).run("play", binary).refused();
        Cli.wiredTo(cells).run("play", "-").refused();
        assertThat(dots.traffic()).isEqualTo(Traffic.NONE);
        assertThat(cells.traffic()).isEqualTo(Traffic.NONE);
    }
}
