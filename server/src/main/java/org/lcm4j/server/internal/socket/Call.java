package org.lcm4j.server.internal.socket;

/** What a client may ask. The codes are part of the protocol: add to them, never change them. */
enum Call {
    STATUS(1),
    PICTURE(2),
    POLARITY(3),
    LIGHT(4),
    SCREENSHOT(5),
    TAKE_TURN(32),
    SHOW(33),
    SLEEP(34),
    WAKE(35),
    REPAIR(36),
    READ_BACK(37),
    SET_LEVEL(38),
    SET_COLOUR(39),
    FADE(40),
    SET_POLARITY(41),
    SET_TRIM(42),
    SET_DRIVE_VOLTAGE(43),
    SET_ICONS(44),
    SET_INDICATOR(45),
    READ_STATUS(46),
    SET_SHIFT(47);

    private static final Call[] ALL = values();

    final int code;

    Call(int code) {
        this.code = code;
    }

    static Call of(int code) {
        for (Call call : ALL) {
            if (call.code == code) {
                return call;
            }
        }
        throw new UnsupportedOperationException("the server is older than this command; restart it");
    }

    boolean needsTurn() {
        return code >= TAKE_TURN.code;
    }

    Message request() {
        return new Message().putByte(code);
    }
}
