package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;
import org.lcm4j.internal.keys.KeyWiring;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.keys.Key;

class SettingsDisplaysTest {
    private static final String TWO = """
            version = 1
            module = "amg12864r2"
            ambient = 20
            rotate = 180
            pins = "a0=25,reset=24"

            [display.Left]
            spi = "0.0"

            # by the door
            [display.right]
            spi = 0.1
            sensor = "ds18b20"
            rotate = ""

            [display.right.pins]
            reset = 23
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("config.toml"), text);
    }

    @Test
    void aTableLiesOverTheTopLevelAndUnderTheOptions() throws IOException {
        Settings settings = Settings.read(file(TWO));

        assertThat(settings.displays()).containsExactly("left", "right");
        assertThat(settings.get("spi")).isEmpty();
        assertThat(settings.display("LEFT"))
                .hasToString(
                        "--display=left --module=amg12864r2 --pins=a0=25,reset=24 --spi=0.0 --rotate=180 --ambient=20");
        assertThat(settings.with("spi", "1.0")
                        .with("pins", "a0=4")
                        .display("left")
                        .display("right"))
                .hasToString("--display=right --module=amg12864r2 --pins=a0=4,reset=23 --spi=1.0 --sensor=ds18b20");
    }

    @Test
    void aDisplayPassesOverWhatIsThereForAnotherKind() throws IOException {
        Settings settings = Settings.read(file("""
        module = "amg12864r2"
        rotate = 180
        trim = 0.1
        spi-hz = "2MHz"
        [display.kitchen]
        module = "1602"
        i2c = 0x3f
        """)).display("kitchen");

        assertThat(settings.wiring().i2cAddress()).isEqualTo(0x3f);
        assertThat(settings.values().warnings()).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(settings.with("rotate", "90")::module);
        assertThatIllegalArgumentException()
                .isThrownBy(Settings.read(file("bus = 'spi'\n[display.a]\nmodule = '1602'"))
                        .display("a")::wiring)
                .withMessageContaining("write bus = \"\" in its table");
    }

    @Test
    void anUnknownDisplayIsRefusedWithTheKnownOnes() throws IOException {
        Path file = file(TWO);
        Settings settings = Settings.read(file);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> settings.display("rigth"))
                .withMessageContaining("did you mean right? they have left, right");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lcm.of(settings.with("display", "top")))
                .withMessageContaining("no display 'top'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.fromArguments(List.of("--config=" + file, "--display", "top")));
        assertThatIllegalArgumentException()
                .isThrownBy(Settings.read(file("[display.a]\nmodule = '1602'"))::module)
                .withMessageContaining("--display: a");
    }

    @Test
    void savingChangesOnlyTheChosenTable() throws IOException {
        Path file = file(TWO);

        Settings.read(file)
                .display("left")
                .with("trim", "0.1")
                .without("rotate")
                .without("spi")
                .save(file);
        assertThat(file).hasContent(TWO.replace("spi = \"0.0\"", "rotate = \"\"\ntrim = 0.1"));
    }

    @Test
    void savingAddsATableAndLeavesTheOthers() throws IOException {
        Path file = file(TWO);
        String right = Settings.read(file).display("right").toString();

        Settings.defaults().with("display", "desk").with("module", "dogm128").save(file);
        assertThat(Files.readString(file)).contains("[display.desk]\nmodule = \"dogm128\"");
        assertThat(Settings.read(file).display("right")).hasToString(right);
        assertThat(Settings.read(file).get("module")).contains("amg12864r2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        display = 'left'                 | line 1, display: give each display a table
        [display];module = '1602'        | line 2, display: the table needs a name
        [display.a];[display.A]          | line 2, display: a is there twice
        [display.a];rotat = 90           | line 2: there is no setting 'rotat'
        [display.a.display.b]            | line 1, display: give each
        [buttons];up = 20;hello = 'x'    | line 3, buttons: hello is not a pin
        """)
    void aMistakeInATableNamesItsLine(String lines, String message) {
        assertThatIOException()
                .isThrownBy(() -> Settings.read(file(lines.replace(';', '\n'))))
                .withMessageContaining(message);
    }

    @Test
    void readsTheKeysAndTheServersTexts() throws IOException {
        Settings settings = Settings.read(file("""
                hello = ["  Hello", "world"]
                encoder = [17, 27]
                start-up = [0xa2, 0x20]
                [buttons]
                Up = 20
                ok = "BCM21"
                """));

        assertThat(Setting.HELLO.in(settings)).contains("  Hello\nworld");
        assertThat(Setting.ENCODER.in(settings)).contains(List.of(Pin.of(17), Pin.of(27)));
        assertThat(Setting.START_UP.in(settings)).contains(List.of(0xA2, 0x20));
        assertThat(Setting.BUTTONS.in(settings))
                .contains(Map.of(
                        Key.UP,
                        new KeyWiring.ButtonWire(Pin.of(20), Pull.UP),
                        Key.ENTER,
                        new KeyWiring.ButtonWire(Pin.of(21), Pull.UP)));
    }

    @Test
    void commentsAreFoldedAfterALongStringButNotInsideOne() throws IOException {
        String text = "# 1\n\n\n\n# 2\n\n";
        Settings settings =
                Settings.read(file("goodbye = \"a\" # or \"\"\"\nhello = '''\n" + text + "'''\n" + "#\n".repeat(5000)));

        assertThat(Setting.HELLO.in(settings)).contains(text);
    }

    // Unfolded, these lines would keep the parser busy for hours.
    @ParameterizedTest
    @ValueSource(strings = {"# x\n", "\n", "#\r\n\r\n"})
    void thousandsOfCommentsAreReadKeptAndCounted(String filler) throws IOException {
        String run = filler.repeat(3000);
        String text = run + "version = 1\n" + run + "rotate = 90\n" + run + "trim = 0.1\n" + run;
        Path file = file(text);

        Settings.read(file).with("rotate", "180").save(file);
        assertThat(Files.readString(file)).isEqualTo(text.replace("90", "180"));
        assertThatIOException()
                .isThrownBy(() -> Settings.read(file(text + "rotat = 1")))
                .withMessageContaining("line " + (text.lines().count() + 1) + ":");
    }
}
