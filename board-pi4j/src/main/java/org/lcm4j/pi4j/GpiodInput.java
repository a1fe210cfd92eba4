package org.lcm4j.pi4j;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.GpioLineEvent;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.linux.WatchedInput;

/** An input on libgpiod's edge events. */
final class GpiodInput extends WatchedInput {
    /** An edge ends the wait at once. This bounds only how long closing takes. */
    private static final long WAIT_NANOS = 100_000_000;

    private final Pin pin;
    private final GpioDContext chip;
    private final GpioLine line;
    private final GpioLineEvent event;

    GpiodInput(Pin pin, GpioDContext chip, GpioLine line) {
        super(pin);
        this.pin = pin;
        this.chip = chip;
        this.line = line;
        this.event = chip.openLineEvent();
    }

    @Override
    protected boolean awaitEdge() {
        try {
            if (!line.eventWait(WAIT_NANOS)) {
                return false;
            }
            line.eventRead(event);
            return true;
        } catch (GpioDException e) {
            // A signal fails the wait too. A line that is really gone also fails to be read, which ends the watch.
            level();
            return false;
        }
    }

    @Override
    protected void wake() {
        // Nothing can cut libgpiod's wait short.
    }

    @Override
    protected boolean level() {
        try {
            return line.getValue() != 0;
        } catch (GpioDException e) {
            throw Gpio.failed("read GPIO line " + pin, e);
        }
    }

    @Override
    protected void free() {
        chip.close();
    }
}
