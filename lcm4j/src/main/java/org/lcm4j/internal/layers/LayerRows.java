package org.lcm4j.internal.layers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.text.Scroller;
import org.lcm4j.api.internal.text.VisualOrder;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.graphics.internal.CellPainter;

/** What one layer holds: the rows that it covers, each still or scrolling. Not thread-safe. */
final class LayerRows {
    // Both kinds move about three characters a second; liquid crystal smears at more.
    private static final Pace DOTS = new Pace(Duration.ofMillis(100), 2, 10, 3 * Cells.PITCH);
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

    private record ScrollingRow(Drawing line, Scroller scroller, ScrollPosition position) {}

    /** Every row, with the scrolling ones at their start. */
    final Drawing still;

    private final boolean[] covered;
    private final @Nullable ScrollingRow[] scrolling;
    private final Pace pace;

    LayerRows(Drawing blank) {
        still = blank;
        covered = new boolean[blank.rows()];
        scrolling = new ScrollingRow[blank.rows()];
        pace = blank instanceof Dots ? DOTS : CELLS;
    }

    Duration stepPeriod() {
        return pace.period();
    }

    void put(Drawing drawing, Lettering lettering) {
        check(drawing);
        if (drawing.isWhole() && hasOwnSize(drawing)) {
            still.copyFrom(drawing);
            coverWithStill();
            return;
        }
        int first = firstRow(drawing);
        int count = drawing.isWhole() ? covered.length : drawing.rows();
        ScrollPosition ofFrame = drawing instanceof Dots ? position(first, drawing.copy()) : null;
        for (int i = 0, row = first; i < count; i++, row++) {
            Drawing cut = i < drawing.rows() ? drawing.cutRow(i) : still.blank().cutRow(0);
            VisualOrder order = drawing.place().order(i);
            Drawing line = (still instanceof Dots && cut instanceof Cells
                            ? Drawing.of(CellPainter.painted(cut.screen(), lettering))
                            : cut)
                    .at(new Drawing.Place(row, List.of(order)));
            Scroller scroller = new Scroller(line.width(), still.width(), pace.gap(), order);
            scrolling[row] = line.width() > still.width()
                    ? new ScrollingRow(line, scroller, ofFrame != null ? ofFrame : position(row, cut))
                    : null;
            still.putRow(row, line, scroller.leftEnds(0));
            covered[row] = true;
        }
    }

    private static int firstRow(Drawing drawing) {
        return Objects.requireNonNullElse(drawing.place().row(), 0);
    }

    /** Returns drawings that make these rows again: all of them as they stand at first, and then those that scroll. */
    List<Drawing> drawings() {
        List<Drawing> drawings = new ArrayList<>();
        if (coversAll()) {
            drawings.add(still.copy());
        }
        for (int row = 0; row < covered.length; row++) {
            if (scrolling[row] != null) {
                drawings.add(scrolling[row].line);
            } else if (covered[row] && !coversAll()) {
                drawings.add(still.cutRow(row).atRow(row));
            }
        }
        return drawings;
    }

    // The same again goes on from where it is.
    private ScrollPosition position(int row, Drawing source) {
        ScrollingRow before = scrolling[row];
        return before != null && before.position.source.equals(source) ? before.position : new ScrollPosition(source);
    }

    private void check(Drawing drawing) {
        if (drawing instanceof Dots && still instanceof Cells) {
            throw new IllegalArgumentException("a character module cannot show dots; that takes a graphic one");
        }
        int first = firstRow(drawing);
        // A last row of fewer than 8 dots takes no text.
        int rows =
                drawing instanceof Cells && still instanceof Dots ? CellPainter.rows(still.height()) : covered.length;
        if (first < 0 || first >= rows) {
            throw new IllegalArgumentException("the row must be 0 to " + (rows - 1) + ", not " + first);
        }
        if (drawing.rows() > rows - first) {
            throw new IllegalArgumentException(
                    "that takes " + drawing.rows() + " rows, and the display has room for " + (rows - first));
        }
    }

    boolean hasOwnSize(Drawing drawing) {
        return drawing.getClass() == still.getClass()
                && drawing.width() == still.width()
                && drawing.height() == still.height();
    }

    /** Makes {@link #still} all that there is. */
    void coverWithStill() {
        Arrays.fill(covered, true);
        Arrays.fill(scrolling, null);
    }

    /** Takes on the rows in which a picture has been changed. The others stay as they are by now, and go on scrolling. */
    void edit(Drawing before, Drawing after) {
        if (!hasOwnSize(before) || !hasOwnSize(after)) {
            throw new IllegalArgumentException("the picture's size has changed; draw it again");
        }
        Drawing now = still.equals(before) ? before : still.copy();
        still.copyFrom(after);
        for (int row = 0; row < scrolling.length; row++) {
            if (scrolling[row] != null && !before.cutRow(row).equals(after.cutRow(row))) {
                scrolling[row] = null;
            } else if (!now.equals(before) && before.cutRow(row).equals(after.cutRow(row))) {
                still.putRow(row, now.cutRow(row), 0);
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
            if (distance(moving) >= moving.scroller.lap()) {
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
            glass.putRow(row, moving.line, moving.scroller.leftEnds(distance(moving)));
        }
    }
}
