package org.lcm4j.examples.queue;

import org.lcm4j.api.Rgb;

/**
 * What the display shows, on either kind of module.
 *
 * @param mode what has just happened
 * @param counter the queue
 */
record View(Mode mode, Counter counter) {
    private static final int LONG_QUEUE = 10;

    enum Mode {
        SERVING,
        /** Serving, in the bright half of the blinking that follows a call. */
        FLASH,
        TICKET
    }

    boolean isTicket() {
        return mode == Mode.TICKET;
    }

    String number() {
        return isTicket() ? counter.lastTicket() : counter.serving();
    }

    /** Returns how many people wait; for a ticket, before its holder. */
    int people() {
        return isTicket() ? counter.waiting() - 1 : counter.waiting();
    }

    String peopleAre() {
        return isTicket() ? "ahead" : "waiting";
    }

    Rgb colour() {
        if (mode != Mode.SERVING) {
            return Rgb.WHITE;
        }
        return counter.waiting() == 0 ? Rgb.GREEN : counter.waiting() < LONG_QUEUE ? Rgb.AMBER : Rgb.RED;
    }
}
