package org.lcm4j.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @TempDir
    Path folder;

    @Test
    void aSaveRemovesTheDraftsOfDeadProcessesAndNothingElse() throws IOException {
        String living = ".lcd.toml.draft-" + ProcessHandle.current().pid() + "-1f";
        for (String name : List.of(".lcd.toml.draft-999999999-1f", living, ".lcd.toml.swp")) {
            Files.createFile(folder.resolve(name));
        }

        OutputFiles.replace(folder.resolve("lcd.toml"), new byte[] {'#'});

        assertThat(folder.toFile().list()).containsOnly("lcd.toml", living, ".lcd.toml.swp");
    }

    @Test
    void aFailedSaveNamesTheCauseAndNotItsDraftAndLeavesNothing() {
        Path file = folder.resolve("x".repeat(250));

        assertThatIOException()
                .isThrownBy(() -> OutputFiles.replace(file, new byte[1]))
                .withMessageEndingWith(": File name too long")
                .withMessageNotContaining("draft");
        assertThat(folder).isEmptyDirectory();
    }
}
