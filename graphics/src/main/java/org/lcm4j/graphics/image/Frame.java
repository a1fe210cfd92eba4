package org.lcm4j.graphics.image;

import java.time.Duration;
import java.util.Objects;
import org.lcm4j.api.Framebuffer;

/**
 * One frame of an animation.
 *
 * @param dots the picture, which the caller may keep or change
 * @param delay how long it stays before the next; zero if the file does not say
 */
public record Frame(Framebuffer dots, Duration delay) {
    /** Refuses null. */
    public Frame {
        Objects.requireNonNull(dots, "dots");
        Objects.requireNonNull(delay, "delay");
    }
}
