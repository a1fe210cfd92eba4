package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcm4j.Settings;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.settings.Setting;

class HelpTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    @ParameterizedTest
    @EnumSource
    void everyCommandsHelpHasAnExampleThatParses(Commands command) {
        List<Usage.Example> examples = command.create().usage().examples();
        String help = Cli.with().run(command.word(), "--help").succeeded();
        assertThat(examples).isNotEmpty();
        for (Usage.Example example : examples) {
            assertThat(help).contains(example.line());
            String own = example.line().substring(example.line().indexOf("lcmctl ") + "lcmctl ".length());
            List<String> words = WORD.matcher(own.split(" [|&>]")[0])
                    .results()
                    .map(word -> word.group(1) == null ? word.group() : word.group(1))
                    .toList();
            assertThat(CommandLine.parse(words).command()).contains(command);
        }
        assertThat(Cli.with().run("help", command.word()).succeeded()).isEqualTo(help);
    }

    @Test
    void helpManualAndCompletionListEveryCommandAndSetting() {
        for (String text :
                List.of(Cli.with().run("-h").succeeded(), ManPage.page().replace("\\-", "-"), ManPage.completion())) {
            assertThat(text).contains(OptionValues.namesOf(Commands.values()));
            assertThat(text)
                    .contains(Setting.all().stream().map(key -> "--" + key).toList());
        }
    }

    @Test
    void everyCommentedSettingOfThePackageIsValid(@TempDir Path folder) throws IOException {
        Path packaged = Path.of("src/deb/config.toml");
        assertThat(Settings.read(packaged)).hasToString("");
        List<String> examples = Files.readAllLines(packaged).stream()
                .filter(line -> line.matches("#\\w.*"))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            Path file = Files.writeString(folder.resolve("config.toml"), example.substring(1));
            assertThat(Settings.read(file).get(example.substring(1, example.indexOf(' '))))
                    .isPresent();
        }
    }
}
