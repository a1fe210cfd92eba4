package org.lcm4j.api.internal;

/**
 * The dots of a {@code Framebuffer}, which the canvas writes directly: bands of 64 rows with one word for each column,
 * the topmost dot in bit 0. So a 128x64 frame is drawn, compared and scrolled a column at a time.
 */
public abstract class DotStore {
    final long[] words;

    protected DotStore(long[] words) {
        this.words = words;
    }
}
