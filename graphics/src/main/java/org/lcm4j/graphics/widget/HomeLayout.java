package org.lcm4j.graphics.widget;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.widget.HomeScreenGrid.Box;

/** How the items of a {@link HomeScreen} share one grid. */
final class HomeLayout {
    private static final int NARROWEST_GRAPH = 4;
    private static final int NARROWEST_BAR = 3;
    private static final int AIR_OF_A_ROW = 2;
    private static final int AIR_OF_A_TITLE = 4;
    // A row rests at first, and then moves about three characters a second; liquid crystal smears at more.
    private static final long RESTING_MILLIS = 1000;
    private static final double MILLIS_A_CHARACTER = 375;

    private final HomeScreenGrid grid;
    private final Box all;
    private final List<HomeItem> items;
    private final List<HomeItem.Digits> readings = new ArrayList<>();
    private final List<HomeItem.Graph> graphs = new ArrayList<>();
    private int labelWidth;
    private int valueWidth;
    private int digitRows = 2;
    private HomeItem.@Nullable Graph besideReading;
    private boolean hasScrolled;

    HomeLayout(HomeScreenGrid grid, List<HomeItem> wanted) {
        this.grid = grid;
        all = grid.all();
        items = new ArrayList<>(wanted);
        for (HomeItem item : items) {
            if (item instanceof HomeItem.Digits reading) {
                readings.add(reading);
            } else if (item instanceof HomeItem.Graph graph) {
                graphs.add(graph);
            } else if (item instanceof HomeItem.Bar bar) {
                labelWidth = Math.max(labelWidth, withSpace(bar.label()));
                // As wide as most values get, so that the bars keep their length.
                valueWidth = Math.max(
                        valueWidth, bar.value().isEmpty() ? 0 : Math.max(withSpace(bar.value()), withSpace("00%")));
            }
        }
    }

    private int withSpace(String text) {
        return text.isEmpty() ? 0 : grid.width(text) + grid.space();
    }

    /** Returns whether there are only texts and bars, and all of each can be seen. */
    boolean isOnlyRowsThatFit() {
        return readings.isEmpty()
                && graphs.isEmpty()
                && spare() >= 0
                && labelWidth + valueWidth <= all.width() * 2 / 3
                && items.stream()
                        .allMatch(item -> !(item instanceof HomeItem.Text text)
                                || grid.width(text.left()) + withSpace(text.right())
                                        <= inside(text, all).width());
    }

    boolean hasScrolled() {
        return hasScrolled;
    }

    private void chooseSizes() {
        moveGraphIfShort();
        if (spare() < 0 || !digitsFit()) {
            digitRows = 1;
            moveGraphIfShort();
        } else if (besideReading == null && spare() >= (2 * readings.size() + graphs.size()) * grid.line()) {
            digitRows = 4;
            digitRows = digitsFit() ? 4 : 2;
        }
    }

    private void moveGraphIfShort() {
        besideReading = null;
        if (spare() < 0 && !readings.isEmpty() && !graphs.isEmpty()) {
            besideReading = all.width() - readingWidth() > NARROWEST_GRAPH * grid.space() ? graphs.get(0) : null;
        }
    }

    private int spare() {
        int rows = items.size() + readings.size() * (digitRows - 1) - (besideReading == null ? 0 : 1);
        return all.height() - rows * grid.line();
    }

    private int readingWidth() {
        return grid.digitWidth(readings.get(0).text(), digitRows);
    }

    private boolean digitsFit() {
        return readings.stream().allMatch(reading -> grid.digitWidth(reading.text(), digitRows) <= all.width());
    }

    /** Returns whether nothing was cut or left out. */
    boolean draw(Duration shownFor) {
        chooseSizes();
        boolean isWhole = spare() >= 0;
        if (!isWhole && items.size() > 1 && items.removeIf(HomeItem::isTitle)) {
            digitRows = 2;
            chooseSizes();
        }
        if (besideReading != null) {
            items.remove(besideReading);
        }
        double steps = Math.max(0, shownFor.toMillis() - RESTING_MILLIS) / MILLIS_A_CHARACTER;
        int[] heights = heights();
        int top = 0;
        for (int i = 0; i < heights.length && top + heights[i] <= all.height(); top += heights[i++]) {
            isWhole &= draw(items.get(i), all.rows(top, heights[i]), steps);
        }
        return isWhole;
    }

