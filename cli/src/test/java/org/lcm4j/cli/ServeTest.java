package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.command.io.Terminal;
import org.lcm4j.sim.Simulator;

@Timeout(120)
class ServeTest {
    @TempDir
    Path folder;

    @Test
    void commandsGoThroughTheServerAndNeedNoSettings() {
        Simulator module = Simulator.of(Modules.AGM2004A_802, Wiring.of(BusKind.I2C));
        Path shot = folder.resolve("glass.txt");
        try (Cli.Running server = Cli.wiredTo(module).start("serve")) {
            assertThat(server.awaitLine()).startsWith("Serving agm2004a-802 at ");
            Cli client = Cli.with();
            client.run("text", "Grüße").succeeded();
            client.run("backlight", "off").succeeded();
            client.run("screenshot", shot).succeeded();
            assertThat(client.run("status", "--json").succeeded()).contains("\"served\": true");
            assertThat(client.run("--module", "agm2004a-802", "--bus", "i2c", "serve")
                            .err())
                    .contains("already running");

            Cli.with("--sim", "--module", "agm2004a-802", "--bus", "i2c")
                    .run("text", "only simulated")
                    .succeeded();
        }
        assertThat(shot).content(StandardCharsets.UTF_8).startsWith("Grüße");
        assertThat(module.text()).startsWith("Grüße\n");
        assertThat(module.backlightDuties()).containsExactly(0.0);
        assertThat(module.openHandles()).isZero();
    }

    @Test
    void aClientDrawsForTheServersRotation() throws IOException {
        Cli.reboot();
        Path atExit = folder.resolve("exit.pbm");
        Path shot = folder.resolve("shot.pbm");
        Cli cli = Cli.with("--sim");
        try (Cli.Running server = cli.start("serve", "--rotate", "90", "--lcdproc", "0", "--snapshot", atExit)) {
            assertThat(server.awaitLine()).contains("LCDproc at 127.0.0.1:");
            assertThat(cli.run("contrast", "+0.1").succeeded()).contains("+0.1 V");
            assertThat(cli.run("qr", "hi", "--snapshot", shot).succeeded()).isEmpty();
            assertThat(cli.run("status").succeeded()).contains("64x128 dots", "+0.1 V");
        }
        assertThat(atExit).hasSameBinaryContentAs(shot);
    }

    @Test
    void anEditedFileAndAnOptionBeatTheServersTrimAndTheRestIsWarnedOf() throws IOException {
        Simulator module = Simulator.of(Modules.AMG12864R2);
        Path file = Files.writeString(folder.resolve("lcd.toml"), "trim = 0\n");
        Cli cli = Cli.wiredTo(module, "--config", file.toString());
        try (Cli.Running server = cli.start("serve")) {
            server.awaitLine();
            cli.run("contrast", "+0.3", "--save").succeeded();
            Files.writeString(file, "trim = 0\n");
            cli.run("text", "hi", "--rotate", "0").succeeded();
            assertThat(module.v0().value()).isCloseTo(9.0, within(0.05));

            assertThat(cli.run("text", "hi", "--trim", "-0.2", "--rotate", "180")
                            .err())
                    .contains("--rotate has no effect");
            assertThat(module.v0().value()).isCloseTo(8.8, within(0.05));

            Files.writeString(file, "trim = 0.1\nrotate = 90\n");
            assertThat(cli.run("status").succeeded()).contains("64x128 dots");
            assertThat(module.v0().value()).isCloseTo(9.1, within(0.05));
        }
    }

