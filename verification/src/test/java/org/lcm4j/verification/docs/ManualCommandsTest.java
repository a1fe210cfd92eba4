package org.lcm4j.verification.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Settings;
import org.lcm4j.cli.Lcmctl;
import org.lcm4j.internal.settings.Setting;

/** Parses every lcmctl command of the manual, and looks for every script that it names. */
class ManualCommandsTest {
    static List<Manual.Block> blocks() throws IOException {
        return Manual.TODAY.blocks("sh");
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void everyCommandIsUnderstood(Manual.Block block) {
        for (ShellCommand command : ShellCommand.in(block)) {
            if (command.program().equals("lcmctl")) {
                assertThatCode(() -> check(command.words())).as("%s", command).doesNotThrowAnyException();
            }
        }
        Pattern.compile("(?m)^(verification/|\\.ci/)\\S+")
                .matcher(block.text())
                .results()
                .forEach(script ->
                        assertThat(Manual.ROOT.resolve(script.group())).isExecutable());
    }

    private static void check(List<String> words) {
        Lcmctl.checkSyntax(words);
        for (Setting<?> key : Setting.all()) {
            int at = words.indexOf("--" + key);
            if (at >= 0 && !key.isSwitch()) {
                Settings.defaults().with(key.toString(), words.get(at + 1));
            }
        }
    }

    @Test
    void theReadmeOpensWithTheDemoAndTheTests() throws IOException {
        assertThat(blocks().get(0).text()).contains("./lcmctl --sim demo", "mvn verify");
    }
}
