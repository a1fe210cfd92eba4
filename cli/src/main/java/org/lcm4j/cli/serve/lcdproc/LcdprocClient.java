package org.lcm4j.cli.serve.lcdproc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Glyph;
import org.lcm4j.cli.serve.lcdproc.ScreenPainter.CellGeometry;

/** One client: its state, the commands that concern it as a whole, and the replies that it has yet to be sent. */
final class LcdprocClient {
    final Map<String, ClientScreen> screens = new HashMap<>();
    final Map<String, ClientMenuItem> menuItems = new HashMap<>();
    BacklightRequest light = BacklightRequest.OPEN;
    boolean greeted;

    @Nullable
    String name;

    boolean leaving;

    private StringBuilder replies = new StringBuilder();

    void send(String line) {
        // An id or an echoed word may hold an escaped line end.
        replies.append(line.replace('\n', ' ').replace('\r', ' ')).append('\n');
    }

    void succeed() {
        send("success");
    }

    void refuse(String reason) {
        send("huh? " + reason);
    }

    boolean hasReplies() {
        return replies.length() > 0;
    }

    String takeReplies() {
        String taken = replies.toString();
        replies = new StringBuilder();
        return taken;
    }

    private static final int LONGEST_SLEEP = 60;

    void hello(List<String> words, CellGeometry geometry) {
        if (words.size() > 1) {
            refuse("extra parameters ignored");
        }
        greeted = true;
        // Clients choose their dialect by these two versions, and some read the rest by position.
        send("connect LCDproc 0.5.9 protocol 0.3 lcd wid " + geometry.columns() + " hgt " + geometry.rows()
                + " cellwid " + geometry.cellWidth() + " cellhgt " + Glyph.HEIGHT);
    }

    void echo(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            send("test_func_func:  " + i + " -> " + words.get(i));
        }
    }

    void setName(List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 3, "Usage: client_set -name <name>");
        if (ProtocolText.option(words.get(1)).equals("name")) {
            name = words.get(2);
            succeed();
            return;
        }
        for (String word : words.subList(1, 3)) {
            refuse("invalid parameter (" + ProtocolText.option(word) + ")");
        }
    }

    void setBacklight(List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 2, "Usage: backlight {on|off|toggle|blink|flash}");
        light = Objects.requireNonNullElse(light.after(words.get(1)), light);
        succeed();
    }

    /** The display has no outputs, so this is only checked. */
    void output(List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 2, "Usage: output {on|off|<num>}");
        if (!words.get(1).equals("on") && !words.get(1).equals("off")) {
            number(words.get(1));
        }
        succeed();
    }

    void sleep(List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 2, "Usage: sleep <secs>");
        send("sleeping " + Math.max(1, Math.min(LONGEST_SLEEP, number(words.get(1)))) + " seconds");
        refuse("ignored (not fully implemented)");
    }

    void info(List<String> words, CellGeometry geometry) {
        if (words.size() > 1) {
            refuse("Extra arguments ignored...");
        }
        send("lcm4j " + geometry.lcd().module().id());
    }

    private static long number(String word) throws CommandRefused {
        return ProtocolText.strictNumber(word).orElseThrow(() -> new CommandRefused("invalid parameter..."));
    }

    int sum(ToIntFunction<ClientScreen> each) {
        return screens.values().stream().mapToInt(each).sum();
    }
}
