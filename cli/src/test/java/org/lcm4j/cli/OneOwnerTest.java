package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcm4j.cli.serve.Served.eventually;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lcm4j.Modules;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

/** What people have asked of a display lasts through heat, restarts, other clients and edits of the settings. */
@Timeout(120)
class OneOwnerTest {
    private static final Wiring LIT = Wiring.of(BusKind.SPI).withBacklightPwm(PwmChannel.of(0, 0));

    private final Simulator module = Simulator.of(Modules.AMG12864R2, LIT);

    @TempDir
    Path folder;

    private Path file;
    private Cli cli;

    @BeforeEach
    void wire() throws IOException {
        file = folder.resolve("lcd.toml");
        write("");
        cli = Cli.wiredTo(module, "--config", file.toString());
    }

    private void write(String settings) throws IOException {
        Files.writeString(file, "module = 'amg12864r2'\nbacklight-pwm = '0:0'\n" + settings);
    }

    private Cli.Running serve(String... options) {
        Cli.Running server =
                cli.start(Stream.concat(Stream.of("serve"), Stream.of(options)).toArray());
        server.awaitLine();
        return server;
    }

    @Test
    void aRestartKeepsRowsSleepLevelAndAnUnsavedTrim() {
        try (Cli.Running server = serve("--goodbye", "Bye")) {
            Stream.of("text one", "text --row 3 three", "backlight 30", "contrast +0.2", "sleep")
                    .forEach(line -> cli.run((Object[]) line.split(" ")).succeeded());
        }
        try (Cli.Running server = serve()) {
            assertThat(module.text()).isBlank();
            cli.run("wake").succeeded();
            assertThat(module.text()).startsWith("one\n\nthree\n");
            assertThat(cli.run("status").succeeded()).contains("level 30", "trim of +0.2 V");
        }
        try (Cli.Running server = serve("--hello", "Hello")) {
            assertThat(module.text().strip()).isEqualTo("Hello");
        }
        assertThat(module.violations()).isEmpty();
    }

    @Test
    void aServerThatRestartsInTheHeatLightsUpOnceItIsCool() throws IOException {
        Path sensor = Files.writeString(folder.resolve("temp"), "72000\n");
        write("sensor = '" + sensor + "'\n");
        try (Cli.Running server = serve()) {
            cli.run("backlight", 60);
        }
        try (Cli.Running server = serve()) {
            assertThat(module.backlightCurrent().value()).isZero();
            Files.writeString(sensor, "25000\n");
            module.advance(Duration.ofMinutes(10));
            assertThat(module.backlightCurrent().value()).isPositive();
            assertThat(cli.run("status").succeeded()).contains("level 60");
        }
    }

    @Test
    void heatLimitsTheCurrentAndNotTheLevel() {
        cli.run("--ambient", 25, "backlight", 100).succeeded();
        double full = module.backlightCurrent().value();
        cli.run("--ambient", 68, "text", "hot").succeeded();
        assertThat(module.backlightCurrent().value()).isLessThan(full);
        cli.run("--ambient", 25, "text", "cool").succeeded();

        assertThat(module.backlightCurrent().value()).isEqualTo(full);
        assertThat(cli.run("--ambient", 25, "status").succeeded()).contains("level 100");
    }

    @Test
    void onlyAnEditOfItsOwnTrimReplacesAnUnsavedOne() throws IOException {
        try (Cli.Running server = serve()) {
            cli.run("contrast", "+0.25").succeeded();
            write("# In the hall.\n");
            assertThat(cli.run("contrast", "+0.25").succeeded()).contains("+0.5 V");
        }
        write("# In the porch.\n");
        cli.run("contrast", "--save").succeeded();

        assertThat(file).content().contains("trim = 0.5", "porch");
    }

    @Test
    void twoDisplaysSaveTheirTrimsAtOnce() throws IOException {
        for (int round = 0; round < 5; round++) {
            Files.writeString(
                    file,
                    "backend = 'sim'\nmodule = 'amg12864r2'\n[display.a]\nspi = '0.0'\n[display.b]\nspi = '0.1'\n");
            Cli both = Cli.with("--config", file.toString());
            List<Cli.Running> saves = List.of(
                    both.start("--display", "a", "contrast", "+0.2", "--save"),
                    both.start("--display", "b", "contrast", "+0.3", "--save"));
            saves.forEach(save -> save.result().succeeded());

            assertThat(file).content().contains("trim = 0.2", "trim = 0.3");
        }
    }

    @Test
    void anEditOfTheFileIsAppliedAndAMistakeIsReportedOnce() throws IOException {
        write("ambient = 25\n");
        try (Cli.Running server = serve()) {
            cli.run("text", "kept").succeeded();
            double cool = module.backlightCurrent().value();
            Framebuffer upright = module.glass();

            write("ambient = 69\nrotate = 180\n");
            server.await(() -> module.backlightCurrent().value() < cool);
            assertThat(cli.run("status").succeeded()).contains("69 °C");
            Framebuffer turned = new Framebuffer(128, 64);
            IntStream.range(0, 128 * 64)
                    .filter(dot -> upright.get(dot % 128, dot / 128))
                    .forEach(dot -> turned.set(127 - dot % 128, 63 - dot / 128));
            assertThat(module.glass()).isEqualTo(turned);

            write("ambient = 25\nrotate = 45\n");
            Cli unaware = Cli.with();
            unaware.run("status").succeeded();
            assertThat(unaware.run("status").succeeded()).contains("69 °C");
            server.await(() -> !server.errorsSoFar().isEmpty());
            assertThat(server.errorsSoFar())
                    .contains("keeps its earlier settings", "rotate")
                    .hasLineCount(1);
            assertThat(module.glass()).isEqualTo(turned);
        }
        assertThat(module.violations()).isEmpty();
    }

