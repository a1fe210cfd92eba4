package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcm4j.internal.settings.Setting;

/** Seeded files of right and wrong lines. Each is refused in one line, or is read, saved and read again unchanged. */
class SettingsFuzzTest {
    private static final List<String> VALUES = List.of(
            "0",
            "1",
            "27",
            "39",
            "90",
            "-0.1",
            "0.10",
            "1e3",
            "0x27",
            "0x3F",
            "007",
            "true",
            "True",
            "sim",
            "\"sim\"",
            "\"i2c\"",
            "\"1602\"",
            "\"dogm128\"",
            "\"mjkdz\"",
            "\"dc=BCM23,rst=header18\"",
            "\"up=20\"",
            "\"17,27\"",
            "\"a2 a0\"",
            "\"400k\"",
            "\"\"",
            "\" \"",
            "\"a#b\"",
            "\"a\\nb\"",
            "'off'",
            "[1, 2]",
            "{ a0 = 4 }",
            "\"é\u00a0\"",
            "\"auto:0\"",
            "1979-05-27",
            "\"");
    private static final List<String> OTHER_LINES =
            List.of("", "# note", "\t#", "version = 1", "[pins]", "a0 = 4", "[display.a]", "#\n#\n\n#\n#", "\177");

    @TempDir
    Path folder;

    private static String pick(Random random, List<?> choices) {
        return choices.get(random.nextInt(choices.size())).toString();
    }

    private String outcome(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("config.toml"), text);
        Settings settings;
        try {
            settings = Settings.read(file);
        } catch (IOException e) {
            assertThat(e.getMessage()).as(text).contains("config.toml").hasLineCount(1);
            return "refused";
        }
        try {
            Lcm.of(settings.with("backend", "sim"));
        } catch (IllegalArgumentException e) {
            assertThat(e.getMessage()).as(text).hasLineCount(1);
        }
        Path copy = folder.resolve("copy.toml");
        Files.deleteIfExists(copy);
        settings.save(copy);
        assertThat(Settings.read(copy)).as(text).hasToString(settings.toString());
        return settings.toString();
    }

    @Test
    void aFileMeansTheSameWithAndWithoutTheTomlParser() throws IOException {
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < 600; i++) {
            StringBuilder text = new StringBuilder();
            for (int lines = 1 + random.nextInt(2); lines > 0; lines--) {
                text.append(
                                random.nextInt(4) == 0
                                        ? pick(random, OTHER_LINES)
                                        : pick(random, Setting.all()) + " = " + pick(random, VALUES))
                        .append(pick(random, List.of("\n", "\r\n", " # why\n")));
            }
            String plain = outcome(text.toString());
            // An empty table changes nothing, but only the parser reads it.
            assertThat(outcome(text + "[display.zz]\n")).as(text.toString()).isEqualTo(plain);
            read += plain.equals("refused") ? 0 : 1;
        }
        assertThat(read).isGreaterThan(60);
    }
}
