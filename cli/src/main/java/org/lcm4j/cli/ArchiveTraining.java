package org.lcm4j.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.lcm4j.cli.command.io.Terminal;

/**
 * Runs the usual commands on a simulator of its own, and then through a server on one, so that the JVM can list the classes that they load. The launcher
 * makes its class-data archive from that list.
 */
public final class ArchiveTraining {
    // No board can be opened here, so these are loaded without being run.
    private static final List<String> ONLY_LOADED = List.of("org/lcm4j/", "com/pi4j/", "com/sun/jna/", "org/slf4j/");
    private static final List<String> COMMANDS = List.of(
            "text hi",
            "text --row 2 --scroll hi",
            "bar 50 --label hi",
            "text --module agm2004a-802 --bus i2c Grüße ½",
            "text --font large --wrap --align center hi",
            "qr hi",
            "play -",
            "backlight 50",
            "contrast +0.1",
            "status --json");

    private ArchiveTraining() {}

    /** Takes the jar that it is run from, and an empty directory. */
    public static void main(String[] arguments) throws IOException {
        Path directory = Path.of(arguments[1]);
        Path config = Files.writeString(
                directory.resolve("config.toml"),
                "# Training\nversion = 1\nmodule = \"amg12864r2\"\nbackend = \"sim\"\n[pins]\na0 = 25\n");
        List<String> options = List.of(
                "--config",
                config.toString(),
                "--socket",
                directory.resolve("s").toString());
        Terminal real = Terminal.system();
        runAll(options, real);
        List<String> snapshot = words(options, "text hi --snapshot");
        List<String> image = words(options, "image");
        for (List<String> command : List.of(snapshot, image)) {
            command.add(directory.resolve("glass.png").toString());
            new Lcmctl(real).run(command);
        }

        PipedInputStream serverOutput = new PipedInputStream(1 << 16);
        PrintStream out = new PrintStream(new PipedOutputStream(serverOutput), true, StandardCharsets.UTF_8);
        Lcmctl server = new Lcmctl(Terminal.piped(real.in(), out, real.err()));
        new Thread(() -> {
                    try (out) {
                        server.run(words(options, "serve"));
                    }
                })
                .start();
        try {
            if (serverOutput.read() >= 0) {
                runAll(options, real);
                Path noModule = Files.writeString(directory.resolve("any.toml"), "backend = \"sim\"\n");
                runAll(
                        List.of(
                                "--config",
                                noModule.toString(),
                                "--socket",
                                directory.resolve("s").toString()),
                        real);
            }
        } finally {
            server.stop();
        }
        try (JarFile jar = new JarFile(arguments[0])) {
            jar.stream().map(JarEntry::getName).forEach(ArchiveTraining::load);
        }
    }

    private static void runAll(List<String> options, Terminal real) {
        for (String command : COMMANDS) {
            InputStream frame = new ByteArrayInputStream("P1 1 1 1\n".getBytes(StandardCharsets.US_ASCII));
            new Lcmctl(Terminal.piped(frame, real.out(), real.err())).run(words(options, command));
        }
    }

    private static List<String> words(List<String> options, String command) {
        List<String> words = new ArrayList<>(options);
        words.addAll(List.of(command.split(" ", -1)));
        return words;
    }

    private static void load(String entry) {
        if (entry.endsWith(".class") && ONLY_LOADED.stream().anyMatch(entry::startsWith)) {
            try {
                String name = entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
                Class.forName(name, false, ArchiveTraining.class.getClassLoader());
            } catch (ClassNotFoundException | LinkageError e) {
                System.err.println("left out " + entry + ": " + e);
            }
        }
    }
}
