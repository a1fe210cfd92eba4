package org.lcm4j.server.internal.lcdproc;

import java.util.List;

/** {@code widget_add}, {@code widget_del} and {@code widget_set}. */
final class WidgetCommands {
    private WidgetCommands() {}

    static void add(Client client, List<String> words) throws Refusal {
        Refusal.unless(
                words.size() >= 4 && words.size() <= 6,
                "Usage: widget_add <screenid> <widgetid> <widgettype> [-in <id>]");
        Screen screen = Refusal.ifAbsent(client.screens.get(words.get(1)), "Invalid screen id");
        String id = Limits.id(words.get(2));
        WidgetType type = WidgetType.parse(words.get(3));
        List<Widget> siblings = screen.outermost;
        if (words.size() > 4 && Words.option(words.get(4)).equals("in")) {
            Refusal.unless(words.size() == 6, "Specify a frame to place widget in");
            Widget frame = screen.widgets.get(words.get(5));
            if (frame == null || frame.type != WidgetType.FRAME) {
                throw new Refusal("Error finding frame");
            }
            siblings = frame.children;
        }
        // LCDd takes an id twice too, and goes on using the first.
        if (!screen.widgets.containsKey(id)) {
            Limits.check(client.widgets() + 1, Limits.WIDGETS_A_CLIENT, "widgets");
            Widget widget = new Widget(id, type, siblings);
            screen.widgets.put(id, widget);
            siblings.add(widget);
        }
        client.succeed();
    }

    static void delete(Client client, List<String> words) throws Refusal {
        Refusal.unless(words.size() == 3, "Usage: widget_del <screenid> <widgetid>");
        Screen screen = Refusal.ifAbsent(client.screens.get(words.get(1)), "Invalid screen id");
        screen.remove(Refusal.ifAbsent(screen.widgets.get(words.get(2)), "Invalid widget id"));
        client.succeed();
    }

    /** Returns the screen that it has changed. */
    static Screen set(Client client, List<String> words) throws Refusal {
        Refusal.unless(words.size() >= 4, "Usage: widget_set <screenid> <widgetid> <widget-SPECIFIC-data>");
        Screen screen = ScreenCommands.find(client, words.get(1));
        Widget widget = Refusal.ifAbsent(screen.widgets.get(words.get(2)), "Unknown widget id");
        List<String> values = words.subList(3, words.size());
        widget.type.checkCount(values);
        try {
            Content content = widget.type.read(values, widget);
            int more = content.characters() - widget.characters();
            Limits.check(client.characters() + more, Limits.CHARACTERS_A_CLIENT, "characters of text");
            widget.content = content;
            screen.characters += more;
        } catch (Refusal e) {
            if (!widget.type.succeedsRegardless()) {
                throw e;
            }
            client.refuse(String.valueOf(e.getMessage()));
        }
        client.succeed();
        return screen;
    }
}
