package org.lcm4j.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.sim.Simulator;

class PagesTest {
    @TempDir
    Path folder;

    private final Simulator sim = Simulator.of(Modules.AGM2004A_802);
    private final Lcd lcd = Lcm.of(sim.module()).on(sim).open();

    private Path file(String toml) throws IOException {
        Path file = Files.writeString(folder.resolve("pages.toml"), toml);
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        "{v}"                                   | 21.46       | 21.46
        "{ V:%.1f}°C"                           | 21,46       | 21.5°C
        "{v:%03d} {v:%-4s}."                    | 7.6         | 008 7.6 .
        "{v:%.1f}"                              | unavailable | --
        "{{v}} {v}"                             | {host} $(x) | {v} {host} $(x)
        { text = "a", right = "{v}" }           | b           | a                  b
        { text = "{v}", align = "right" }       | b           | `                   b`
        { bar = "v", label = "Tank" }           | 0           | Tank ···········  0%
        { bar = "{v}", min = -10, max = 10 }    | 10          | ████████████████  10
        { bar = "v", right = "{v} l" }          | 100         | ██████████████ 100 l
        """)
    void aRowShowsItsValueAsText(String row, String value, String shown) {
        try (Pages pages = Pages.parse(lcd, "[[page]]\nrows = [" + row + "]\n[value.v]")) {
            pages.set("v", value);
            lcd.show(pages.page("1"));
        }

        assertThat(sim.rows().get(0).stripTrailing().replace('･', '·')).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        rows = ["{hots}"]                             | line 2: there is no value 'hots'; did you mean host?
        rows = [~"a",~{ bar = "dsik" }]               | line 4, bar: there is no value 'dsik'; did you mean disk?
        rows = [{ txet = "a" }]                       | line 2: a row has no key 'txet'; did you mean text?
        rows = [{ digits = "1", label = "a" }]        | a row with digits has no key 'label'
        rows = [{ text = "a", digits = "1" }]         | just one of
        rows = ["{host"]                              | has no }
        rows = ["{time:%H:%M}"]                       | such as HH:mm:ss
        rows = ["{cpu:%99999f}"]                      | such as %.1f
        rows = ["{cpu:%.1d}"]                         | such as %.1f
        rows = [{ graph = "time" }]                   | no number
        rows = [{ graph = "cpu", min = 0 }]           | both min and max
        rows = [{ bar = "cpu", min = 5, max = 5 }]    | above min
        rows = [{ qr = "a" }, { picture = "b" }]      | one picture or QR code
        rows = []                                     | 1 to 16 rows
        row = ["a"]                                   | did you mean rows?
        rows = ["a"]~seconds = 0                      | line 3, seconds
        rows = ["a"]~name = "next"                    | is taken
        rows = ["a"]~[value.cpu]                      | built in
        rows = ["a"]~[value.v]~comand = "date"        | line 4: a value has no key 'comand'; did you mean command?
        rows = ["a"]~[value.v]~every = 5              | did you mean expires?
        rows = ["a"]~[value.v]~json = "a.b"           | JSON Pointer
        rows = ["a"]~[values.v]                       | did you mean value?
        """)
    void aMistakeNamesItsLineAndTheNearestName(String lines, String message) throws IOException {
        Path file = file("[[page]]\n" + lines.replace('~', '\n'));

        assertThatIOException()
                .isThrownBy(() -> Pages.read(lcd, file))
                .withMessageContainingAll("pages.toml, line ", message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[value.v]\nfile = '/etc/hostname'",
                "[value.v]\ncommand = 'true'",
                "[[page]]\nrows = [{picture = 'a'}]"
            })
    void pagesFromTextNameNoFileAndNoCommand(String toml) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pages.parse(lcd, toml))
                .withMessageContaining("no file or command");
    }

    @Test
    void commandsRunOnlyFromAFileThatNoOtherCanChange() throws IOException {
        Path file = file("[[page]]\nrows = ['{v}']\n[value.v]\ncommand = 'touch ran; echo hi'");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw-r--"));
        assertThatIOException().isThrownBy(() -> Pages.read(lcd, file)).withMessageContaining("chmod go-w " + file);

        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThatIOException()
                .isThrownBy(() -> Pages.read(lcd, file))
                .withMessageContaining("chmod go-w " + folder + "'");
        assertThat(folder.resolve("ran")).doesNotExist();

        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        try (Pages pages = Pages.read(lcd, file)) {
            lcd.show(pages.page("1"));
        }
        assertThat(sim.text()).startsWith("hi\n");
    }

    @Test
    void aPageWithTooManyRowsTakesSeveralScreens() {
        try (Pages pages = Pages.parse(lcd, "[[page]]\nrows = [{title = 'T'}, 'a', 'b', 'c', 'd', 'e']")) {
            assertThat(pages.screens().stream().map(screen -> {
                        lcd.show(screen);
                        return sim.text().replaceAll("\\s", "");
                    }))
                    .containsExactly("abcd", "Te");
        }
    }

    @Test
    void aPushedValueExpires() throws InterruptedException {
        try (Pages pages = Pages.parse(lcd, "[[page]]\nrows = ['{door}']\n[value.door]\nexpires = 0.1")) {
            pages.set("door", "open");
            Thread.sleep(150);
            lcd.show(pages.page("1"));

            assertThat(sim.text()).startsWith("--\n");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> pages.set("dor", "open"))
                    .withMessageContaining("did you mean door?");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> pages.set("cpu", "1"))
                    .withMessageContaining("cannot be pushed");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> pages.set("door", "x".repeat(257)))
                    .withMessageContaining("256");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"amg12864r2", "agm2004a-802", "hd44780-16x2"})
    void theSystemPagesShowEveryFigureOnEachSize(String id) {
        Simulator glass = Simulator.of(Modules.named(id));
        StringBuilder seen = new StringBuilder();
        try (Lcd display = Lcm.of(glass.module()).on(glass).open();
                Pages pages = Pages.parse(display, "pages = 'system'")) {
            for (HomeScreen screen : pages.screens()) {
                display.show(screen);
                seen.append(glass.text());
            }
            assertThat(pages.names()).startsWith("clock").endsWith("load");
        }

        assertThat(seen)
                .containsPattern("Load \\d")
                .containsPattern("Mem.*\\d%")
                .containsPattern("Disk.*\\d%")
                .contains("CPU", "°C");
    }

    @Test
    void savingSettingsKeepsThePages() throws IOException {
        String pages = "[[page]]\nrows = [\n  \"{door}\",  # the front one\n]\n\n[value.door]\n";
        Path file = file("version = 1\nmodule = \"amg12864r2\"\n\n" + pages);

        Settings.read(file).with("trim", "0.1").save(file);

        assertThat(file).content().endsWith(pages);
        assertThat(Settings.read(file).get("trim")).hasValue("0.1");
    }
}
