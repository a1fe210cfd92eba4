package org.lcm4j.server.internal.lcdproc;

import java.util.List;
import org.lcm4j.server.internal.lcdproc.ClientScreen.ClientWidget;

/** {@code widget_add}, {@code widget_del} and {@code widget_set}. */
final class WidgetCommands {
    private WidgetCommands() {}

    static void add(LcdprocClient client, List<String> words) throws CommandRefused {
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
            ClientLimits.check(client.widgets() + 1, ClientLimits.WIDGETS_A_CLIENT, "widgets");
            ClientWidget widget = new ClientWidget(id, type, siblings);
            screen.widgets.put(id, widget);
            siblings.add(widget);
        }
        client.succeed();
    }

    static void delete(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 3, "Usage: widget_del <screenid> <widgetid>");
        ClientScreen screen = CommandRefused.ifAbsent(client.screens.get(words.get(1)), "Invalid screen id");
        screen.remove(CommandRefused.ifAbsent(screen.widgets.get(words.get(2)), "Invalid widget id"));
        client.succeed();
    }

    /** Returns the screen that it has changed. */
    static ClientScreen set(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() >= 4, "Usage: widget_set <screenid> <widgetid> <widget-SPECIFIC-data>");
        ClientScreen screen = ScreenCommands.find(client, words.get(1));
        ClientWidget widget = CommandRefused.ifAbsent(screen.widgets.get(words.get(2)), "Unknown widget id");
        List<String> values = words.subList(3, words.size());
        widget.type.checkCount(values);
        try {
            WidgetContent content = widget.type.read(values, widget);
            int more = content.text().length() - widget.characters();
            ClientLimits.check(client.characters() + more, ClientLimits.CHARACTERS_A_CLIENT, "characters of text");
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
