package org.lcm4j.cli.serve.lcdproc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.lcm4j.cli.serve.Served;

/** LCDproc's own server, on a free loopback port, printing each frame of a 20x4 display through its text driver. */
final class Lcdd implements AutoCloseable {
    private static final Path PROGRAM = Path.of("/usr/sbin/LCDd");
    private static final String EDGE = "+" + "-".repeat(20) + "+";

    final int port;
    private final Process process;
    private final BlockingQueue<String> frames = new LinkedBlockingQueue<>();

    Lcdd(Path directory) throws IOException {
        this(directory, "text");
    }

    /** The curses driver takes keys, which {@code script} passes to it through a pseudo-terminal. */
    Lcdd(Path directory, String driver) throws IOException {
        assumeTrue(Files.isExecutable(PROGRAM), "LCDd is not installed (Debian's package lcdproc)");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path settings = Files.writeString(directory.resolve("LCDd.conf"), """
                [server]
                DriverPath=%s/
                Driver=%s
                Bind=127.0.0.1
                Port=%d
                Foreground=yes
                ServerScreen=blank
                FrameInterval=1000
                WaitTime=4
                [menu]
                MenuKey=Escape
                EnterKey=Enter
                UpKey=Up
                DownKey=Down
                LeftKey=Left
                RightKey=Right
                [text]
                Size=20x4
                """.formatted(drivers(), driver, port));
        boolean takesKeys = driver.equals("curses");
        assumeTrue(!takesKeys || Files.isExecutable(Path.of("/usr/bin/script")), "script is not installed");
        process = new ProcessBuilder(
                        takesKeys
                                ? List.of(
                                        "script",
                                        "-qc",
                                        "TERM=vt100 ESCDELAY=5 exec " + PROGRAM + " -c '" + settings + "'",
                                        "/dev/null")
                                : List.of(PROGRAM.toString(), "-c", settings.toString()))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Thread reader = new Thread(this::readFrames);
        reader.setDaemon(true);
        reader.start();
        Served.eventually(() -> (takesKeys ? isListening() : !frames.isEmpty()) || !process.isAlive());
        assertThat(process.isAlive()).as("LCDd is running").isTrue();
    }

    private static Path drivers() throws IOException {
        try (Stream<Path> libraries = Files.list(Path.of("/usr/lib"))) {
            return libraries
                    .map(library -> library.resolve("lcdproc"))
                    .filter(found -> Files.exists(found.resolve("text.so")))
                    .findFirst()
                    .orElse(Path.of("/usr/lib/lcdproc"));
        }
    }

    private void readFrames() {
        StringBuilder frame = new StringBuilder();
        try (Stream<String> lines =
                process.inputReader(StandardCharsets.ISO_8859_1).lines()) {
            lines.forEach(line -> {
                if (line.startsWith("|") && line.length() > 1) {
                    frame.append(line, 1, line.length() - 1).append('\n');
                } else if (line.equals(EDGE) && frame.length() > 0) {
                    frames.add(frame.toString());
                    frame.setLength(0);
                }
            });
        } catch (UncheckedIOException stopped) {
            frames.clear();
        }
    }

    /** Returns so many frames in a row, from the first that has a marker on it. */
    List<String> framesFrom(String marker, int count) throws InterruptedException {
        List<String> taken = new ArrayList<>();
        while (taken.size() < count) {
            String frame = Objects.requireNonNull(frames.poll(60, TimeUnit.SECONDS));
            if (!taken.isEmpty() || frame.contains(marker)) {
                taken.add(frame);
            }
        }
        return taken;
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private boolean isListening() {
        try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return probe.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    /** Types a key on the curses driver's terminal. */
    void press(String key) throws IOException {
        Map<String, String> codes = Map.of(
                "up", "\033OA", "down", "\033OB", "right", "\033OC", "left", "\033OD", "enter", "\r", "escape", "\033");
        process.getOutputStream()
                .write(codes.getOrDefault(key, key.toUpperCase(Locale.ROOT)).getBytes(StandardCharsets.US_ASCII));
        process.getOutputStream().flush();
    }
}
