package org.lcm4j.cli.serve.lcdproc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.cli.serve.Served;

/** Holds replies and screens against LCDd's. Skipped where that is not installed. */
@Timeout(120)
class AgainstLcddTest {
    // Commands are separated by semicolons, and a line's replies are compared as a whole.
    private static final String CONVERSATION = """
            noop; screen_add s; nonsense; test_func a {b c}; hello now; hello; noop; HELLO
            test_func "a b"c d"e f" {g "h} "i {j" k\\ l "m\\"n" {} "" \\q
            test_func "open; test_func {open; test_func end\\
            test_func 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8
            test_func 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9
            a_command_whose_name_is_longer_than_forty_characters; test_func Küche
            menu_add_item {} a action; client_set; client_set -colour red; client_set -name {a b}; client_set name x
            client_add_key; client_add_key A B; client_add_key -exclusively C; client_add_key -all D
            client_del_key; client_del_key A Z
            backlight; backlight on; backlight toggle; backlight blink; backlight purple
            output; output on; output off; output 0x1f; output 12; output twelve; sleep; sleep 0; sleep 100; sleep x
            screen_add; screen_add s; screen_add s; screen_add a b; screen_del; screen_del nope
            screen_set; screen_set s; screen_set nope -name x; screen_set s -name; screen_set s -colour red
            screen_set s -name {A b} -wid 20 hgt 4 -duration 0 -timeout -1 -heartbeat off -cursor odd
            screen_set s -priority 1 -priority 255 -priority hidden -priority 0 -priority INFO -priority
            screen_set s -backlight open -backlight dim -cursor_x 20 -cursor_x 21 -cursor_y 0 -cursor_y 4
            widget_add s; widget_add nope w string; widget_add s w none; widget_add s w STRING
            widget_add s w string -in; widget_add s w string -in nope; widget_add s w string; widget_add s w string
            widget_add s h hbar; widget_add s v vbar; widget_add s i icon; widget_add s t title; widget_add s n num
            widget_add s r scroller; widget_add s f frame; widget_add s in string in f; widget_add s x string odd words
            widget_set s w; widget_set nope w 1; widget_set s nope 1; widget_set s w 1 1; widget_set s w 1 1 a b
            widget_set s w -1 1 a; widget_set s w 1 {} a; widget_set s w 0 0 {}; widget_set s in 1x 1 {a b}
            widget_set s h 1 1; widget_set s h x 1 1; widget_set s h 1 1 -5; widget_set s v 1 y 1; widget_set s v 1 4 x
            widget_set s i 1 1 play; widget_set s i 1 1 SMILE; widget_set s i a 1 PLAY; widget_set s t a b; widget_set s t {a b}
            widget_set s n x 1; widget_set s n 1 x; widget_set s n 1 11; widget_set s n 1 2 3
            widget_set s r 1 1 5 1 x 1 a; widget_set s r 1 1 5 x h 1 a; widget_set s r 1 1 5 1 marquee -2 a
            widget_set s f 1 1 5 2 5 9 m 1; widget_set s f 1 1 5 2 5 x v 1; widget_set s f 1 1 5 2 5 9 v 1
            widget_del s; widget_del nope w; widget_del s nope; widget_del s h; widget_del s h; screen_del s
            menu_del_item {} a; menu_goto {}; menu_add_item {} a; menu_add_item {} m menu {A menu}; menu_add_item nope a action
            menu_add_item m a action Go -menu_result quit; menu_add_item m a action; menu_add_item m b button
            menu_add_item {} c checkbox -value gray -allow_gray true; menu_add_item {} r ring R -strings {a\\tb} -value 1
            menu_add_item {} s slider S -minvalue -5 -maxvalue 0x10 -mintext lo; menu_add_item {} n numeric N -value 3
            menu_add_item {} t alpha T -value abc -maxlength 8 -allow_caps false; menu_add_item {} p ip P -v6 false
            menu_set_item {} c; menu_set_item nope c -text x; menu_set_item {} nope -text x; menu_set_item {} c -text
            menu_set_item {} c -value maybe -is_hidden true; menu_set_item {} c -strings x; menu_set_item {} s -size 3
            menu_set_item {} n -value 1.5; menu_set_item {} c -next n -prev nope -next _quit_
            menu_set_item {} m -next c; menu_set_item {} t -minlength 2; menu_add_item {} _client_menu_ action
            client_add_key -exclusively Up Escape A C K; client_add_key Escape Up K; client_del_key K; client_add_key K
            menu_set_main; menu_set_main m; menu_set_main nope; menu_set_main _main_; menu_goto; menu_goto nope
            menu_del_item {}; menu_del_item {} nope; menu_del_item m a; menu_del_item {} m
            """;

