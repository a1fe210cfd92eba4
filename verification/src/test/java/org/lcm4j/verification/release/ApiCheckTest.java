package org.lcm4j.verification.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiCheckTest {
    @ParameterizedTest
    @ValueSource(strings = {"# only a comment\n", "no-such-release\n"})
    void failsWithNothingToCompare(String baseline, @TempDir Path clone) throws Exception {
        Files.writeString(Files.createDirectory(clone.resolve("config")).resolve("api-baseline"), baseline);
        Path script = Files.createDirectory(clone.resolve("verification")).resolve("check-api");
        Files.copy(Path.of("check-api"), script);

        Process check = new ProcessBuilder("bash", script.toString()).start();
        assertThat(check.errorReader().lines()).anyMatch(line -> line.contains("nothing to compare with"));
        assertThat(check.waitFor()).isOne();
    }
}
