package org.lcm4j.examples.queue;

import java.util.Locale;

/**
 * The state of the queue. Both counts only grow; the numbers that people see go round from 999 to 001.
 *
 * @param issued how many tickets have been taken
 * @param called how many of them have been called
 */
record Counter(long issued, long called) {
    static final Counter NEW = new Counter(0, 0);
    static final int NUMBERS = 999;

    int waiting() {
        return (int) (issued - called);
    }

    /** Returns whether the next ticket would have the number that is being served. */
    boolean isFull() {
        return waiting() >= NUMBERS - 1;
    }

    Counter take() {
        return isFull() ? this : new Counter(issued + 1, called);
    }

    Counter callNext() {
        return waiting() == 0 ? this : new Counter(issued, called + 1);
    }

    String lastTicket() {
        return number(issued);
    }

    String serving() {
        return number(called);
    }

    private static String number(long count) {
        return String.format(Locale.ROOT, "%03d", count == 0 ? 0 : (count - 1) % NUMBERS + 1);
    }
}
