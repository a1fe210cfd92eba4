import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A directory for the files, settings and locks of commands on the simulator. */
final class Scratch implements AutoCloseable {
    final Path directory = Files.createTempDirectory("lcmctl-compare");

    Scratch() throws IOException {
        Files.createFile(directory.resolve("config.toml"));
    }

    /** Uses the launcher as the package installs it, which does not look for changed sources. */
    ProcessBuilder lcmctl(Path checkout, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder("sh", checkout.resolve("cli/src/main/sh/lcmctl").toString(), "--sim");
        builder.command().addAll(List.of(arguments));
        builder.environment().put("LCMCTL_JAR", checkout.resolve("cli/target/lcmctl.jar").toString());
        builder.environment().put("LCMCTL_CACHE", checkout.resolve("cli/target").toString());
        builder.environment().put("LCMCTL_RUNTIME_DIR", directory.toString());
        builder.environment().put("LCMCTL_CONFIG", directory.resolve("config.toml").toString());
        return builder.redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
