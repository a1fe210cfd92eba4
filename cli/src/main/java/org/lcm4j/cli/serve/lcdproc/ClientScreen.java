package org.lcm4j.cli.serve.lcdproc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Cursor;
import org.lcm4j.cli.serve.lcdproc.ScreenPainter.CellArea;
import org.lcm4j.cli.serve.lcdproc.ScreenPainter.CellGeometry;
import org.lcm4j.cli.serve.screens.RotatingScreen;

/** One of a client's screens. */
final class ClientScreen extends RotatingScreen {
    private final CellGeometry geometry;

    final LcdprocClient client;
    final String id;
    /** Every widget by id, those in frames too. */
    final Map<String, ClientWidget> widgets = new HashMap<>();
    /** Those that are in no frame, in the order of drawing. */
    final List<ClientWidget> outermost = new ArrayList<>();

    int characters;
    int width;
    int height;
    boolean heartbeat;
    BacklightRequest light = BacklightRequest.OPEN;
    Optional<Cursor> cursor = Optional.empty();
    int cursorX = 1;
    int cursorY = 1;

    ClientScreen(LcdprocClient client, String id, CellGeometry geometry) {
        this.client = client;
        this.id = id;
        this.geometry = geometry;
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

    @Override
    protected void appeared() {
        client.send("listen " + id);
    }

    @Override
    protected void disappeared() {
        client.send("ignore " + id);
    }

    @Override
    protected void removed() {
        client.screens.remove(id);
    }

    /** What moves follows the screen's age, and so goes on next time where it left off. */
    @Override
    protected ScreenFrame draw() {
        ScreenPainter painter = new ScreenPainter(geometry, age);
        // A screen taller than the glass scrolls through once in its duration.
        CellArea.whole(geometry)
                .scroll(painter, height, Math.max(1, duration / height))
                .draw(painter, outermost);
        cursor.ifPresent(style -> painter.cursor(cursorX, cursorY, style));
        if (heartbeat) {
            painter.text(geometry.columns(), 1, (painter.moving() & 5) == 0 ? "♡" : "♥");
        }
        BacklightRequest wanted = client.light.chosen() ? client.light : light;
        return new ScreenFrame(painter.picture(), wanted.isLitAt(age), painter.moves || wanted.moves() ? 1 : NEVER);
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
}
