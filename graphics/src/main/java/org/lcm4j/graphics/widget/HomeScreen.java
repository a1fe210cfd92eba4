package org.lcm4j.graphics.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.widget.HomeScreenGrid.Cells;

/**
 * A large reading, a graph, bars and text, which lay themselves out on any graphic or character module.
 *
 * <pre>{@code
 * lcd.show(new HomeScreen().digits("21.5°C").graph(history).text("Heat", "set 22.0").bar("Valve", 0.4));
 * }</pre>
 *
 * <p>Items go from top to bottom in the order of the calls. A text or a bar takes one row, and readings and graphs share
 * the rest. Where rows are short, the first graph moves beside the first reading, then readings become ordinary text,
 * and then the last items are left out. Not thread-safe.
 */
public final class HomeScreen {
    private static final int NARROWEST_GRAPH = 4;

    private sealed interface Item {}

    private record DigitsItem(String text) implements Item {}

    private record GraphItem(Sparkline series) implements Item {}

    private record TextItem(String left, String right) implements Item {}

    private record BarItem(String label, double fraction) implements Item {}

    private final List<Item> items = new ArrayList<>();

    /** Makes an empty one. */
    public HomeScreen() {}

    /** Adds a reading such as "21.5°C" or "12:34", as large as there is room. "NaN" in it is shown as two dashes. */
    public HomeScreen digits(String reading) {
        return add(new DigitsItem(reading.replace("NaN", "--")));
    }

    /** Adds a graph of values, oldest first, from their least to their greatest. NaN leaves a gap. */
    public HomeScreen graph(double... values) {
        return add(new GraphItem(Sparkline.of(values)));
    }

    /** Adds a graph with fixed values for its bottom and its top. */
    public HomeScreen graph(double[] values, double bottom, double top) {
        return add(new GraphItem(Sparkline.of(values).range(bottom, top)));
    }

    /** Adds a row of text. */
    public HomeScreen text(String text) {
        return text(text, "");
    }

    /** Adds a row with one text at its left and another at its right. The left one is cut first. */
    public HomeScreen text(String left, String right) {
        return add(new TextItem(Objects.requireNonNull(left, "left"), Objects.requireNonNull(right, "right")));
    }

    /** Adds a row with a label, which may be empty, and a bar. The fraction is held to 0 to 1; NaN leaves it empty. */
    public HomeScreen bar(String label, double fraction) {
        return add(new BarItem(Objects.requireNonNull(label, "label"), fraction));
    }

    /** Draws in dots, and returns whether nothing was cut or left out. So {@code home::drawOn} is a widget. */
    public boolean drawOn(Canvas canvas) {
        return new Arrangement(new HomeScreenGrid.OnCanvas(canvas)).draw();
    }

    /** Writes in cells, and returns whether nothing was cut or left out. */
    public boolean writeOn(TextScreen screen) {
        return new Arrangement(new HomeScreenGrid.OnScreen(screen)).draw();
    }

    private HomeScreen add(Item item) {
        items.add(item);
        return this;
    }

    /** How the items share one grid. */
    private final class Arrangement {
        private final HomeScreenGrid grid;
        private final List<DigitsItem> readings = new ArrayList<>();
        private final List<GraphItem> graphs = new ArrayList<>();
        private int labelColumns;
        private int digitRows = 2;
        private @Nullable GraphItem beside;

        Arrangement(HomeScreenGrid grid) {
            this.grid = grid;
            for (Item item : items) {
                if (item instanceof DigitsItem reading) {
                    readings.add(reading);
                } else if (item instanceof GraphItem graph) {
                    graphs.add(graph);
                } else if (item instanceof BarItem bar && !bar.label.isEmpty()) {
                    labelColumns =
                            Math.max(labelColumns, Math.min(TextScreen.width(bar.label) + 1, grid.columns() / 2));
                }
            }
            moveGraphIfShort();
            if (spareRows() < 0 || !digitsFit()) {
                digitRows = 1;
                moveGraphIfShort();
            } else if (beside == null && spareRows() >= 2 * readings.size()) {
                digitRows = 4;
                digitRows = digitsFit() ? 4 : 2;
            }
        }

        private void moveGraphIfShort() {
            beside = null;
            if (spareRows() < 0 && !readings.isEmpty() && !graphs.isEmpty()) {
                beside = grid.columns() - readingColumns() > NARROWEST_GRAPH ? graphs.get(0) : null;
            }
        }

        private int spareRows() {
            return grid.rows() - items.size() - readings.size() * (digitRows - 1) + (beside == null ? 0 : 1);
        }

        private int readingColumns() {
            return grid.digitColumns(readings.get(0).text, digitRows);
        }

        private boolean digitsFit() {
            for (DigitsItem reading : readings) {
                if (grid.digitColumns(reading.text, digitRows) > grid.columns()) {
                    return false;
                }
            }
            return true;
        }

        boolean draw() {
            int spare = Math.max(0, spareRows());
            int growing = graphs.isEmpty() ? readings.size() : graphs.size();
            int graphsSeen = 0;
            int readingsSeen = 0;
            boolean whole = true;
            int row = 0;
            for (Item item : items) {
                boolean reading = item instanceof DigitsItem;
                if (item instanceof GraphItem && graphsSeen++ == 0 && beside != null) {
                    continue;
                }
                int extra = (graphs.isEmpty() ? reading : item instanceof GraphItem) ? spare / growing-- : 0;
                Cells cells = new Cells(0, row, grid.columns(), (reading ? digitRows : 1) + extra);
                spare -= extra;
                row += cells.rows();
                if (row > grid.rows()) {
                    return false;
                }
                if (reading && readingsSeen++ == 0 && beside != null) {
                    grid.graph(cells.from(readingColumns() + 1), beside.series);
                    cells = cells.upTo(readingColumns());
                }
                whole &= draw(item, cells);
            }
            return whole;
        }

        private boolean draw(Item item, Cells cells) {
            if (item instanceof DigitsItem reading) {
                return grid.digits(cells, reading.text);
            }
            if (item instanceof TextItem text) {
                int split = Math.max(0, cells.columns() - TextScreen.width(text.right));
                boolean left = grid.text(cells.upTo(text.right.isEmpty() ? split : split - 1), text.left);
                return grid.text(cells.from(split), text.right) && left;
            }
            if (item instanceof BarItem bar) {
                grid.bar(cells.from(labelColumns), bar.fraction);
                return grid.text(cells.upTo(labelColumns - 1), bar.label);
            }
            grid.graph(cells, ((GraphItem) item).series);
            return true;
        }
    }
}
