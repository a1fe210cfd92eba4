package org.lcm4j.server.internal.lcdproc;

import java.util.List;

/**
 * The part of the glass that a screen or a frame has. Left and top are the cells before it.
 *
 * @param scrolled the rows that have moved out at its top
 */
record Area(int left, int top, int right, int bottom, int scrolled) {
    static Area whole(Geometry geometry) {
        return new Area(0, 0, geometry.columns(), geometry.rows(), 0);
    }

    int width() {
        return right - left;
    }

    boolean shows(int x, int y) {
        return x > 0 && y > scrolled && row(y) <= bottom;
    }

    /** Returns the row of the glass that a scrolling widget's row is on. */
    int row(int y) {
        return top + y - scrolled;
    }

    /** Moves contents of so many rows up: a row every {@code speed} ticks, or so many rows a tick if that is negative. */
    Area scroll(Page page, int rows, int speed) {
        int stops = rows - (bottom - top) + 1;
        if (speed == 0 || stops <= 1) {
            return this;
        }
        return new Area(left, top, right, bottom, (int) (page.steps(speed) % stops));
    }

    void draw(Page page, List<Widget> widgets) {
        for (Widget widget : widgets) {
            if (widget.content != null) {
                widget.content.draw(page, this);
            }
        }
    }
}
