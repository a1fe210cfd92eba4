package org.lcm4j.internal.socket;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Layer;
import org.lcm4j.internal.layers.LayerLevel;
import org.lcm4j.internal.layers.Layers;

/** The layers of a server's display. */
final class RemoteLayers implements Layers {
    private static final int PICTURE = 0;

    private final Connection connection;
    private final IntConsumer onMenus;
    private int lastLayer = PICTURE;
    private int menus;
    private volatile boolean takesTurns = true;

    /** Tells {@code onMenus} how many menus are open, whenever that changes. */
    RemoteLayers(Connection connection, IntConsumer onMenus) {
        this.connection = connection;
        this.onMenus = onMenus;
    }

    void takeNoTurns() {
        takesTurns = false;
    }

    void takeTurn() {
        if (takesTurns) {
            connection.draw(Operation.TAKE_TURN.request(), null);
        }
    }

    @Override
    public Drawing blank() {
        return connection.greeting.blank();
    }

    Drawing read(Operation operation) {
        return connection.call(operation).getPicture(blank());
    }

    @Override
    public void show(Drawing drawing) {
        boolean replacesPicture = drawing.row().isEmpty() && drawing.time().isEmpty();
        Connection.Slot slot = drawing.time().isPresent() ? null : slot(PICTURE, drawing);
        if (replacesPicture) {
            takeTurn();
        }
        connection.draw(Operation.DRAW.request().put(drawing), slot);
    }

    private Connection.Slot slot(int layer, Drawing drawing) {
        int first = drawing.row().orElse(0);
        if (drawing.row().isPresent()) {
            Checks.range("the row", first, 0, blank().rows() - 1);
        }
        return new Connection.Slot(layer, first, drawing.row().isPresent() ? drawing.rows() : 0);
    }

    @Override
    public synchronized Layer open(LayerLevel level) {
        int id = ++lastLayer;
        AtomicBoolean open = new AtomicBoolean(true);
        countMenus(level, 1);
        return new Layer() {
            @Override
            public void show(Drawing drawing) {
                synchronized (connection) {
                    if (open.get()) {
                        connection.draw(
                                Operation.DRAW_ON_LAYER
                                        .request()
                                        .putInt(id)
                                        .putText(level.name())
                                        .put(drawing),
                                slot(id, drawing));
                    }
                }
            }

            @Override
            public void close() {
                if (open.getAndSet(false)) {
                    countMenus(level, -1);
                    connection.forget(id);
                    if (!connection.closed) {
                        connection.draw(Operation.CLOSE_LAYER.request().putInt(id), null);
                    }
                }
            }
        };
    }

    private synchronized void countMenus(LayerLevel level, int change) {
        if (level == LayerLevel.MENU) {
            menus += change;
            onMenus.accept(menus);
        }
    }
}
