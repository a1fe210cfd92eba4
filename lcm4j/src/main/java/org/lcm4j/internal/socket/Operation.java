package org.lcm4j.internal.socket;

/** What a client may ask. The codes are part of the protocol: add to them, never change them. */
public enum Operation {
    STATUS(1),
    PICTURE(2),
    POLARITY(3),
    LIGHT(4),
    SCREENSHOT(5),
    SLEEP(6),
    WAKE(7),
    SET_LEVEL(8),
    SET_COLOUR(9),
    FADE(10),
    SET_TRIM(11),
    SET_DRIVE_VOLTAGE(12),
    TAKE_TURN(32),
    SHOW(33),
    REPAIR(34),
    READ_BACK(35),
    READ_STATUS(36),
    SET_POLARITY(37),
    SET_ICONS(38),
    SET_INDICATOR(39),
    SET_SHIFT(40);

    private static final Operation[] ALL = values();

    final int code;

    Operation(int code) {
        this.code = code;
    }

    public static Operation of(int code) {
        for (Operation call : ALL) {
            if (call.code == code) {
                return call;
            }
        }
        throw new UnsupportedOperationException("the server is older than this command; restart it");
    }

    /** Light, contrast and sleep cannot spoil a picture, so they need not wait for an animation to end. */
    public boolean needsTurn() {
        return code >= TAKE_TURN.code;
    }

    public Message request() {
        return new Message().putByte(code);
    }
}
