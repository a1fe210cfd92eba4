package org.lcm4j.server.internal.lcdproc;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lcm4j.api.Cursor;
import org.lcm4j.server.internal.lcdproc.ClientScreen.Priority;
import org.lcm4j.server.internal.lcdproc.ScreenPainter.CellGeometry;

/** {@code screen_add}, {@code screen_del} and {@code screen_set}. */
record ScreenCommands(CellGeometry geometry, ScreenRotation rotation) {
    private static final Set<String> OPTIONS = Set.of(
            "name",
            "priority",
            "duration",
            "heartbeat",
            "wid",
            "hgt",
            "timeout",
            "backlight",
            "cursor",
            "cursor_x",
            "cursor_y");

    void add(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 2, "Usage: screen_add <screenid>");
        String id = ClientLimits.id(words.get(1));
        CommandRefused.unless(!client.screens.containsKey(id), "Screen already exists");
        ClientLimits.check(client.screens.size() + 1, ClientLimits.SCREENS_A_CLIENT, "screens");
        ClientScreen screen = new ClientScreen(client, id, geometry);
        client.screens.put(id, screen);
        rotation.add(screen);
        client.succeed();
    }

    void delete(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 2, "Usage: screen_del <screenid>");
        rotation.remove(find(client, words.get(1)));
        client.succeed();
    }

    static ClientScreen find(LcdprocClient client, String id) throws CommandRefused {
        return CommandRefused.ifAbsent(client.screens.get(id), "Unknown screen id");
    }

    /** Each option gets a reply of its own. */
    void set(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(
                words.size() > 1,
                "Usage: screen_set <id> [-name <name>] [-wid <width>] [-hgt <height>] [-priority <prio>]"
                        + " [-duration <int>] [-timeout <int>] [-heartbeat <type>] [-backlight <type>]"
                        + " [-cursor <type>] [-cursor_x <xpos>] [-cursor_y <ypos>]");
        CommandRefused.unless(words.size() > 2, "What do you want to set?");
        ClientScreen screen = find(client, words.get(1));
        for (Iterator<String> rest = words.listIterator(2); rest.hasNext(); ) {
            String option = ProtocolText.option(rest.next());
            try {
                CommandRefused.unless(OPTIONS.contains(option), "invalid parameter");
                CommandRefused.unless(rest.hasNext(), "-" + option + " requires a parameter");
                set(screen, option, rest.next());
                client.succeed();
            } catch (CommandRefused e) {
                client.refuse(String.valueOf(e.getMessage()));
            }
        }
    }

    private static void set(ClientScreen screen, String option, String value) throws CommandRefused {
        int number = ProtocolText.number(value);
        switch (option) {
            case "priority" -> screen.priority = Priority.parse(value);
            case "duration" -> screen.duration = number > 0 ? number : screen.duration;
            case "timeout" -> screen.expiry = number > 0 ? screen.age + number : screen.expiry;
            case "wid" -> screen.width = number > 0 ? number : screen.width;
            case "hgt" -> screen.height = number > 0 ? number : screen.height;
            case "heartbeat" ->
                screen.heartbeat =
                        value.equals("on") || (screen.heartbeat && !value.equals("off") && !value.equals("open"));
            case "backlight" -> setLight(screen, value);
            case "cursor" -> screen.cursor = cursor(value, screen.cursor);
            case "cursor_x" -> screen.cursorX = within(number, screen.width);
            case "cursor_y" -> screen.cursorY = within(number, screen.height);
            default -> {
                // The name is for a menu of screens that only LCDd's test builds have.
            }
        }
    }

    private static void setLight(ClientScreen screen, String value) {
        BacklightRequest next = screen.light.after(value);
        if (next == null) {
            screen.client.refuse("unknown backlight mode");
        } else {
            screen.light = next;
        }
    }

    private static Optional<Cursor> cursor(String value, Optional<Cursor> unchanged) {
        return switch (value) {
            case "off" -> Optional.empty();
            case "on", "block" -> Optional.of(Cursor.BLINK);
            case "under" -> Optional.of(Cursor.UNDERLINE);
            default -> unchanged;
        };
    }

    private static int within(int position, int size) throws CommandRefused {
        CommandRefused.unless(position > 0 && position <= size, "Cursor position outside screen");
        return position;
    }
}
