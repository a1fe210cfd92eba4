package org.lcm4j.verification.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.internal.page.PageFile;
import org.lcm4j.internal.settings.Setting;

class ManualPagesTest {
    static List<Path> pages() throws IOException {
        return Stream.concat(
                        Manual.TODAY.pages().stream(),
                        Stream.of("CONTRIBUTING.md", "CHANGELOG.md").map(Manual.ROOT::resolve))
                .toList();
    }

    static List<Manual.Block> settingsFiles() throws IOException {
        return Manual.TODAY.blocks("toml");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        Matcher link = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)").matcher(Files.readString(page));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("headings of %s", target).contains(link.group(2));
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(Manual.ROOT.resolve("README.md"));
        assertThat(Manual.TODAY.pages().stream().skip(1))
                .allSatisfy(page -> assertThat(readme).contains("(docs/" + page.getFileName()));
    }

    @Test
    void everySettingHasItsRow() throws IOException {
        String page = Files.readString(Manual.ROOT.resolve("docs/settings.md"));
        assertThat(Setting.all()).allSatisfy(key -> assertThat(page).contains("\n| `" + key + "` |"));
    }

    @ParameterizedTest
    @MethodSource("settingsFiles")
    void everySettingsFileOpensADisplay(Manual.Block block, @TempDir Path folder) throws IOException {
        Settings settings = Settings.read(Files.writeString(folder.resolve("config.toml"), block.text()));
        PageFile.of(settings);
        try (Lcd lcd = Lcm.of(settings.with("backend", "sim").without("sensor")).open()) {
            assertThat(lcd.text("ok")).isTrue();
        }
    }

    @Test
    void theDiagramsAreCurrent() {
        ManualPictures.drawings()
                .forEach((name, drawing) -> assertThat(
                                Manual.ROOT.resolve("docs/images").resolve(name))
                        .as("%s, which verification/draw-pictures redraws", name)
                        .usingCharset(StandardCharsets.UTF_8)
                        .hasContent(drawing.toString()));
    }
}
