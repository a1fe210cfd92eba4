package org.lcm4j.server.internal.lcdproc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.lcm4j.server.Served;

/** LCDproc's own server, on a free loopback port, printing each frame of a 20x4 display through its text driver. */
final class Lcdd implements AutoCloseable {
    private static final Path PROGRAM = Path.of("/usr/sbin/LCDd");
    private static final String EDGE = "+" + "-".repeat(20) + "+";

    final int port;
    private final Process process;
    private final BlockingQueue<String> frames = new LinkedBlockingQueue<>();

    Lcdd(Path directory) throws IOException {
        assumeTrue(Files.isExecutable(PROGRAM), "LCDd is not installed (Debian's package lcdproc)");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path settings = Files.writeString(directory.resolve("LCDd.conf"), """
                [server]
                DriverPath=%s/
                Driver=text
                Bind=127.0.0.1
                Port=%d
                Foreground=yes
                ServerScreen=blank
                FrameInterval=1000
                WaitTime=4
                [text]
                Size=20x4
                """.formatted(drivers(), port));
        process = new ProcessBuilder(PROGRAM.toString(), "-c", settings.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Thread reader = new Thread(this::readFrames);
        reader.setDaemon(true);
        reader.start();
        Served.eventually(() -> !frames.isEmpty() || !process.isAlive());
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
        process.destroyForcibly().onExit().join();
    }
}