    @TempDir
    Path directory;

    @Test
    void repliesAreTheSame() throws IOException {
        try (Lcdd lcdd = new Lcdd(directory);
                TcpClient theirs = new TcpClient(lcdd.port);
                Served served = new Served(directory, Modules.AGM2004A_802);
                TcpClient ours = new TcpClient(served.port)) {
            for (String commands : CONVERSATION.lines().toList()) {
                String lines = commands.replace("; ", "\n");
                assertThat(ours.say(lines)).as(commands).isEqualTo(theirs.say(lines));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "string 3 2 {a string that is cut off}; string 25 3 clamped; string 1 5 below; string 0 1 left; string 5 2 X",
                "title short; hbar 2 2 23; hbar 18 3 500; vbar 1 4 11; icon 9 3 BLOCK_FILLED; icon 10 3 arrow_right",
                "title {a title of more than 14}",
                "scroller 2 1 9 1 h 2 {to and fro and back}; scroller 1 2 8 2 h 1 12345678; scroller 1 3 8 3 h 0 {it stands still}",
                "scroller 2 1 9 1 m 3 {round and round}; scroller 1 2 8 2 m 1 fits",
                "scroller 2 1 9 1 h -3 {in steps of three cells}; scroller 1 2 8 2 m -2 {and this in twos}",
                "scroller 3 1 8 2 v 2 {up and down in lines of six cells}; scroller 10 1 14 3 v 1 {all fits in}",
                "frame 3 2 12 3 10 5 v 3; string 1 1 one; string 2 3 {three, and too long}; hbar 1 4 13; string 1 5 five",
                "frame 2 1 20 3 19 9 v -2; string 1 1 a; string 1 4 b; string 1 9 c; scroller 9 1 12 1 h 1 abcdef"
            })
    void screensAreTheSameFrameForFrame(String widgets) throws Exception {
        StringBuilder script = new StringBuilder("hello\nscreen_add s\nscreen_set s -heartbeat off\n");
        String parent = "";
        for (String widget : widgets.split("; ")) {
            String id = "w" + script.length();
            String[] parts = widget.split(" ", 2);
            script.append("widget_add s " + id + " " + parts[0] + parent + "\n");
            script.append("widget_set s " + id + " " + parts[1] + "\n");
            parent = parts[0].equals("frame") ? " -in " + id : parent;
        }
        script.append("widget_add s last string\nwidget_set s last 20 4 @");

        try (Lcdd lcdd = new Lcdd(directory);
                TcpClient theirs = new TcpClient(lcdd.port)) {
            SimulatedLcdproc bench = new SimulatedLcdproc(Modules.AGM2004A_802);
            assertThat(bench.say(script.toString()).lines()).isEqualTo(theirs.say(script.toString()));
            List<String> ours = new ArrayList<>();
            while (ours.size() < 600) {
                bench.after(1);
                ours.add(bench.cells().replace('█', '#').replace('→', '>'));
            }
            assertThat(plain(ours)).containsSequence(plain(lcdd.framesFrom("@", 150)));
        }
    }

    @Test
    void listenAndIgnoreComeInTheSameOrder() throws IOException {
        List<String> steps = List.of(
                "screen_add a\nscreen_set a -duration 999999",
                "screen_add b\nscreen_set b -priority foreground -duration 999999",
                "screen_add c\nscreen_set c -priority alert -timeout 3",
                "screen_set b -priority background",
                "screen_set b -priority info\nscreen_del a");
        SimulatedLcdproc bench = new SimulatedLcdproc(Modules.AGM2004A_802);
        try (Lcdd lcdd = new Lcdd(directory);
                TcpClient theirs = new TcpClient(lcdd.port)) {
            bench.say("hello");
            theirs.say("hello");
            for (String step : steps) {
                String replies = bench.say(step);
                bench.after(8);
                theirs.write(step + "\n");
                for (String reply :
                        (replies + bench.client.takeReplies()).lines().toList()) {
                    assertThat(theirs.read()).as(step).isEqualTo(reply);
                }
            }
        }
    }

    /** A step is a key, or else a command. Each is followed by the lines that it makes both servers send. */
    @Test
    void keysAndMenuEventsAreTheSame() throws IOException {
        String setUp = """
  hello
  client_set -name test
  screen_add s
  client_add_key Up Enter
  client_add_key -exclusively X
  menu_add_item {} go action Go
  menu_add_item {} box checkbox Box -allow_gray true
  menu_add_item {} ring ring Ring -strings {a\\tb\\tc}
  menu_add_item {} slide slider Slide -maxvalue 10 -stepsize 4 -value 5
  menu_add_item {} count numeric Count -value 3
  menu_add_item {} name alpha Name -value AB
  menu_add_item {} sub menu Sub
  menu_add_item sub close action Close -menu_result close
  menu_add_item sub quit action Quit -menu_result quit
  menu_add_item {} secret numeric Secret -is_hidden true -value 1 -next _quit_
  menu_add_item {} wizard checkbox Wizard -next secret
  menu_set_main {}""";
        String steps =
                "up; enter; x; escape; x; enter; down; enter; enter; right; down; enter; right; left; left; left; down; enter; up; right; up; down; left;"
                        + " down; down; enter; down; enter; up; enter; enter; up; escape; down; enter; enter; down; enter; enter; enter; down; enter; up; escape; up; enter; enter;"
                        + " menu_goto count sub; escape; menu_del_item {} sub; escape; client_del_key X; x; menu_goto name; menu_del_item {} name; escape; enter";
        SimulatedLcdproc ours = new SimulatedLcdproc(Modules.AGM2004A_802);
        try (Lcdd lcdd = new Lcdd(directory, "curses");
                TcpClient theirs = new TcpClient(lcdd.port)) {
            for (String step : Stream.concat(Stream.of(setUp), Stream.of(steps.split("; ")))
                    .toList()) {
                boolean isKey = !step.contains(" ");
                String replies = isKey ? ours.click(step) : ours.say(step);
                ours.after(1);
                if (isKey) {
                    lcdd.press(step);
                } else {
                    theirs.write(step + "\n");
                }
                List<String> expected =
                        (replies + ours.client.takeReplies()).lines().toList();
                List<String> got = new ArrayList<>();
                while (got.size() < expected.size()) {
                    got.add(theirs.read());
                }
                // LCDd may draw a frame between two commands, so "listen" may come anywhere among their replies.
                assertThat(step.equals(setUp) ? got.stream().sorted().toList() : got)
                        .as(step)
                        .isEqualTo(
                                step.equals(setUp) ? expected.stream().sorted().toList() : expected);
            }
            assertThat(theirs.say("noop")).containsExactly("noop complete");
        }
    }

    // The text driver draws any cell of a bar as a dash or a stroke.
    private static List<String> plain(List<String> frames) {
        return frames.stream().map(frame -> frame.replaceAll("[-|▁-▏]", "#")).toList();
    }
}
