package org.lcm4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kiosk's folder, compiled alone against the library and run as a program of its own. */
@Timeout(120)
class CopiedOutTest {

    @TempDir
    Path project;

    @ParameterizedTest
    @CsvSource({
        "queue, QueueKiosk, --counter counter, Queue 0",
        "monitor, SystemMonitor, --refresh 10, DISK",
        "notices, NoticeBoard, --folder ., No notices",
        "thermostat, Thermostat, --ambient 19, Heat"
    })
    void runsWithTheLibraryAlone(String kiosk, String main, String options, String shown) throws Exception {
        Path build = Files.createDirectory(project.resolve("build"));
        List<String> javac =
                new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", library(), "-d", build.toString()));
        try (Stream<Path> sources = Files.list(Path.of("src/main/java/org/lcm4j/examples", kiosk))) {
            for (Path source : sources.toList()) {
                javac.add(
                        Files.copy(source, build.resolve(source.getFileName())).toString());
            }
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)))
                .isZero();

        List<String> java = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                build + File.pathSeparator + library(),
                "org.lcm4j.examples." + kiosk + "." + main));
        assertThat(ended(java, "--help", 0)).contains("--sim").doesNotContain("Exception");
        assertThat(ended(java, "--modul", 2)).contains("did you mean --module").hasLineCount(1);
        java.addAll(List.of(("--sim --module agm2004a-802 " + options).split(" ")));
        ProcessBuilder builder =
                new ProcessBuilder(java).directory(project.toFile()).redirectErrorStream(true);
        builder.environment().put("LCMCTL_RUNTIME_DIR", build.toString());
        Process program = builder.start();
        // Ends the reading below if the picture never comes.
        CompletableFuture.delayedExecutor(60, TimeUnit.SECONDS).execute(program::destroyForcibly);
        try {
            assertThat(program.inputReader().lines().anyMatch(line -> line.contains(shown)))
                    .isTrue();
        } finally {
            program.destroyForcibly().waitFor();
        }
    }

    private String ended(List<String> java, String option, int status) throws Exception {
        Process program = new ProcessBuilder(
                        Stream.concat(java.stream(), Stream.of(option)).toList())
                .redirectErrorStream(true)
                .start();
        String said = new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(program.waitFor()).as(said).isEqualTo(status);
        return said;
    }

    private static String library() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !holds(entry, "org/lcm4j/examples")
                        && !entry.matches(".*/(jspecify|slf4j-nop|junit|assertj|jqwik)[^/]*"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static boolean holds(String entry, String folder) {
        return Files.isDirectory(Path.of(entry, folder));
    }
}
