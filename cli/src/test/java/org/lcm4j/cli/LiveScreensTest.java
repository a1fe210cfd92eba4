package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.Traffic;

/** Rows, pipes, scrolling and messages, with no server. The simulator's time passes only when a test says so. */
@Timeout(120)
class LiveScreensTest {
    private final Simulator cells = Simulator.of(Modules.AGM2004A_802);

    private static Simulator module(String id) {
        return Simulator.of(Modules.named(id));
    }

    private static void send(PipedOutputStream pipe, String text) throws IOException {
        pipe.write(text.getBytes(StandardCharsets.UTF_8));
        pipe.flush();
    }

    @ParameterizedTest
    @ValueSource(strings = {"agm2004a-802", "amg12864r2"})
    void twoScriptsEachKeepTheirRows(String id) {
        Simulator module = module(id);
        Cli cli = Cli.wiredTo(module);

        cli.run("text", "one", "two", "three", "four").succeeded();
        cli.run("text", "--row", "2-3", "new").succeeded();
        cli.run("text", "--row", 1, "first").succeeded();
        assertThat(module.text()).startsWith("first\nnew\n\nfour\n");

        cli.run("clear", "--row", 2).succeeded();
        cli.run("bar", "50%", "--row", 3, "--label", "Tank").succeeded();
        assertThat(module.text()).startsWith("first\n\nTank ").contains("\nfour\n");
        assertThat(module.violations()).isEmpty();
    }

