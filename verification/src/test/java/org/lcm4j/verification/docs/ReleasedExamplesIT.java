package org.lcm4j.verification.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles the released examples against this checkout, and runs each on both kinds of module. */
class ReleasedExamplesIT {
    // The classes are put beside their resources.
    private static final Path CLASSES = Manual.released().root().resolve("examples/src/main/resources");

    @BeforeAll
    static void compile() throws IOException {
        try (Stream<Path> files = Files.walk(CLASSES.resolveSibling("java/org"))) {
            ManualJavaTest.javac(files.filter(Files::isRegularFile).toList(), CLASSES);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"hello, Hello", "system-monitor, CPU", "queue, Queue", "notice-board, Open", "thermostat, Heat"})
    void runs(String example, String shown, @TempDir Path folder) throws Exception {
        try (Scratch scratch = new Scratch(folder)) {
            assertThat(run(scratch, example, "agm2004a-802", "glass.txt")).contains(shown);
            run(scratch, example, "64128k-rgb", "glass.pbm");
            assertThat(folder.resolve("glass.pbm")).isNotEmptyFile();
        }
    }

    private static String run(Scratch scratch, String example, String module, String snapshot) throws Exception {
        List<String> words = List.of(example, "--sim", "--module", module, "--seconds", "1", "--snapshot", snapshot);
        return scratch.java(CLASSES, "org.lcm4j.examples.Main", words).succeed();
    }
}
