package org.lcm4j.internal.keys;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.lcm4j.keys.Key;

/** Reads Linux's {@code struct input_event}: a time of two C longs, then a type, a code and a value. */
final class InputEvents {
    private static final int EV_SYN = 0;
    private static final int EV_KEY = 1;
    private static final int EV_REL = 2;
    private static final int EV_ABS = 3;
    private static final int SYN_DROPPED = 3;
    // These repeat what a wheel has already told.
    private static final int REL_WHEEL_HI_RES = 11;
    private static final int MOST_DETENTS = 64;
    private static final int SHORTEST_ROLLOVER = 8;

    // The codes of input-event-codes.h. Each row starts with a code, and those that follow it count up.
    private static final String CODES = """
            1 escape 1 2 3 4 5 6 7 8 9 0 minus
            14 escape
            16 q w e r t y u i o p
            28 enter
            30 a s d f g h j k l
            44 z x c v b n m
            55 star
            57 space
            59 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10
            71 7 8 9 minus 4 5 6 plus 1 2 3 0
            87 f11 f12
            96 enter
            103 up
            105 left right
            108 down
            113 mute volume-down volume-up power
            119 pause
            127 menu stop
            139 menu
            158 escape
            163 next play previous stop
            174 escape
            200 play pause
            207 play
            352 enter enter
            407 next
            412 previous
            512 0 1 2 3 4 5 6 7 8 9 star hash
            544 up down left right
            """;

    private final Map<Integer, Key> keysByCode = new HashMap<>();
    private final Map<Integer, Integer> positions = new HashMap<>();
    private final int timeBytes;
    private final HeldKeys keys;

    /** {@code longBytes} is 8 in a 64-bit process and 4 in a 32-bit one, whatever the kernel is. */
    InputEvents(int longBytes, HeldKeys keys) {
        this.timeBytes = 2 * longBytes;
        this.keys = keys;
        CODES.lines().map(row -> row.split(" ", -1)).forEach(row -> {
            for (int i = 1; i < row.length; i++) {
                keysByCode.put(Integer.parseInt(row[0]) + i - 1, Key.named(row[i]));
            }
        });
    }

    /** Takes every whole event from a buffer, and leaves the rest. */
    void read(ByteBuffer bytes) {
        while (bytes.remaining() >= timeBytes + 2 * Short.BYTES + Integer.BYTES) {
            bytes.position(bytes.position() + timeBytes);
            accept(bytes.getChar(), bytes.getChar(), bytes.getInt());
        }
    }

    /** Lets go of everything, since the releases may never come. */
    void reset() {
        keys.releaseAll();
        positions.clear();
    }

    private void accept(int type, int code, int value) {
        if (type == EV_KEY && code > 0) {
            Key key = keysByCode.computeIfAbsent(code, other -> Key.named("code-" + other));
            // A value of 2 is the kernel's repeat, which not every device has. Ours serves for all.
            if (value == 1) {
                keys.down(key);
            } else if (value == 0) {
                keys.up(key);
            }
        } else if (type == EV_REL && code < REL_WHEEL_HI_RES) {
            turn(value);
        } else if (type == EV_ABS) {
            moveTo(code, value);
        } else if (type == EV_SYN && code == SYN_DROPPED) {
            reset();
        }
    }

    private void moveTo(int axis, int position) {
        Integer before = positions.put(axis, position);
        if (before == null) {
            // The encoder's driver starts at 0. From anywhere else, the first step's direction is unknown.
            turn(position == 1 ? 1 : 0);
            return;
        }
        long move = (long) position - before;
        boolean rolledOver = (before == 0 || position == 0) && Math.abs(move) >= SHORTEST_ROLLOVER;
        turn(rolledOver ? -Long.signum(move) : move);
    }

    private void turn(long detents) {
        for (int i = 0; i < Math.min(MOST_DETENTS, Math.abs(detents)); i++) {
            keys.click(detents > 0 ? Key.CLOCKWISE : Key.ANTICLOCKWISE);
        }
    }
}
