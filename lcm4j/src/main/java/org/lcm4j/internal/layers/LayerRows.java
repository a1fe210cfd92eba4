package org.lcm4j.internal.layers;

import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one layer holds: the rows that it covers, each still or scrolling. Not thread-safe. */
final class LayerRows {
    // Both kinds move about three characters a second; liquid crystal smears at more.
    private static final Pace DOTS = new Pace(Duration.ofMillis(100), 2, 10, 3 * Drawing.CELL_WIDTH);
    private static final Pace CELLS = new Pace(Duration.ofMillis(300), 1, 3, 3);

    /**
     * How rows scroll, in dots or in cells.
     *
     * @param restingSteps how long a row waits at its start, so that its first word can be read
     * @param gap between the end of a row and its next lap
     */
    private record Pace(Duration period, int stride, int restingSteps, int gap) {}

    private static final class ScrollingRow {
        // What tells whether it is given the same again: its own cells, or the whole frame that it is a part of.
        final Drawing source;
        final Drawing line;
        int step;

        ScrollingRow(Drawing source, Drawing line) {
            this.source = source;
            this.line = line;
        }
    }

    /** Every row, with the scrolling ones at their start. */
    final Drawing still;

    private final boolean[] covered;
    private final @Nullable ScrollingRow[] scrolling;
    private final Pace pace;

    LayerRows(Drawing blank) {
        still = blank;
        covered = new boolean[blank.rows()];
        scrolling = new ScrollingRow[blank.rows()];
        pace = blank.isGraphic() ? DOTS : CELLS;
    }

    Duration stepPeriod() {
        return pace.period();
    }

    void put(Drawing drawing) {
        check(drawing);
        if (drawing.row().isEmpty() && hasOwnSize(drawing)) {
            still.copyFrom(drawing);
            coverWithStill();
            return;
        }
        int first = drawing.row().orElse(0);
        int count = drawing.row().isPresent() ? drawing.rows() : covered.length;
        Drawing frame = drawing.isGraphic() && drawing.width() > still.width() ? drawing.copy() : null;
        for (int i = 0; i < count; i++) {
            Drawing cut = i < drawing.rows() ? drawing.cutRow(i) : still.blank().cutRow(0);
            putRow(first + i, frame == null ? cut : frame, still.isGraphic() ? cut.asDots() : cut);
        }
    }

    private void check(Drawing drawing) {
        if (drawing.isGraphic() && !still.isGraphic()) {
            throw new IllegalArgumentException("a character module cannot show dots; that takes a graphic one");
        }
        int first = drawing.row().orElse(0);
        int rows = drawing.isGraphic() ? covered.length : still.textRows();
        if (first < 0 || first >= rows) {
            throw new IllegalArgumentException("the row must be 0 to " + (rows - 1) + ", not " + first);
        }
        if (drawing.rows() > rows - first) {
            throw new IllegalArgumentException(
                    "that takes " + drawing.rows() + " rows, and the display has room for " + (rows - first));
        }
    }

    private boolean hasOwnSize(Drawing drawing) {
        return drawing.isGraphic() == still.isGraphic()
                && drawing.width() == still.width()
                && (still.isGraphic()
                        ? drawing.frame().height() == still.frame().height()
                        : drawing.rows() == covered.length);
    }

    private void putRow(int row, Drawing source, Drawing line) {
        ScrollingRow before = scrolling[row];
        if (line.width() <= still.width()) {
            scrolling[row] = null;
        } else if (before == null || !before.source.equals(source) || !before.line.equals(line)) {
            scrolling[row] = new ScrollingRow(source, line);
        }
        still.putRow(row, line, 0);
        covered[row] = true;
    }

    /** Makes {@link #still} all that there is. */
    void coverWithStill() {
        Arrays.fill(covered, true);
        Arrays.fill(scrolling, null);
    }

    /** Takes on a whole picture. Rows that it leaves as they were go on scrolling. */
    void update(Drawing picture) {
        Drawing before = still.copy();
        still.copyFrom(picture);
        for (int row = 0; row < scrolling.length; row++) {
            if (scrolling[row] != null && !before.cutRow(row).equals(still.cutRow(row))) {
                scrolling[row] = null;
            }
        }
    }

    boolean covers(int row) {
        return covered[row];
    }

    boolean coversAll() {
        for (boolean row : covered) {
            if (!row) {
                return false;
            }
        }
        return true;
    }

    boolean scrolls(int row) {
        return scrolling[row] != null;
    }

    void step(int row) {
        ScrollingRow moving = scrolling[row];
        if (moving != null) {
            moving.step++;
            if (distance(moving) >= moving.line.width() + pace.gap()) {
                moving.step = 0;
            }
        }
    }

    private int distance(ScrollingRow moving) {
        return Math.max(0, moving.step - pace.restingSteps()) * pace.stride();
    }

    /** Puts a row on the glass as it is now. */
    void paint(int row, Drawing glass) {
        ScrollingRow moving = scrolling[row];
        if (moving == null) {
            glass.putRow(row, still.cutRow(row), 0);
        } else {
            int left = -distance(moving);
            glass.putRow(row, moving.line, left, left + moving.line.width() + pace.gap());
        }
    }
}
