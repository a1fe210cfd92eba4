package org.lcm4j.cli.serve.lcdproc;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.cli.serve.screens.RotatingScreen;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.internal.session.Change;

/** What LCDd cannot be asked about: the glass, the knob, several clients and the limits. */
class KeysAndMenusTest {
    private final SimulatedLcdproc server = SimulatedLcdproc.withScreen();
    private final LcdprocClient other = new LcdprocClient();

    @BeforeEach
    void showAScreen() {
        server.widget("string", "1 1 Playing");
        server.say("client_set -name Radio");
        server.after(1);
        server.client.takeReplies();
    }

    @Test
    void aSharedKeyGoesToTheScreenThatShowsAndAnExclusiveOneAnywhere() {
        server.say("client_add_key Up Down");
        server.say(other, "hello\nclient_add_key Up\nclient_add_key -exclusively Play Clockwise");

        assertThat(server.click("up play clockwise anticlockwise")).isEqualTo("key Up\nkey Up\n");
        assertThat(other.takeReplies()).isEqualTo("key Play\nkey Clockwise\n");
        server.engine.disconnect(other);
        assertThat(server.click("play clockwise")).isEqualTo("key Down\n");
    }

    @Test
    void freeKeysChangeAndHoldTheScreen() {
        server.say("screen_add b\nscreen_add c");
        assertThat(server.click("left right right"))
                .isEqualTo("ignore s\nlisten c\nignore c\nlisten s\nignore s\nlisten b\n");
        server.click("enter");
        assertThat(server.stage.due()).isEqualTo(RotatingScreen.NEVER);
        server.after(100);
        assertThat(server.click("enter")).isEqualTo("ignore b\nlisten c\n");
    }

    @Test
    void aKnobAloneReachesAMenuAndLeavesIt() {
        server.say("client_add_key Enter\nmenu_add_item {} v slider Volume -value 7");
        server.sim.hold("enter", Duration.ofSeconds(2));
        assertThat(server.after(1)).contains("Radio");
        assertThat(server.click("enter enter clockwise enter")).contains("menuevent plus v 8\nmenuevent leave v\n");

        assertThat(server.click("clockwise enter clockwise enter"))
                .isEqualTo("menuevent leave _client_menu_\nlisten s\n");
        assertThat(server.after(0)).isEqualTo("Playing");
    }

    @Test
    void anOpenMenuFollowsItsClientSleepsAndGoesWithIt() {
        server.say("menu_add_item {} a numeric Bass\nmenu_add_item {} b action Secret\nmenu_goto {}");
        server.say("menu_set_item {} a -value 42 -text Höhen\nmenu_set_item {} b -is_hidden true");
        assertThat(server.after(200)).contains("Höhen", "42").doesNotContain("Secret");
        assertThat(server.stage.due()).isEqualTo(RotatingScreen.NEVER);

        server.engine.disconnect(server.client);
        assertThat(server.after(1)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "ip -value 10.0.0.9, up enter enter enter up enter, 11.0.0.10",
        "ip -v6 true -value fe80::, up enter enter, fe80::0",
        "alpha -value K\u00fc, up enter enter, K\u00fcA",
        "alpha -value K\u00c3\u00bc, up enter enter, K\u00c3\u00bcA",
        "numeric -minvalue -5, down down enter, -2"
    })
    void anEditorReportsItsValueInTheClientsEncodingBeforeItIsLeft(String item, String keys, String value) {
        server.say("menu_add_item {} e " + item + "\nmenu_goto e");
        assertThat(server.click(keys)).contains("menuevent update e " + value + "\nmenuevent leave e\n");
    }

    @Test
    void aCommandsMenuMakesTheScreenBeIgnored() {
        Overlay menu = Overlay.at(Overlay.Level.MENU);
        server.session.change(new Change.ShowOver(menu, server.session.shape().blank()));
        server.stage.redraw();
        server.after(1);
        server.session.change(new Change.Remove(menu.id()));
        server.stage.redraw();
        server.after(1);
        assertThat(server.client.takeReplies()).isEqualTo("ignore s\nlisten s\n");
    }

    @Test
    void keysAndMenuTextAreLimited() {
        for (int i = 0; i < 128; i++) {
            assertThat(server.say("client_add_key K" + i)).isEqualTo("success\n");
        }
        assertThat(server.say("client_add_key More")).startsWith("huh? Too many keys");
        for (int i = 0; i < 4; i++) {
            assertThat(server.say("menu_add_item {} " + i + " action " + "x".repeat(8000)))
                    .isEqualTo("success\n");
        }
        assertThat(server.say("menu_add_item {} 5 action " + "x".repeat(8000))).startsWith("huh? Too many characters");
    }

    @ParameterizedTest
    @ValueSource(strings = {"amg12864r2", "hd44780-16x2"})
    void noMixtureOfCommandsAndKeysThrows(String module) {
        SimulatedLcdproc fuzzed = new SimulatedLcdproc(Modules.named(module));
        fuzzed.say("hello\nclient_set -name f");
        SplittableRandom random = new SplittableRandom(1);
        Function<String, String> any = words -> words.split(" ", -1)[random.nextInt(words.split(" ", -1).length)];
        for (int step = 0; step < 1500; step++) {
            String id = any.apply("a b c d e {} _client_menu_");
            String option = any.apply(
                            "-value -minvalue -maxvalue -stepsize -minlength -maxlength -strings -next -prev -is_hidden -allow_caps -v6 -password_char -text")
                    + " " + any.apply("0 -7 3 2147483647 -2147483648 true false a b c {} _none_ _close_ _quit_");
            fuzzed.say(
                    switch (random.nextInt(8)) {
                        case 0, 1 ->
                            "menu_add_item " + any.apply("{} a b") + " " + id + " "
                                    + any.apply("menu action checkbox ring slider numeric alpha ip");
                        case 2 -> any.apply("menu_goto menu_set_main") + " " + id;
                        case 3 -> random.nextInt(4) == 0 ? "menu_del_item {} " + id : "";
                        default -> "menu_set_item {} " + id + " " + option;
                    });
            fuzzed.click(any.apply("enter enter up down left right escape 5"));
        }
        fuzzed.engine.disconnect(fuzzed.client);
        assertThat(fuzzed.after(1)).isEmpty();
    }
}
