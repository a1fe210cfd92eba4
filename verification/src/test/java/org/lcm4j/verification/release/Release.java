package org.lcm4j.verification.release;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that releases wrote, and today's programs started as their users start them. */
final class Release {
    private static final Path FILES = Path.of("src/test/resources/release-f51d9e2");

    private Release() {}

    static Path file(String name) {
        return FILES.resolve(name).toAbsolutePath();
    }

    /** Starts a main class that meets neither this user's settings nor a server that runs here. */
    static Process start(Path folder, String mainClass, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                mainClass));
        command.addAll(List.of(arguments));
        File settings = folder.resolve("empty.toml").toFile();
        settings.createNewFile();
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("output").toFile())
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("errors").toFile()));
        builder.environment().put("LCMCTL_CONFIG", settings.toString());
        builder.environment().put("LCMCTL_RUNTIME_DIR", folder.toString());
        return builder.start();
    }
}
