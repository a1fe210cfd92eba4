package org.lcm4j.server.internal.lcdproc;

import java.util.List;
import java.util.Objects;
import org.lcm4j.api.Glyph;
import org.lcm4j.server.internal.lcdproc.ScreenPainter.CellGeometry;

/** The commands that concern a client as a whole. The display has no outputs, so {@code output} is only checked. */
final class ClientCommands {
    private static final int LONGEST_SLEEP = 60;

    private ClientCommands() {}

    static void hello(LcdprocClient client, List<String> words, CellGeometry geometry) {
        if (words.size() > 1) {
            client.refuse("extra parameters ignored");
        }
        client.greeted = true;
        // Clients choose their dialect by these two versions, and some read the rest by position.
        client.send("connect LCDproc 0.5.9 protocol 0.3 lcd wid " + geometry.columns() + " hgt " + geometry.rows()
                + " cellwid " + geometry.cellWidth() + " cellhgt " + Glyph.HEIGHT);
    }

    static void echo(LcdprocClient client, List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            client.send("test_func_func:  " + i + " -> " + words.get(i));
        }
    }

    static void set(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 3, "Usage: client_set -name <name>");
        if (ProtocolText.option(words.get(1)).equals("name")) {
            client.name = words.get(2);
            client.succeed();
            return;
        }
        for (String word : words.subList(1, 3)) {
            client.refuse("invalid parameter (" + ProtocolText.option(word) + ")");
        }
    }

    static void backlight(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 2, "Usage: backlight {on|off|toggle|blink|flash}");
        client.light = Objects.requireNonNullElse(client.light.after(words.get(1)), client.light);
        client.succeed();
    }

    static void output(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 2, "Usage: output {on|off|<num>}");
        if (!words.get(1).equals("on") && !words.get(1).equals("off")) {
            number(words.get(1));
        }
        client.succeed();
    }

    static void sleep(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 2, "Usage: sleep <secs>");
        client.send("sleeping " + Math.max(1, Math.min(LONGEST_SLEEP, number(words.get(1)))) + " seconds");
        client.refuse("ignored (not fully implemented)");
    }

    static void info(LcdprocClient client, List<String> words, CellGeometry geometry) {
        if (words.size() > 1) {
            client.refuse("Extra arguments ignored...");
        }
        client.send("lcm4j " + geometry.lcd().module().id());
    }

    private static long number(String word) throws CommandRefused {
        return ProtocolText.strictNumber(word).orElseThrow(() -> new CommandRefused("invalid parameter..."));
    }
}
