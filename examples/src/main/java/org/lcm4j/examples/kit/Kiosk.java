package org.lcm4j.examples.kit;

import java.io.IOException;
import java.util.List;
import org.lcm4j.Lcd;
import org.lcm4j.api.board.Pin;

/** An application whose options and files have been checked, and which now only needs a display. */
public interface Kiosk extends AutoCloseable {
    /** Runs on a display of either kind for as long as the ticker ticks. */
    void run(Lcd lcd, Ticker ticker);

    /** Returns the keys that stand in for its buttons in the simulator. */
    default List<Key> keys() {
        return List.of();
    }

    /** Gives back its files, if it holds any. */
    @Override
    default void close() throws IOException {}

    /** A key that presses the button on a pin. */
    record Key(char letter, Pin pin, String purpose) {}
}
