package org.lcm4j.cli.serve.lcdproc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lcm4j.cli.serve.Served.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.Modules;
import org.lcm4j.cli.serve.Served;

/** Runs LCDproc's own client. Skipped where that is not installed. */
class RealClientTest {
    private static final Path PROGRAM = Path.of("/usr/bin/lcdproc");

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({
        "agm2004a-802, C, (?s)██ CPU .*Usr.*Idle.*",
        "agm2004a-802, U, (?s)██ SYSTEM UPTIME.*\\d\\d.\\d\\d.*Linux.*",
        "amg12864r2, T, (?s).*Up +\\d.*\\d\\d.\\d\\d.\\d\\d.*idle.*",
        "amg12864r2, S, (?s)██ TOP MEM.*\\n1 .*"
    })
    void itsScreensShowAndGoWhenItEnds(String module, String screen, String expected) throws IOException {
        assumeTrue(Files.isExecutable(PROGRAM), "lcdproc is not installed (Debian's package lcdproc)");
        Path settings = Files.writeString(
                directory.resolve("lcdproc.conf"),
                Stream.of("CPU", "Memory", "Load", "TimeDate", "About", "Uptime")
                        .map(usual -> "[" + usual + "]\nActive=false\n")
                        .collect(Collectors.joining()));
        try (Served served = new Served(directory, Modules.named(module))) {
            Process client = new ProcessBuilder(
                            PROGRAM.toString(),
                            "-f",
                            "-c",
                            settings.toString(),
                            "-s",
                            "127.0.0.1",
                            "-p",
                            "" + served.port,
                            screen)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                eventually(() -> served.sim.text().matches(expected), served.sim::text);
            } finally {
                client.destroyForcibly();
            }
            eventually(() -> served.sim.text().isBlank());
            assertThat(served.warnings).isEmpty();
            assertThat(served.sim.violations()).isEmpty();
        }
    }

    @Test
    void lcdexecRunsTheCommandThatIsChosenWithOurKeys() throws IOException {
        Path program = PROGRAM.resolveSibling("lcdexec");
        assumeTrue(Files.isExecutable(program), "lcdexec is not installed (Debian's package lcdproc)");
        Path result = directory.resolve("chosen");
        Path settings = Files.writeString(directory.resolve("lcdexec.conf"), """
  [lcdexec]
  DisplayName=Kitchen
  Shell=/bin/sh
  [MainMenu]
  Entry=Tea
  Entry=Coffee
  [Tea]
  DisplayName=Tea
  Exec="echo tea > %1$s"
  [Coffee]
  DisplayName=Coffee
  Entry=Black
                Entry=White
                [Black]
                DisplayName=Black
                Exec="echo black coffee > %1$s"
                [White]
                DisplayName=White
                Exec="echo white coffee > %1$s"
                """.formatted(result));
        try (Served served = new Served(directory, Modules.AGM2004A_802)) {
            Process client = new ProcessBuilder(
                            program.toString(),
                            "-f",
                            "-c",
                            settings.toString(),
                            "-a",
                            "127.0.0.1",
                            "-p",
                            "" + served.port)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                // Left closes the main menu, should escape have opened it too late to be seen.
                eventually(
                        () -> served.sim.text().contains("Kitchen") || press(served, "left", "escape"),
                        served.sim::text);
                press(served, "enter");
                eventually(() -> served.sim.text().contains("Coffee"), served.sim::text);
                press(served, "down", "enter");
                eventually(() -> served.sim.text().contains("White"), served.sim::text);
                press(served, "down", "enter");
                eventually(() -> result.toFile().length() > 0, served.sim::text);
                assertThat(result).hasContent("white coffee");
                assertThat(served.warnings).isEmpty();
            } finally {
                client.destroyForcibly();
            }
        }
    }

    private static boolean press(Served served, String... keys) {
        Stream.of(keys).forEach(served.sim::click);
        return false;
    }
}
