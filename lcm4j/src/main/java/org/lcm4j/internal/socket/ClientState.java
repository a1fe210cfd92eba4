package org.lcm4j.internal.socket;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lcm4j.internal.MissingCharacters;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Layer;
import org.lcm4j.internal.layers.LayerLevel;
import org.lcm4j.internal.shared.SharedDisplay;
import org.lcm4j.keys.KeyEvent;

/** What a server holds for one connection: its layers and its share of the keys, which end with it. Not thread-safe. */
public final class ClientState implements AutoCloseable {
    /** Which keys a client is sent: those that no menu takes, or all and nobody else any. */
    enum KeyShare {
        FREE,
        EXCLUSIVE
    }

    private static final int MOST_LAYERS = 3;

    final SharedDisplay display;
    private final MessageChannel channel;
    private final Map<Integer, Layer> layers = new HashMap<>();
    private final MissingCharacters missing;
    private Runnable stopKeys = () -> {};

    public ClientState(SharedDisplay display, MessageChannel channel) {
        this.display = display;
        this.channel = channel;
        missing = new MissingCharacters(display.lcd().module());
    }

    /** Draws, and returns a warning for the client or else nothing. */
    String draw(Drawing drawing) {
        display.draw(drawing);
        return warningFor(drawing);
    }

    private String warningFor(Drawing drawing) {
        return drawing.isGraphic() || missing.check(drawing.screen())
                ? ""
                : missing.takeWarning().orElse("");
    }

    String draw(int id, LayerLevel level, Drawing drawing) {
        if (level != LayerLevel.MESSAGE && level != LayerLevel.MENU) {
            throw new IllegalArgumentException("a client's layer is a MESSAGE or a MENU");
        }
        if (!layers.containsKey(id) && layers.size() >= MOST_LAYERS) {
            throw new IllegalStateException("a client has at most " + MOST_LAYERS + " layers open; close one first");
        }
        display.draw(layers.computeIfAbsent(id, unused -> display.open(level)), drawing);
        return warningFor(drawing);
    }

    void closeLayer(int id) {
        Optional.ofNullable(layers.remove(id)).ifPresent(Layer::close);
    }

    void sendKeys(KeyShare share) {
        KeyHub keys = KeyHub.of(display.lcd().keys());
        Consumer<KeyEvent> push = event -> channel.offer(new Message()
                .putByte(Message.KEY)
                .putText(event.key().name())
                .putText(event.kind().name()));
        stopKeys.run();
        stopKeys = switch (share) {
            case FREE -> keys.listen(push);
            case EXCLUSIVE -> keys.capture(push);
        };
    }

    @Override
    public void close() {
        display.endSave(this);
        stopKeys.run();
        layers.values().forEach(layer -> Warnings.survive("closing a client's layer", layer::close));
    }
}
