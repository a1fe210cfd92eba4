package org.lcm4j.internal.layers;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.internal.text.VisualOrder;

/**
 * Dots or cells to show, and where. What is wider than the display scrolls. It holds its frame or screen without copying;
 * whoever shows it takes a copy.
 */
public sealed interface Drawing permits Dots, Cells {
    /** The most cells of a line that scroll. */
    int LONGEST_LINE = 256;

    static Drawing of(Framebuffer frame) {
        return new Dots(Objects.requireNonNull(frame), Place.WHOLE);
    }

    /** Cells can be shown on a graphic module too. */
    static Drawing of(TextScreen screen) {
        return new Cells(Objects.requireNonNull(screen), Place.WHOLE);
    }

    /** Returns a row for each line, as wide as the longest, so that each line that is too long scrolls. */
    static Drawing scrolling(String text) {
        int width = Math.max(1, Math.min(LONGEST_LINE, TextScreen.width(text)));
        return of(new TextScreen(width, PlainText.lines(text).size()).flow(text))
                .readAs(PlainText.lines(text));
    }

    /**
     * Where a drawing goes.
     *
     * @param row the first row, unless it is a whole picture
     * @param orders which end each row is read from, and so starts to scroll at; the last holds for all further rows
     */
    record Place(@Nullable Integer row, List<VisualOrder> orders) {
        static final Place WHOLE = new Place(null, List.of(VisualOrder.AS_WRITTEN));

        public Place {
            orders = List.copyOf(orders);
        }

        VisualOrder order(int index) {
            return orders.get(Math.min(index, orders.size() - 1));
        }
    }

    Place place();

    Drawing at(Place other);

    /** Returns one that replaces only as many rows as it is high, from this one on. */
    default Drawing atRow(int first) {
        return at(new Place(first, place().orders()));
    }

    /** Returns one whose rows scroll from the end at which these lines begin. */
    default Drawing readAs(List<String> lines) {
        return at(new Place(place().row(), lines.stream().map(VisualOrder::of).toList()));
    }

    default boolean isWhole() {
        return place().row() == null;
    }

    /** Returns the width in dots or in cells. */
    int width();

    /** Returns the height in dots or in cells. */
    int height();

    /** Returns how many rows it touches. */
    int rows();

    Drawing copy();

    /** Returns a new one of the same kind and size. */
    Drawing blank();

    /** Takes over another of the same kind and size. */
    void copyFrom(Drawing source);

    /** Returns a copy of one row. */
    Drawing cutRow(int index);

    /** Replaces a row with a drawing of one row, which is laid down at each of these distances from the left edge. */
    void putRow(int index, Drawing line, int... lefts);

    /** Returns the dots, which cells are painted in. */
    Framebuffer frame();

    /** Returns the cells, which dots do not have. */
    TextScreen screen();
}
