package org.lcm4j.sim;

import java.util.Objects;
import org.lcm4j.api.Cursor;

/**
 * A visible cursor of a character module.
 *
 * @param column its cell, from 0 at the left
 * @param row its row, from 0 at the top
 * @param style how it marks the cell
 */
public record CursorPosition(int column, int row, Cursor style) {
    /** Refuses null. */
    public CursorPosition {
        Objects.requireNonNull(style, "style");
    }
}
