package org.lcm4j.cli.serve.screens;

import org.lcm4j.internal.layers.Drawing;

/** What takes turns on the glass: a page, or an LCDproc client's screen. Its times are in ticks. */
public abstract class RotatingScreen {
    public static final long NEVER = Long.MAX_VALUE;

    public Priority priority = Priority.INFO;
    public int duration = 32;
    /** Its ticks on the glass so far. */
    public long age;
    /** The age at which it is removed. */
    public long expiry = NEVER;
    /** Whether a key has stopped the rotation on it. */
    public boolean isHeld;

    /** What it shows now, and for how many ticks that holds unless something changes. */
    public record ScreenFrame(Drawing drawing, boolean isLit, long ticks) {}

    protected abstract ScreenFrame draw();

    protected void appeared() {}

    protected void disappeared() {}

    protected void removed() {}
}
