package org.lcm4j.verification.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;

/** What users stored with the release opens whole. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoredFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"settings-graphic.toml", "settings-character.toml"})
    void settingsKeepEveryKeyAndOpenTheirDisplay(String name) throws IOException {
        Settings settings = Settings.read(Release.file(name));
        settings.save(folder.resolve(name));
        assertThat(keys(folder.resolve(name))).containsExactlyInAnyOrderElementsOf(keys(Release.file(name)));

        try (Lcd lcd = Lcm.of(settings.with("backend", "sim").without("sensor")).open()) {
            assertThat(lcd.text("ok")).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pins = 'cs=6'", "pins = 'cs=7'\nspi = '0.0'"})
    void aChipSelectThatTheReleaseIgnoredIsOnlyWarnedOf(String keys) throws IOException {
        Path file = Files.writeString(folder.resolve("old.toml"), "module = 'amg12864r2'\nbackend = 'sim'\n" + keys);
        List<String> warnings = new ArrayList<>();
        Settings settings = Settings.read(file);
        Lcm.of(settings).onWarning(warnings::add).open().close();

        assertThat(settings.wiring().spiChipSelect()).isZero();
        assertThat(warnings).singleElement().asString().contains("cs=", "has no effect");
    }

    @ParameterizedTest
    @CsvSource({"'', cgg128064cf02, 0.77, 1", "door, agm2004a-802, 0, 0", "desk, ge-o12864a1, 0.2, 0"})
    void eachDisplayOfAFileOpensAndATrimBeyondTheGlassIsHeld(String name, String module, double trim, int warned)
            throws IOException {
        Path stored = Path.of("src/test/resources/release-cbe1a94/settings-displays.toml");
        Path file = Files.copy(stored, folder.resolve("config.toml"));
        Settings settings =
                name.isEmpty() ? Settings.read(file) : Settings.read(file).display(name);
        List<String> warnings = new ArrayList<>();

        settings.save(file);

        assertThat(file).hasSameBinaryContentAs(stored);
        assertThat(settings.get("hello")).contains("Kühlraum");
        assertThat(settings.get("buttons").isPresent()).isEqualTo(name.isEmpty());
        try (Lcd lcd = Lcm.of(settings.with("backend", "sim").without("sensor"))
                .onWarning(warnings::add)
                .open()) {
            assertThat(lcd.module().id()).isEqualTo(module);
            assertThat(lcd.status().trim().value()).isEqualTo(trim);
        }
        assertThat(warnings)
                .hasSize(warned)
                .allSatisfy(warning -> assertThat(warning).contains("line 15, trim", "held at 0.77 V"));
    }

    private static List<String> keys(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.contains(" = "))
                .toList();
    }

    @Test
    void theQueueGoesOnFromItsCounter() throws Exception {
        Path counter = Files.copy(Release.file("queue.txt"), folder.resolve("queue.txt"));
        assertThat(counter).content().contains("issued = 4\ncalled = 2\n");

        Process queue = Release.start(folder, "org.lcm4j.examples.Main", "queue", "--sim", "--counter", "" + counter);
        try (Writer keys = queue.outputWriter()) {
            keys.append("t").flush();
            while (queue.isAlive() && Files.readString(counter).contains("issued = 4")) {
                Thread.sleep(20);
            }
        } finally {
            queue.destroyForcibly().waitFor();
        }
        assertThat(counter).content().contains("format = 1\n", "issued = 5\ncalled = 2\n");
    }

    /** Nothing here reads a report back, so a user's reader is served if the same inspection gives the same text. */
    @Test
    void anInspectionIsReportedInTheSameForm() throws Exception {
        Path report = folder.resolve("report.json");
        Process inspect = Release.start(
                folder, "org.lcm4j.cli.Main", "--sim", "inspect", "--note", "lot 7, unit 12", "--report", "" + report);
        try (Writer answers = inspect.outputWriter()) {
            answers.append("pinhole near the top left corner\n").append("ok\n".repeat(20));
        }
        assertThat(inspect.waitFor()).isOne();
        assertThat(undated(report)).isEqualTo(undated(Release.file("inspection.json")));
    }

    private static String undated(Path report) throws IOException {
        return Files.readString(report).replaceFirst("\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}Z", "");
    }
}
