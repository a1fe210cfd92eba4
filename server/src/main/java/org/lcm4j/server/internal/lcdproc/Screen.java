package org.lcm4j.server.internal.lcdproc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.api.Cursor;

/** One of a client's screens. */
final class Screen {
    static final long NEVER = Long.MAX_VALUE;

    final Client client;
    final String id;
    /** Every widget by id, those in frames too. */
    final Map<String, Widget> widgets = new HashMap<>();
    /** Those that are in no frame, in the order of drawing. */
    final List<Widget> outermost = new ArrayList<>();

    int characters;
    int width;
    int height;
    Priority priority = Priority.INFO;
    int duration = 32;
    /** Its ticks on the glass so far. What moves follows these, and so goes on next time where it left off. */
    long age;

    long expiry = NEVER;
    boolean heartbeat;
    Light light = Light.OPEN;
    Optional<Cursor> cursor = Optional.empty();
    int cursorX = 1;
    int cursorY = 1;

    Screen(Client client, String id, Geometry geometry) {
        this.client = client;
        this.id = id;
        this.width = geometry.columns();
        this.height = geometry.rows();
    }

    void remove(Widget widget) {
        for (Widget child : List.copyOf(widget.children)) {
            remove(child);
        }
        widget.siblings.remove(widget);
        widgets.remove(widget.id);
        characters -= widget.characters();
    }

    Light effectiveLight() {
        return client.light.chosen() ? client.light : light;
    }

    Page draw(Geometry geometry) {
        Page page = new Page(geometry, age);
        // A screen taller than the glass scrolls through once in its duration.
        Area.whole(geometry)
                .scroll(page, height, Math.max(1, duration / height))
                .draw(page, outermost);
        cursor.ifPresent(style -> page.cursor(cursorX, cursorY, style));
        if (heartbeat) {
            page.text(geometry.columns(), 1, (page.moving() & 5) == 0 ? "♡" : "♥");
        }
        return page;
    }
}
