package org.lcm4j.examples.queue;

/** The rules of the queue: what a press does, and what is to be seen how long after it. Times are in milliseconds. */
final class Desk {
    private static final long TICKET_STAYS = 6000;
    private static final long CALL_BLINKS = 2400;
    private static final long BLINK = 400;
    private static final long IDLE_AFTER = 30_000;

    enum Press {
        TAKE,
        NEXT
    }

    private Counter counter;
    private View.Mode announcement = View.Mode.SERVING;
    private long lastPress;

    Desk(Counter counter) {
        this.counter = counter;
    }

    void press(Press press, long now) {
        Counter before = counter;
        counter = press == Press.TAKE ? counter.take() : counter.callNext();
        if (counter.equals(before)) {
            announcement = View.Mode.SERVING;
        } else {
            announcement = press == Press.TAKE ? View.Mode.TICKET : View.Mode.FLASH;
        }
        lastPress = now;
    }

    Counter counter() {
        return counter;
    }

    View view(long now) {
        long since = now - lastPress;
        boolean announcing =
                announcement == View.Mode.TICKET ? since < TICKET_STAYS : since < CALL_BLINKS && since / BLINK % 2 == 0;
        return new View(announcing ? announcement : View.Mode.SERVING, counter);
    }

    boolean isIdle(long now) {
        return now - lastPress >= IDLE_AFTER;
    }
}
