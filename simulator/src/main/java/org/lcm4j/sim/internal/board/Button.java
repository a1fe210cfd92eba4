package org.lcm4j.sim.internal.board;

import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;

/** An input with a button on it, which works against the line's pull. A line without one has an external pull-up. */
final class Button extends Handle implements Input {
    private final Pin pin;
    private final Pull pull;
    private final Runnable onEdge;

    Button(Machine machine, Pin pin, Pull pull, Runnable onEdge) {
        super(machine);
        this.pin = pin;
        this.pull = pull;
        this.onEdge = onEdge;
    }

    @Override
    public boolean isHigh() {
        synchronized (machine) {
            requireOpen();
            return machine.isPressed(pin) == (pull == Pull.DOWN);
        }
    }

    void announceEdge() {
        onEdge.run();
    }

    @Override
    public String toString() {
        return "GPIO " + pin;
    }
}