    @Test
    void aBarFillsItsShareOfTheRow() {
        Cli cli = Cli.wiredTo(cells);
        cli.run("text", "old", "kept").succeeded();
        cli.run("bar", 50).succeeded();

        assertThat(cells.text()).isEqualTo("█".repeat(10) + "\nkept\n\n\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        text --row 5 hi               | --row must be 1 to 4
        text --row 0 hi               | --row must be 1 to 4
        text --row 3-2 hi             | such as 1-2
        text --row 3-5 hi             | not '3-5'
        text --for 0 hi               | --for must be
        text --for 86401 hi           | 86400
        text --follow hi              | --follow does not go with text in arguments
        text --scroll --wrap hi       | not both
        bar 101                       | 0 to 100
        bar 5 --row 1-2               | one row
        raw                           | needs bytes
        raw 100                       | a byte in hex
        keys                          | --buttons, --encoder or --input
        menu                          | needs its items
        press upp                     | up
        """)
    void wrongInputMovesNoPin(String line, String message) {
        assertThat(Cli.wiredTo(cells).run((Object[]) line.split(" ")).refused()).contains(message);
        assertThat(cells.traffic()).isEqualTo(Traffic.NONE);
    }

    @Test
    void followShowsEachLineAsItComesAndRewritesOnAReturn() throws IOException {
        Cli cli = Cli.wiredTo(cells);
        cli.run("text", "title").succeeded();
        PipedOutputStream pipe = new PipedOutputStream();
        Cli.Running follow = cli.reading(new PipedInputStream(pipe)).start("text", "--follow", "--row", "2-3");

        try (pipe) {
            send(pipe, "one\n");
            follow.await(() -> cells.text().equals("title\none\n\n\n"));
            send(pipe, "two\r\n10 % done\r");
            follow.await(() -> cells.text().equals("title\ntwo\n10 % done\n\n"));
            send(pipe, "\033[1mall\033[0m\n");
        }

        follow.result().succeeded();
        assertThat(cells.text()).isEqualTo("title\ntwo\nall\n\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
    void followSkipsToTheNewestLinesInAnyEncoding(String encoding) {
        String log = IntStream.rangeClosed(1, 50_000)
                .mapToObj(i -> "Tür " + i + "\r\n")
                .collect(Collectors.joining());

        Cli.wiredTo(cells)
                .reading(new ByteArrayInputStream(log.getBytes(Charset.forName(encoding))))
                .run("text", "--follow")
                .succeeded();
        assertThat(cells.text()).isEqualTo("Tür 49997\nTür 49998\nTür 49999\nTür 50000\n");
    }

    @Test
    void followBoundsALineAndWrapsTheNewestIntoView() {
        Cli.Result result = Cli.wiredTo(cells)
                .reading("x".repeat(3_000_000) + "\nold\nThe boiler is heating the tank\nend")
                .run("text", "--follow", "--wrap");

        assertThat(result.status()).isZero();
        assertThat(cells.text()).isEqualTo("old\nThe boiler is\nheating the tank\nend\n");
    }

    @Test
    void followOfNothingLeavesThePicture() {
        Cli.wiredTo(cells).run("text", "--follow").succeeded();

        assertThat(cells.traffic()).isEqualTo(Traffic.NONE);
    }

    @Test
    void powerDownLastsUntilTheNextDrawing() {
        Cli cli = Cli.wiredTo(cells);
        cli.run("power-down").succeeded();
        assertThat(cli.run("status").succeeded()).contains("powered down");

        cli.run("text", "back").succeeded();
        assertThat(cli.run("status", "--json").succeeded()).contains("\"poweredDown\": false");
        assertThat(cells.text()).startsWith("back\n");
    }

    @Test
    void aSecondButtonsOptionAddsToTheFirst() {
        assertThat(Cli.with("--sim")
                        .run("--buttons", "up=20", "--buttons", "down=20", "clear")
                        .refused())
                .contains("button up and button down");
    }

    @Test
    void aSilentPipeGetsAHint() throws IOException {
        PipedOutputStream pipe = new PipedOutputStream();
        Cli.Running text =
                Cli.wiredTo(cells).reading(new PipedInputStream(pipe)).start("text");

        try (pipe) {
            send(pipe, "one\n");
            text.await(() -> text.errorsSoFar().contains("--follow"));
        }

        assertThat(text.result().status()).isZero();
        assertThat(cells.text()).startsWith("one\n");
    }

    @Test
    void aLongLineScrollsFromItsStartAndAShortOneStays() {
        try (Cli.Running scroll = Cli.wiredTo(cells)
                .start("text", "--scroll", "--align", "right", "Now", "An der schonen blauen Donau")) {
            scroll.await(() -> cells.text().startsWith(" ".repeat(17) + "Now\nAn der schonen blaue\n"));
            scroll.await(() -> {
                cells.advance(Duration.ofMillis(100));
                return cells.text().contains("blauen Donau");
            });
            assertThat(cells.text()).startsWith(" ".repeat(17) + "Now\n");
        }
    }

    @Test
    void longLinesOfOppositeDirectionsEachStartAtTheirFirstLetter() {
        try (Cli.Running scroll =
                Cli.wiredTo(cells).start("text", "--scroll", "A" + "b".repeat(40), "א" + "ב".repeat(30))) {
            scroll.await(() -> cells.text().startsWith("A" + "b".repeat(19) + "\n" + "ב".repeat(19) + "א\n"));
        }
    }

    @Test
    void hebrewUnderALatinHeadingScrollsFromItsStart() {
        try (Cli.Running scroll = Cli.wiredTo(cells).start("text", "--scroll", "Now", "א" + "ב".repeat(30))) {
            scroll.await(() -> cells.text().startsWith("Now\n" + "ב".repeat(19) + "א\n"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"text Ding", "bar 50", "qr Ding", "pattern border", "image -", "play -", "text --follow"})
    void aTimedDrawingPutsBackWhatWasThere(String line) {
        Simulator module = module("amg12864r2");
        Cli cli = Cli.wiredTo(module);
        cli.run("text", "21.5 °C").succeeded();
        Framebuffer before = module.glass();

        Cli.Running message = cli.reading("P1 2 1 1 0").start((Object[]) (line + " --for 5").split(" "));
        message.await(() -> !module.glass().equals(before));
        module.advance(Duration.ofSeconds(4));
        assertThat(module.glass()).isNotEqualTo(before);
        message.awaitEnd(() -> module.advance(Duration.ofSeconds(1)));

        message.result().succeeded();
        assertThat(module.glass()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"agm2004a-802", "amg12864r2"})
    void textFramesPlayOnBothKinds(String id) {
        Simulator module = module(id);

        Cli.wiredTo(module).reading("a\fP1 is on\f").run("play", "-").succeeded();
        assertThat(module.text()).startsWith("P1 is on\n");
    }

    @Test
    void scaleNoneKeepsEveryDotAndCentresIt() {
        Simulator module = module("amg12864r2");

        Cli.wiredTo(module)
                .reading("P1 4 4 0000 0100 0010 0000")
                .run("image", "--scale", "none", "-")
                .succeeded();
        Framebuffer expected = new Framebuffer(128, 64);
        expected.set(63, 31);
        expected.set(64, 32);
        assertThat(module.glass()).isEqualTo(expected);
    }

    @Test
    void rawSendsCommandsAndThenData() {
        Cli cli = Cli.wiredTo(cells);
        cli.run("clear").succeeded();

        // 0x80 | 0x40 sets the address of the second row.
        cli.run("raw", "0xC0", "--data", "48,69").succeeded();
        assertThat(cells.text()).isEqualTo("\nHi\n\n\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        text 漢字                      | '漢字'
        text --font large 漢字         | '漢字'
        bar 5 --label 漢字             | '漢字'
        --module ws0010-16x2 backlight 50 | has no backlight
        --i2c-hz 400k text hi         | --i2c-hz: it has no effect
        --idle 60 text hi             | --idle: it has no effect except with 'lcmctl serve'
        """)
    void warnsOnce(String line, String warning) {
        Cli.Result result = Cli.with("--sim").run((Object[]) line.split(" "));

        assertThat(result.status()).isZero();
        assertThat(result.err()).contains(warning).hasLineCount(1);
    }
}
