package org.lcm4j.cli.serve.lcdproc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Cursor;
import org.lcm4j.cli.serve.lcdproc.ScreenPainter.CellArea;
import org.lcm4j.cli.serve.lcdproc.ScreenPainter.CellGeometry;

/** One of a client's screens. */
final class ClientScreen {
    static final long NEVER = Long.MAX_VALUE;

    final LcdprocClient client;
    final String id;
    /** Every widget by id, those in frames too. */
    final Map<String, ClientWidget> widgets = new HashMap<>();
    /** Those that are in no frame, in the order of drawing. */
    final List<ClientWidget> outermost = new ArrayList<>();

    int characters;
    int width;
    int height;
    Priority priority = Priority.INFO;
    int duration = 32;
    /** Its ticks on the glass so far. What moves follows these, and so goes on next time where it left off. */
    long age;

    long expiry = NEVER;
    boolean heartbeat;
    BacklightRequest light = BacklightRequest.OPEN;
    Optional<Cursor> cursor = Optional.empty();
    int cursorX = 1;
    int cursorY = 1;

    ClientScreen(LcdprocClient client, String id, CellGeometry geometry) {
        this.client = client;
        this.id = id;
        this.width = geometry.columns();
        this.height = geometry.rows();
    }

    void remove(ClientWidget widget) {
        for (ClientWidget child : List.copyOf(widget.children)) {
            remove(child);
        }
        widget.siblings.remove(widget);
        widgets.remove(widget.id);
        characters -= widget.characters();
    }

    BacklightRequest effectiveLight() {
        return client.light.chosen() ? client.light : light;
    }

    ScreenPainter draw(CellGeometry geometry) {
        ScreenPainter painter = new ScreenPainter(geometry, age);
        // A screen taller than the glass scrolls through once in its duration.
        CellArea.whole(geometry)
                .scroll(painter, height, Math.max(1, duration / height))
                .draw(painter, outermost);
        cursor.ifPresent(style -> painter.cursor(cursorX, cursorY, style));
        if (heartbeat) {
            painter.text(geometry.columns(), 1, (painter.moving() & 5) == 0 ? "♡" : "♥");
        }
        return painter;
    }

    /** A named place on a screen. It shows nothing until it is set. */
    static final class ClientWidget {
        final String id;
        final WidgetType type;
        final List<ClientWidget> siblings;
        final List<ClientWidget> children = new ArrayList<>(0);

        @Nullable
        WidgetContent content;

        /** The screen's age when its text was first drawn, or -1 until then. */
        long movingSince = -1;

        ClientWidget(String id, WidgetType type, List<ClientWidget> siblings) {
            this.id = id;
            this.type = type;
            this.siblings = siblings;
        }

        int characters() {
            return content == null ? 0 : content.text().length();
        }
    }

    /** The classes of screens, lowest first. */
    enum Priority {
        HIDDEN,
        BACKGROUND,
        INFO,
        FOREGROUND,
        ALERT,
        INPUT;

        /** Reads a name, or an older client's number, of which the lowest come first. */
        static Priority parse(String word) throws CommandRefused {
            int number = ProtocolText.number(word);
            if (number > 0) {
                return number <= 64 ? FOREGROUND : number < 192 ? INFO : BACKGROUND;
            }
            for (Priority priority : values()) {
                if (priority.name().toLowerCase(Locale.ROOT).equals(word)) {
                    return priority;
                }
            }
            throw new CommandRefused("invalid argument at -priority");
        }

        boolean isAbove(Priority other) {
            return compareTo(other) > 0;
        }

        boolean rotates() {
            return this == INFO || this == FOREGROUND;
        }
    }
}