    @Test
    void otherPinsForASimulatorTakeARestart() throws IOException {
        cli = Cli.with("--sim", "--config", file.toString());
        try (Cli.Running server = serve()) {
            write("pins = 'a0=23'\n");

            assertThat(cli.run("text", "shown").err()).contains("restart the server");
            assertThat(cli.run("screenshot", "-").out()).startsWith("shown");
        }
    }

    private static Socket showScreen(Cli.Running server, String text) throws IOException {
        Socket client = new Socket(
                InetAddress.getLoopbackAddress(),
                Integer.parseInt(
                        server.outputSoFar().replaceFirst("(?s).*:", "").strip()));
        client.getOutputStream()
                .write(("hello\nscreen_add s\nscreen_set s -priority alert\nwidget_add s w string\nwidget_set s w 1 1 "
                                + text + "\n")
                        .getBytes(StandardCharsets.UTF_8));
        return client;
    }

    @Test
    void anLcdprocScreenStaysOnTheGlassButIsNotTheNextServersPicture() throws IOException {
        Socket client;
        try (Cli.Running server = serve("--lcdproc", "0")) {
            cli.run("text", "picture").succeeded();
            client = showScreen(server, "screen");
            server.await(() -> module.text().startsWith("screen"));
        }
        client.close();
        assertThat(module.text()).startsWith("screen");
        try (Cli.Running server = serve()) {
            assertThat(module.text()).startsWith("picture");
        }
    }

    @Test
    void lcdprocClientsConnectAgainToLearnOfANewSize() throws IOException {
        try (Cli.Running server = serve("--lcdproc", "0");
                Socket before = showScreen(server, "screen")) {
            server.await(() -> module.text().startsWith("screen"));
            write("rotate = 90\n");
            cli.run("status").succeeded();

            assertThat(before.getInputStream()).asString(StandardCharsets.UTF_8).contains("wid 21 hgt 8");
            try (Socket after = showScreen(server, "screen")) {
                assertThat(after.getInputStream().readNBytes(60))
                        .asString(StandardCharsets.UTF_8)
                        .contains("wid 10 hgt 16");
            }
        }
    }

    @Test
    void aLaterLevelEndsAFade() {
        try (Cli.Running server = serve()) {
            cli.run("backlight", 10).succeeded();
            double dim = module.backlightCurrent().value();
            Cli.Running fade = cli.start("backlight", 90, "--fade", 1);
            eventually(() -> {
                module.advance(Duration.ofMillis(20));
                return module.backlightCurrent().value() > dim;
            });
            cli.run("backlight", "off").succeeded();
            fade.result().succeeded();
            module.advance(Duration.ofSeconds(2));

            assertThat(module.backlightCurrent().value()).isZero();
        }
    }

    @Test
    void aCommandThatScrollsGivesWayToAServer() {
        Cli.Running scroll = cli.start("text", "--scroll", "An der schonen blauen Donau");
        scroll.await(() -> module.text().startsWith("An der"));
        try (Cli.Running server = serve()) {
            scroll.result().succeeded();
            server.await(() -> {
                module.advance(Duration.ofMillis(10));
                return module.text().contains("Donau");
            });
        }
    }

    @Test
    void aCommandThatReadsKeysCarriesOnThroughAServer() throws IOException {
        write("buttons = 'up=26'\n");
        try (Cli.Running keys = cli.start("keys")) {
            keys.await(() -> {
                module.click("up");
                return keys.outputSoFar().contains("up\n");
            });
            try (Cli.Running server = serve()) {
                keys.await(() -> {
                    cli.run("press", "down").succeeded();
                    module.advance(Duration.ofMillis(1));
                    return keys.outputSoFar().contains("down\n");
                });
            }
        }
    }

    @Test
    void aStreamOutlivesARestartBeforeItsFirstLine() throws IOException {
        PipedOutputStream pipe = new PipedOutputStream();
        CountDownLatch isReading = new CountDownLatch(1);
        Cli.Running follow;
        try (Cli.Running server = serve()) {
            follow = Cli.with()
                    .reading(new FilterInputStream(new PipedInputStream(pipe)) {
                        @Override
                        public int read(byte[] bytes, int start, int length) throws IOException {
                            isReading.countDown();
                            return super.read(bytes, start, length);
                        }
                    })
                    .start("text", "--follow");
            follow.await(() -> isReading.getCount() == 0);
        }
        try (Cli.Running server = serve()) {
            try (pipe) {
                pipe.write("first\n".getBytes(StandardCharsets.UTF_8));
            }
            assertThat(follow.result().status()).as(follow::errorsSoFar).isZero();
            assertThat(module.text()).startsWith("first\n");
        }
    }
}