    @Test
    void aCommandIsWarnedOfWhatTheServerCannotShow() {
        Cli cli = Cli.wiredTo(Simulator.of(Modules.AMG12864R2));
        try (Cli.Running server = cli.start("serve")) {
            server.awaitLine();

            assertThat(cli.run("text", "漢字").err()).contains("cannot show '漢字'").hasLineCount(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"keep, Bye, true", "clear, '', true", "power-down, '', false"})
    void helloAndGoodbyeShowAtStartAndStop(String onExit, String left, boolean lit) {
        Simulator module = Simulator.of(Modules.AGM2004A_802, Wiring.of(BusKind.I2C));
        try (Cli.Running server =
                Cli.wiredTo(module).start("serve", "--hello", "Hello", "--goodbye", "Bye", "--on-exit", onExit)) {
            server.awaitLine();
            assertThat(module.text().strip()).isEqualTo("Hello");
        }

        assertThat(module.text().strip()).isEqualTo(left);
        assertThat(module.backlightCurrent().value() > 0).isEqualTo(lit);
    }

    @Test
    void aBusyPortIsAFaultThatMayPass() throws IOException {
        Cli.reboot();
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            for (String option : List.of("--lcdproc", "--http")) {
                Cli.Result result = Cli.with("--sim").run("serve", option, taken.getLocalPort());

                assertThat(result.status()).isEqualTo(1);
                assertThat(result.err()).contains("in use", "has that port");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--verbose", "--save"})
    void stepsOfTheContrastThatAreMadeAtOnceAllCount(String option) throws IOException {
        Path file = Files.writeString(folder.resolve("lcd.toml"), "");
        Cli cli = Cli.wiredTo(Simulator.of(Modules.AMG12864R2), "--config", file.toString());
        try (Cli.Running server = cli.start("serve")) {
            server.awaitLine();

            Stream.generate(() -> cli.start("contrast", "+0.1", option))
                    .limit(8)
                    .toList()
                    .forEach(command -> command.result().succeeded());

            assertThat(cli.run("contrast").succeeded()).contains("trim of +0.8 V");
            assertThat(Settings.read(file).get("trim"))
                    .isEqualTo(Optional.of("0.8").filter(saved -> option.equals("--save")));
        }
    }

    @Test
    void aPlatesColoursAreSetThroughItsServer() {
        Cli.reboot();
        try (Cli.Running server = Cli.with("--sim").start("serve", "--module", "1602", "--backpack", "mcp23017")) {
            server.awaitLine();

            Cli.with("--sim").run("backlight", "red").succeeded();
        }
    }

    @Test
    void aStandardErrorThatNobodyReadsHoldsUpNeitherDeratingNorTheStop() throws Exception {
        Cli.reboot();
        Wiring wiring = Wiring.of(BusKind.SPI).withBacklightPwm(PwmChannel.auto(0));
        Simulator module = Simulator.of(Modules.AMG12864R2, wiring);
        Path sensor = Files.writeString(folder.resolve("temp1_input"), "25000\n");
        Semaphore reader = new Semaphore(0);
        OutputStream full = new OutputStream() {
            @Override
            public void write(int unused) {
                reader.acquireUninterruptibly();
            }
        };
        Lcmctl lcmctl = new Lcmctl(
                Terminal.piped(InputStream.nullInputStream(), OutputStream.nullOutputStream(), full),
                settings -> Lcm.of(settings).on(module));
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(
                () -> lcmctl.run(List.of(
                        "serve", "--module", "amg12864r2", "--backlight-pwm", "auto:0", "--sensor", sensor.toString())),
                task -> new Thread(task).start());
        while (Cli.with().run("status").status() != 0) {
            assertThat(status).isNotDone();
        }

        for (String reading : List.of("99000", "25000")) {
            Files.writeString(sensor, reading);
            while ((module.backlightCurrent().value() == 0) != reading.equals("99000")) {
                module.advance(Duration.ofSeconds(1));
            }
        }

        assertThat(reader.hasQueuedThreads()).isTrue();
        assertThat(lcmctl.stop()).isTrue();
        assertThat(status.get()).isZero();
        reader.release(Integer.MAX_VALUE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text whole", "clear"})
    void aSignalEndsACommandThatWaitsForItsTurn(String command) throws IOException {
        Simulator module = Simulator.of(Modules.AGM2004A_802);
        Path frames = Files.writeString(folder.resolve("frames.txt"), "frame 1\fframe 2");
        try (Cli.Running server = Cli.wiredTo(module).start("serve")) {
            server.awaitLine();
            try (Cli.Running player = Cli.with().start("play", "--loop", "--fps", "10", frames)) {
                player.await(() -> module.text().startsWith("frame"));
                try (Cli.Running waiting = Cli.with().start((Object[]) command.split(" "))) {
                    waiting.await(() -> Thread.getAllStackTraces().values().stream()
                            .anyMatch(stack -> Arrays.toString(stack).contains("PollingWait")));
                }

                assertThat(module.text()).startsWith("frame");
            }
        }
    }

    @Test
    void anIdleTimeWithoutABacklightIsWarnedOf() {
        Cli.Running server = Cli.wiredTo(Simulator.of(Modules.AMG12864R2)).start("serve", "--idle", "5");
        try (server) {
            server.awaitLine();
        }

        assertThat(server.result().err()).contains("--idle", "backlight-pwm");
    }

    @Test
    void aScreenshotNeedsAServer() {
        Cli.reboot();
        Cli.Result result = Cli.with("--sim").run("screenshot", folder.resolve("glass.png"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("start 'lcmctl serve'");
    }

    @Test
    void aSecondCommandWaitsForTheFirst() throws Exception {
        Simulator module = Simulator.of(Modules.AGM2004A_802);
        PipedOutputStream pipe = new PipedOutputStream();
        Cli.Running first =
                Cli.wiredTo(module).reading(new PipedInputStream(pipe)).start("play", "-");
        pipe.write("first\f".getBytes(StandardCharsets.UTF_8));
        pipe.flush();
        first.await(() -> module.text().startsWith("first"));

        String java = ProcessHandle.current().info().command().orElseThrow();
        Process second = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), SecondCommand.class.getName())
                .start();
        try (BufferedReader err = second.errorReader();
                BufferedReader out = second.inputReader()) {
            assertThat(err.readLine()).contains("waiting");
            assertThat(out.ready()).isFalse();
            pipe.close();
            first.result().succeeded();
            assertThat(out.readLine()).isEqualTo("second");
        } finally {
            second.destroy();
        }
    }

    static final class SecondCommand {
        public static void main(String[] unused) {
            Simulator module = Simulator.of(Modules.AGM2004A_802);
            module.advance(Duration.ofSeconds(1));
            new Lcmctl(Terminal.system(), settings -> Lcm.of(settings).on(module))
                    .run(List.of("--module", "agm2004a-802", "text", "second"));
            System.out.print(module.text());
        }
    }
}
