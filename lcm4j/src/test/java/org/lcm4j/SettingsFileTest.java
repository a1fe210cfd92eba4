package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
    private static final String CLEAN = """
            # Kühlraum
            version = 1
            module = "agm2004a-802"  # from the drawer
            bus = "i2c"
            i2c = 0x3f
            backlight-active-low = true
            ambient = 4.5

            [pins]
            # swapped on this backpack
            rs = 2
            e = 0
            """;
    private static final String MEANING =
            "--module=agm2004a-802 --bus=i2c --pins=rs=2,e=0 --i2c=0x3f --ambient=4.5 --backlight-active-low=true";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("config.toml"), text);
    }

    static Stream<byte[]> asPeopleSaveIt() {
        return Stream.of(
                CLEAN.getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + CLEAN).getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + CLEAN.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                CLEAN.getBytes(StandardCharsets.UTF_16),
                CLEAN.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                CLEAN.toUpperCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8),
                CLEAN.replace("backlight-active-low", "Backlight_Active_Low")
                        .strip()
                        .getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("asPeopleSaveIt")
    void readsTheSameHoweverItWasSaved(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("config.toml"), bytes);
        assertThat(Settings.read(file)).hasToString(MEANING);
        Settings.defaults().with("refresh", "5").save(file);
        assertThat(Settings.read(file).without("refresh")).hasToString(MEANING);
        assertThat(Files.readString(file)).containsIgnoringCase("# Kühlraum");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "modul = 'dogm128' | line 2: there is no setting 'modul'; did you mean module?",
                "module = dogm128 | line 2, 'module = dogm128'",
                "module = 'dogm129' | line 2, module: there is no module 'dogm129'; did you mean dogm128?",
                "rotate = 45 | line 2, rotate: '45' is not one of",
                "trim = [1] | line 2, trim: expected one value",
                "bus = 'spi';BUS = 'spi' | line 3, bus: it is set twice",
                "[pins];a0 = 1;d9 = 2 | line 4, pins: there is no signal 'd9'",
                "[pins];trim = 0.1 | line 3, pins: trim is not a pin; move it above",
                "ambient = 20;sensor = 'ds18b20' | line 3, sensor: ambient is set too",
                "newer = 1;version = 2 | line 3: this release reads version 1, not '2'"
            })
    void aMistakeNamesItsLineAndKey(String lines, String message) throws IOException {
        Path file = file("# first\n" + lines.replace(';', '\n'));
        assertThatIOException().isThrownBy(() -> Settings.read(file)).withMessageContaining(file + ", " + message);
    }

    @Test
    void aStrayByteIsHarmlessInACommentAndIsKept() throws IOException {
        Path file = Files.writeString(folder.resolve("config.toml"), CLEAN, StandardCharsets.ISO_8859_1);
        assertThat(Settings.read(file)).hasToString(MEANING);

        Settings.defaults().with("hello", "Grüße").save(file);

        assertThat(Settings.read(file).get("hello")).contains("Grüße");
        assertThat(file).content(StandardCharsets.ISO_8859_1).contains("# Kühlraum");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hello = 'Grüße'", "hello = ['a', 'Grüße']", "ambient = 4°C", "[display.'Tür']"})
    void aStrayByteAnywhereElseIsRefusedWithItsLine(String line) throws IOException {
        Path file = Files.writeString(folder.resolve("config.toml"), "\n" + line, StandardCharsets.ISO_8859_1);

        assertThatIOException()
                .isThrownBy(() -> Settings.read(file))
                .withMessageContainingAll("line 2", "not valid UTF-8");
    }

    @Test
    void aConflictFoundLaterStillNamesItsLine() throws IOException {
        Settings settings = Settings.read(file("\nbus = '8080'")).with("module", "cgg128064cf02");
        assertThatIllegalArgumentException()
                .isThrownBy(settings::wiring)
                .withMessageContaining("line 2, bus: cgg128064cf02 has no 8080");
    }

    @Test
    void savingChangesOnlyWhatDiffers() throws IOException {
        Path file = file(CLEAN);
        Settings.read(file)
                .with("module", "hd44780-16x2")
                .with("pins", "rs=1,rw=2")
                .with("rom", "a02")
                .save(file);
        assertThat(Files.readString(file))
                .isEqualTo(CLEAN.replace("agm2004a-802", "hd44780-16x2")
                                .replace("rs = 2", "rs = 1")
                                .replace("4.5\n", "4.5\nrom = \"a02\"\n")
                        + "rw = 2\n");
    }

    @Test
    void aKeyThatIsTakenOutLeavesItsComments() throws IOException {
        Path file = file(CLEAN);
        Settings.read(file).without("module").without("pins").save(file);
        assertThat(Files.readString(file))
                .contains("# from the drawer", "# swapped on this backpack")
                .doesNotContain("agm", "rs =");
    }

    @Test
    void aNewFileHasItsFoldersAndItsVersion() throws IOException {
        Path file = folder.resolve("a/b/config.toml");
        Settings settings = Settings.defaults()
                .with("spi", "1.10")
                .with("trim", "+0.15")
                .with("rotate", "90")
                .with("i2c", "27");
        settings.save(file);
        assertThat(Files.readString(file)).contains("version = 1\n", "rotate = 90\n");
        assertThat(Settings.read(file)).hasToString(settings.toString());
    }

    @Test
    void savingKeepsALinkAndPermissionsAndLeavesNoDraft() throws IOException {
        Path real = file(CLEAN);
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.toml"), real);
        Settings.defaults().with("ambient", "6").save(link);
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(real)).contains("ambient = 6\n");
        assertThat(Files.getPosixFilePermissions(real)).hasSize(3);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("config.toml", "link.toml");
    }

    @Test
    void aFileWithAMistakeIsNeverOverwritten() throws IOException {
        Path file = file("modul = 'precious'");
        assertThatIOException()
                .isThrownBy(() -> Settings.defaults().with("trim", "0.1").save(file));
        assertThat(file).hasContent("modul = 'precious'");
    }

    @Test
    void anUnquotedSpiDeviceIsNoDecimal() throws IOException {
        assertThat(Settings.read(file("\r\nspi = 1.10 # far\r\n")).get("spi")).contains("1.10");
    }

    @Test
    void refusesAHugeFile() throws IOException {
        Path file = file("# filler\n".repeat(10_000));
        assertThatIOException().isThrownBy(() -> Settings.read(file)).withMessageContaining("65536");
    }
}
