package org.lcm4j.server.internal;

import org.lcm4j.Lcd;

/** The glass, as the server's clients share it. Thread-safe. */
public final class Stage {
    private final Lcd lcd;
    private volatile Picture commanded;

    public Stage(Lcd lcd) {
        this.lcd = lcd;
        this.commanded = Picture.of(lcd);
    }

    public Lcd lcd() {
        return lcd;
    }

    /** Returns the picture that commands have last asked for. */
    public Picture commanded() {
        return commanded;
    }

    public void command(Picture picture) {
        commanded = picture;
        picture.showOn(lcd);
    }
}
