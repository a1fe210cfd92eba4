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

    /** How far a line of cells, or a frame, has scrolled. A frame's rows share one, so that they stay in one piece. */
    private static final class ScrollPosition {
        final Drawing source;
        int step;
        long lastTick;

        ScrollPosition(Drawing source) {
            this.source = source;
        }
    }

    private record ScrollingRow(Drawing line, ScrollPosition position) {}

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
        ScrollPosition ofFrame = drawing.isGraphic() ? position(first, drawing.copy()) : null;
        for (int i = 0, row = first; i < count; i++, row++) {
            Drawing cut = i < drawing.rows() ? drawing.cutRow(i) : still.blank().cutRow(0);
            Drawing line = still.isGraphic() ? cut.asDots() : cut;
            scrolling[row] = line.width() > still.width()
                    ? new ScrollingRow(line, ofFrame != null ? ofFrame : position(row, cut))
                    : null;
            still.putRow(row, line, 0);
            covered[row] = true;
        }
    }

    // The same again goes on from where it is.
    private ScrollPosition position(int row, Drawing source) {
        ScrollingRow before = scrolling[row];
        return before != null && before.position.source.equals(source) ? before.position : new ScrollPosition(source);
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

    /** Moves a row on, once for each tick. */
    void step(int row, long tick) {
        ScrollingRow moving = scrolling[row];
        if (moving != null && moving.position.lastTick != tick) {
            moving.position.lastTick = tick;
            moving.position.step++;
            if (distance(moving) >= moving.line.width() + pace.gap()) {
                moving.position.step = 0;
            }
        }
    }

    private int distance(ScrollingRow moving) {
        return Math.max(0, moving.position.step - pace.restingSteps()) * pace.stride();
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