    /** Gives rows a little air in dots, and the rest to the graphs, else to the readings, else in dots to the rows. */
    private int[] heights() {
        int[] heights = new int[items.size()];
        Arrays.setAll(heights, i -> grid.line() * (items.get(i) instanceof HomeItem.Digits ? digitRows : 1));
        boolean inDots = grid.line() > 1;
        Predicate<HomeItem> isRow =
                item -> item instanceof HomeItem.Bar || (item instanceof HomeItem.Text && !item.isTitle());
        share(heights, HomeItem::isTitle, inDots ? AIR_OF_A_TITLE : 0);
        share(heights, isRow, inDots ? AIR_OF_A_ROW : 0);
        share(heights, HomeItem.Graph.class::isInstance, all.height());
        share(heights, HomeItem.Digits.class::isInstance, all.height());
        share(heights, isRow, inDots ? all.height() : 0);
        return heights;
    }

    private void share(int[] heights, Predicate<HomeItem> which, int most) {
        int[] takers = IntStream.range(0, heights.length)
                .filter(i -> which.test(items.get(i)))
                .toArray();
        int spare = Math.max(0, all.height() - IntStream.of(heights).sum());
        for (int taker : takers) {
            heights[taker] += Math.min(most, spare / takers.length);
        }
    }

    private boolean draw(HomeItem item, Box box, double steps) {
        if (item instanceof HomeItem.Digits reading) {
            HomeItem.Graph graph = besideReading;
            besideReading = null;
            if (graph != null) {
                drawGraph(graph.series(), box.from(readingWidth() + grid.space()));
            }
            return grid.digits(graph == null ? box : box.upTo(readingWidth()), reading.text());
        } else if (item instanceof HomeItem.Text text) {
            return drawText(text, box, steps);
        } else if (item instanceof HomeItem.Bar bar) {
            return drawBar(bar, box);
        }
        drawGraph(((HomeItem.Graph) item).series(), box);
        return true;
    }

    private Box inside(HomeItem.Text text, Box box) {
        return text.isTitle() ? grid.insideTitle(box) : box;
    }

    private boolean drawText(HomeItem.Text text, Box box, double steps) {
        Box row = inside(text, box);
        Box left = row.upTo(row.width() - withSpace(text.right()));
        boolean isWhole = grid.text(row.last(grid.width(text.right())), text.right(), Align.RIGHT);
        if (text.style() == HomeItem.Style.SCROLLING && grid.width(text.left()) > left.width()) {
            hasScrolled = true;
            grid.scroll(left, text.left(), steps);
        } else {
            isWhole &= grid.text(left, text.left(), text.align());
        }
        if (text.isTitle()) {
            grid.markTitle(box);
        }
        return isWhole;
    }

    private boolean drawBar(HomeItem.Bar bar, Box box) {
        int value = Math.min(valueWidth, box.width());
        int label = Math.min(
                labelWidth, Math.max(0, Math.min(box.width() / 2, box.width() - value - NARROWEST_BAR * grid.space())));
        grid.bar(box.upTo(box.width() - value).from(label), bar);
        boolean isLabelWhole = grid.text(box.upTo(label - grid.space()), bar.label(), Align.LEFT);
        return grid.text(box.last(value), bar.value(), Align.RIGHT) && isLabelWhole;
    }

    /** The range stands at the right where it leaves the graph enough room: its ends above each other, or in one row. */
    private void drawGraph(Sparkline series, Box box) {
        List<String> ends = series.ends();
        boolean isTall = box.height() >= 2 * grid.line() && ends.size() == 2;
        String inOneRow = String.join("..", ends);
        int labels = isTall ? Math.max(withSpace(ends.get(0)), withSpace(ends.get(1))) : withSpace(inOneRow);
        if (box.width() - labels <= NARROWEST_GRAPH * grid.space()) {
            labels = 0;
        } else if (isTall) {
            grid.text(box.last(labels).rows(0, grid.line()), ends.get(1), Align.RIGHT);
            grid.text(box.last(labels).rows(box.height() - grid.line(), grid.line()), ends.get(0), Align.RIGHT);
        } else {
            grid.text(box.last(labels), inOneRow, Align.RIGHT);
        }
        grid.graph(box.upTo(box.width() - labels), series);
    }
}
