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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Settings;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.internal.settings.Setting;

class HelpTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    static List<String> commands() {
        return Commands.NAMES;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandsHelpHasAnExampleThatParses(String command) {
        List<Usage.Example> examples = Commands.create(command).usage().examples();
        String help = Cli.with().run(command, "--help").succeeded();
        assertThat(examples).isNotEmpty();
        for (Usage.Example example : examples) {
            assertThat(help).contains(example.line());
            String own = example.line().substring(example.line().indexOf("lcmctl ") + "lcmctl ".length());
            List<String> words = WORD.matcher(own.split(" [|&>]")[0])
                    .results()
                    .map(word -> word.group(1) == null ? word.group() : word.group(1))
                    .toList();
            assertThat(TypedLine.parse(words).command()).contains(command);
        }
        assertThat(Cli.with().run("help", command).succeeded()).isEqualTo(help);
    }

    @Test
    void helpManualAndCompletionListEveryCommandAndSetting() {
        for (String text :
                List.of(Cli.with().run("-h").succeeded(), ManPage.page().replace("\\-", "-"), HelpModel.completion())) {
            assertThat(text).contains(Commands.NAMES);
            assertThat(text)
                    .contains(Setting.all().stream().map(key -> "--" + key).toList());
        }
    }

    @Test
    void theElectricalOptionsAreDescribedOnRequest() {
        assertThat(Cli.with().run("--help").succeeded())
                .contains("--module ID", "--backlight-pwm CHIP", "--help --verbose")
                .doesNotContain("--bias 1/9", "--spi-hz HZ");
        assertThat(Cli.with().run("--help", "--verbose").succeeded())
                .contains("--module ID", "--bias 1/9", "--spi-hz HZ");
    }

    @ParameterizedTest
    @CsvSource({
        "--sim te,text",
        "--module dogm12,dogm128",
        "text --fol,--follow",
        "text --align r,right",
        "pattern bo,border",
        "image pom,pom.xml"
    })
    void bashCompletesCommandsOptionsValuesAndFiles(String typed, String completed, @TempDir Path folder)
            throws Exception {
        Files.createFile(folder.resolve("pom.xml"));
        String script = HelpModel.completion() + "COMP_LINE='lcmctl " + typed + "'; COMP_WORDS=($COMP_LINE)\n"
                + "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_lcmctl 2>/dev/null; echo ${COMPREPLY[*]}";
        Process bash = new ProcessBuilder(
                        "bash",
                        Files.writeString(folder.resolve("script"), script).toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        assertThat(bash.getInputStream()).hasContent(completed);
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
