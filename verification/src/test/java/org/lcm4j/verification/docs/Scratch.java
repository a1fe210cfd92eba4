package org.lcm4j.verification.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;

/**
 * A folder with the files that the manual takes for granted, and the processes that run in it. Their settings choose the
 * simulator, and they meet neither this user's files nor a server that runs here.
 */
final class Scratch implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;
    private static final String SETTINGS = """
            backend = "sim"
            module = "64128k-rgb"

            [display.door]
            module = "hd44780-16x2"

            [display.desk]
            module = "amg12864r2"
            """;
    private static final String FONT = """
            STARTFONT 2.1
            FONTBOUNDINGBOX 8 2 0 0
            CHARS 1
            STARTCHAR A
            ENCODING 65
            DWIDTH 8 0
            BBX 8 2 0 0
            BITMAP
            18
            24
            ENDCHAR
            ENDFONT
            """;

    private final Path folder;
    private final List<Process> processes = new ArrayList<>();

    Scratch(Path folder) throws IOException {
        this.folder = folder;
        Files.writeString(folder.resolve("config.toml"), SETTINGS);
        Files.writeString(folder.resolve("empty.toml"), "");
        Files.writeString(folder.resolve("notice.txt"), "Back at 3\n");
        Files.writeString(folder.resolve("font.bdf"), FONT);
        Files.writeString(folder.resolve("temp1_input"), "21500\n");
        BufferedImage picture = new BufferedImage(32, 32, BufferedImage.TYPE_INT_RGB);
        for (int at = 0; at < 32; at++) {
            picture.setRGB(at, at, 0xffffff);
        }
        for (String name : List.of("logo.png", "cover.jpg", "portrait.jpg", "spinner.gif")) {
            ImageIO.write(picture, name.split("\\.")[1], folder.resolve(name).toFile());
        }
    }

    /** A process, with what it has printed on either stream. */
    record Run(String name, Process process, Path log) {
        String output() throws IOException {
            return new String(Files.readAllBytes(log), UTF_8);
        }

        Run type(String input) throws IOException {
            try (var in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            return this;
        }

        /** Waits for the end, requires status 0, and returns the output. */
        String succeed() throws IOException, InterruptedException {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .as("%s does not end:%n%s", name, output())
                    .isTrue();
            assertThat(process.exitValue()).as("%s:%n%s", name, output()).isZero();
            return withoutException();
        }

        /** Waits for the first output of a program that goes on until it is stopped, and then a second for a failure. */
        void getGoing() throws IOException, InterruptedException {
            long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
            while (process.isAlive() && Files.size(log) == 0) {
                assertThat(end - System.nanoTime())
                        .as("%s prints nothing", name)
                        .isPositive();
                Thread.sleep(20);
            }
            keepGoing(1);
        }

        void keepGoing(int seconds) throws IOException, InterruptedException {
            if (process.waitFor(seconds, TimeUnit.SECONDS)) {
                succeed();
            }
            withoutException();
        }

        // An exception on another thread leaves the status at 0.
        private String withoutException() throws IOException {
            String output = output();
            assertThat(output).as(name).doesNotContain("Exception", "\tat ");
            return output;
        }
    }

    Run lcmctl(List<String> words) throws IOException {
        return java(folder, "org.lcm4j.cli.Main", words);
    }

    /** Starts a main class. Those in {@code classes} hide this checkout's of the same name. */
    Run java(Path classes, String mainClass, List<String> words) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.home=" + folder,
                "-cp",
                classes + File.pathSeparator + System.getProperty("java.class.path"),
                mainClass));
        command.addAll(words);
        return start(mainClass + " " + String.join(" ", words), command);
    }

    Run start(String name, List<String> command) throws IOException {
        Path log = folder.resolve("output-" + processes.size());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Map<String, String> environment = builder.environment();
        environment.clear();
        environment.put("PATH", System.getenv("PATH"));
        environment.put("LC_ALL", "C.UTF-8");
        environment.put("HOME", folder.toString());
        environment.put("LCMCTL_RUNTIME_DIR", folder.toString());
        environment.put("LCMCTL_CONFIG", folder.resolve("config.toml").toString());
        Process process = builder.start();
        processes.add(process);
        return new Run(name, process, log);
    }

    @Override
    public void close() {
        for (Process process : processes) {
            process.destroyForcibly().onExit().join();
        }
    }
}
