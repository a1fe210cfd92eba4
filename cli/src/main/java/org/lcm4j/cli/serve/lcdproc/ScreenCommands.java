package org.lcm4j.cli.serve.lcdproc;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.lcm4j.api.Cursor;
import org.lcm4j.cli.serve.lcdproc.ClientScreen.ClientWidget;
import org.lcm4j.cli.serve.lcdproc.ScreenPainter.CellGeometry;
import org.lcm4j.cli.serve.screens.Priority;
import org.lcm4j.cli.serve.screens.ScreenRotation;

/** The {@code screen_} and {@code widget_} commands. */
record ScreenCommands(CellGeometry geometry, ScreenRotation rotation) {
    private static final Set<String> OPTIONS = Set.of(
            "name priority duration heartbeat wid hgt timeout backlight cursor cursor_x cursor_y".split(" ", -1));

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

    private static ClientScreen find(LcdprocClient client, String id) throws CommandRefused {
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
            case "priority" -> screen.priority = priority(value);
            case "duration" -> screen.duration = number > 0 ? number : screen.duration;
            case "timeout" -> screen.expiry = number > 0 ? screen.age + number : screen.expiry;
            case "wid" -> screen.width = number > 0 ? number : screen.width;
            case "hgt" -> screen.height = number > 0 ? number : screen.height;
            case "heartbeat" ->
                screen.heartbeat =
                        value.equals("on") || (screen.heartbeat && !value.equals("off") && !value.equals("open"));
            case "backlight" -> {
                BacklightRequest next = screen.light.after(value);
                if (next == null) {
                    screen.client.refuse("unknown backlight mode");
                } else {
                    screen.light = next;
                }
            }
            case "cursor" -> screen.cursor = cursor(value, screen.cursor);
            case "cursor_x" -> screen.cursorX = within(number, screen.width);
            case "cursor_y" -> screen.cursorY = within(number, screen.height);
            default -> {
                // The name is for a menu of screens that only LCDd's test builds have.
            }
        }
    }

    /** Reads a name, or an older client's number, of which the lowest come first. */
    private static Priority priority(String word) throws CommandRefused {
        int number = ProtocolText.number(word);
        if (number > 0) {
            return number <= 64 ? Priority.FOREGROUND : number < 192 ? Priority.INFO : Priority.BACKGROUND;
        }
        for (Priority priority : Priority.values()) {
            if (priority.name().toLowerCase(Locale.ROOT).equals(word)) {
                return priority;
            }
        }
        throw new CommandRefused("invalid argument at -priority");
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

    static void addWidget(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(
                words.size() >= 4 && words.size() <= 6,
                "Usage: widget_add <screenid> <widgetid> <widgettype> [-in <id>]");
        ClientScreen screen = CommandRefused.ifAbsent(client.screens.get(words.get(1)), "Invalid screen id");
        String id = ClientLimits.id(words.get(2));
        WidgetType type = WidgetType.parse(words.get(3));
        List<ClientWidget> siblings = screen.outermost;
        if (words.size() > 4 && ProtocolText.option(words.get(4)).equals("in")) {
            CommandRefused.unless(words.size() == 6, "Specify a frame to place widget in");
            ClientWidget frame = screen.widgets.get(words.get(5));
            if (frame == null || frame.type != WidgetType.FRAME) {
                throw new CommandRefused("Error finding frame");
            }
            siblings = frame.children;
        }
        // LCDd takes an id twice too, and goes on using the first.
        if (!screen.widgets.containsKey(id)) {
            ClientLimits.check(client.sum(each -> each.widgets.size()) + 1, ClientLimits.WIDGETS_A_CLIENT, "widgets");
            ClientWidget widget = new ClientWidget(id, type, siblings);
            screen.widgets.put(id, widget);
            siblings.add(widget);
        }
        client.succeed();
    }

    static void deleteWidget(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 3, "Usage: widget_del <screenid> <widgetid>");
        ClientScreen screen = CommandRefused.ifAbsent(client.screens.get(words.get(1)), "Invalid screen id");
        screen.remove(CommandRefused.ifAbsent(screen.widgets.get(words.get(2)), "Invalid widget id"));
        client.succeed();
    }

    /** Returns the screen that it has changed. */
    static ClientScreen setWidget(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() >= 4, "Usage: widget_set <screenid> <widgetid> <widget-SPECIFIC-data>");
        ClientScreen screen = find(client, words.get(1));
        ClientWidget widget = CommandRefused.ifAbsent(screen.widgets.get(words.get(2)), "Unknown widget id");
        List<String> values = words.subList(3, words.size());
        widget.type.checkCount(values);
        try {
            WidgetContent content = widget.type.read(values, widget);
            int more = content.text().length() - widget.characters();
            ClientLimits.check(
                    client.sum(each -> each.characters) + more, ClientLimits.CHARACTERS_A_CLIENT, "characters of text");
            widget.movingSince =
                    widget.content == null || content.text().equals(widget.content.text()) ? widget.movingSince : -1;
            widget.content = content;
            screen.characters += more;
        } catch (CommandRefused e) {
            if (!widget.type.succeedsRegardless()) {
                throw e;
            }
            client.refuse(String.valueOf(e.getMessage()));
        }
        client.succeed();
        return screen;
    }
}
