package org.lcm4j.keys;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;

/**
 * The keys of a display, wherever they come from: those that its settings name, its own, its server's, and any that
 * you add here. They last until the display closes. Thread-safe.
 *
 * <pre>{@code
 * lcd.keys().on(Key.UP, () -> lcd.line(0, "Up")).onLongPress(Key.ENTER, lcd::clear);
 * }</pre>
 *
 * <p>Actions run one at a time and in order, on a thread of the library's, and may draw. While a menu is open, it gets
 * the keys instead. An exception in an action is reported as uncaught, and the next action still runs. On a simulator's
 * virtual clock, actions run while time advances, and the exception comes out of that call.
 *
 * <p>Not for applications to implement: methods may be added.
 */
public interface Keys {
    /** Adds something to do at each press of a key, and at each repeat of a held arrow. */
    Keys on(Key key, Runnable action);

    /**
     * Adds something to do when a key has been held for a second, or as {@link #longPressAfter} says. Its {@link #on} actions then wait for its release,
     * and run only after a short press.
     */
    Keys onLongPress(Key key, Runnable action);

    /** Sets how long a key is held for a long press: 0.1 to 60 seconds. A server's keys follow its own settings. */
    Keys longPressAfter(Duration time);

    /** Adds a listener to everything that happens to any key. */
    Keys onEvent(Consumer<KeyEvent> listener);

    /** Presses and releases a key, as a person would. It returns before the actions have run. */
    Keys press(Key key);

    /**
     * Adds a button between a pin and ground.
     *
     * @throws IllegalArgumentException if the display or another key uses the pin
     * @throws UnsupportedOperationException on a server's display, whose settings name its keys
     */
    default Keys button(Key key, Pin pin) {
        return button(key, pin, Pull.UP);
    }

    /** Adds a button that works against a pull: to ground against {@link Pull#UP}, or to 3.3 V against {@link Pull#DOWN}. */
    Keys button(Key key, Pin pin, Pull pull);

    /**
     * Adds a rotary encoder with its common contact on ground. If it turns the wrong way, swap the pins. It is refused
     * as a {@link #button} is.
     */
    default Keys knob(Pin a, Pin b) {
        return knob(a, b, 4);
    }

    /** Adds a rotary encoder with 1, 2 or 4 edges from one detent to the next. Most have 4. */
    Keys knob(Pin a, Pin b, int steps);

    /**
     * Adds a Linux input device, such as {@code /dev/input/event0}, and takes it from the console and every other
     * reader until the display closes. One that is unplugged is read again once it is back.
     *
     * @throws HardwareException if it is missing, forbidden, taken, or no input device
     */
    Keys input(Path device);
}
