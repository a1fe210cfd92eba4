package org.lcm4j.examples;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Pin;
import org.lcm4j.examples.kit.Kiosk;
import org.lcm4j.examples.kit.Ticker;
import org.lcm4j.sim.Simulator;

/** Between two ticks, works a simulator's button pins as keys are typed, so that a kiosk sees only its buttons. */
final class KeyPresses implements Ticker {
    /** How long a contact stays closed, and then open: well past the debouncing. */
    private static final long STROKE_MILLIS = 90;

    private final Ticker ticker;
    private final InputStream typed;
    private final List<Kiosk.Key> keys;
    private final Simulator simulator;
    private @Nullable Pin held;
    private long nextMove;

    KeyPresses(Ticker ticker, InputStream typed, List<Kiosk.Key> keys, Simulator simulator) {
        this.ticker = ticker;
        this.typed = typed;
        this.keys = keys;
        this.simulator = simulator;
    }

    @Override
    public boolean next() {
        if (millis() >= nextMove) {
            move();
        }
        return ticker.next();
    }

    @Override
    public long millis() {
        return ticker.millis();
    }

    private void move() {
        if (held != null) {
            simulator.release(held);
            held = null;
        } else {
            held = nextTyped();
            if (held == null) {
                return;
            }
            simulator.press(held);
        }
        nextMove = millis() + STROKE_MILLIS;
    }

    private @Nullable Pin nextTyped() {
        try {
            for (int left = typed.available(); left > 0; left--) {
                int letter = Character.toLowerCase(typed.read());
                for (Kiosk.Key key : keys) {
                    if (key.letter() == letter) {
                        return key.pin();
                    }
                }
            }
            return null;
        } catch (IOException hungUp) {
            return null;
        }
    }
}
