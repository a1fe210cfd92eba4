package org.lcm4j.graphics.widget;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.Widget;
import org.lcm4j.graphics.image.Picture;
import org.lcm4j.graphics.image.Rendering;

/**
 * A large reading, a graph, bars and text, which lay themselves out on any graphic or character module.
 *
 * <pre>{@code
 * lcd.show(new HomeScreen().digits("21.5°C").graph(history).text("Heat", "set 22.0").bar("Valve", 0.4));
 * }</pre>
 *
 * <p>Items go from top to bottom in the order of the calls. A text or a bar takes one row, and readings and graphs share
 * the rest; in dots, text and bars grow if there are none. Where rows are short, the first graph moves beside the first
 * reading, then readings become ordinary text, then titles go, and then the last items are left out. Not thread-safe.
 */
public final class HomeScreen {
    private static final int GAP_BESIDE = 2;

    private final List<HomeItem> items = new ArrayList<>();
    private @Nullable Widget beside;
    private boolean isBesideFirst;
    private Duration shownFor = Duration.ZERO;
    private boolean isScrolling;

    /** Makes an empty one. */
    public HomeScreen() {}

    /** Adds a reading such as "21.5°C" or "12:34", as large as there is room. "NaN" in it is shown as two dashes. */
    public HomeScreen digits(String reading) {
        return add(new HomeItem.Digits(reading.replace("NaN", "--")));
    }

    /** Adds a graph of values, oldest first, from their least to their greatest. NaN leaves a gap. */
    public HomeScreen graph(double... values) {
        return add(new HomeItem.Graph(Sparkline.of(values)));
    }

    /** Adds a graph with fixed values for its bottom and its top. */
    public HomeScreen graph(double[] values, double bottom, double top) {
        return add(new HomeItem.Graph(Sparkline.of(values).range(bottom, top)));
    }

    /** Adds a row of text. */
    public HomeScreen text(String text) {
        return text(text, "");
    }

    /** Adds a row with one text at its left and another at its right. The left one is cut first. */
    public HomeScreen text(String left, String right) {
        return add(new HomeItem.Text(left, right, Align.LEFT, HomeItem.Style.PLAIN));
    }

    /** Adds a row of text at the left, in the centre or at the right. */
    public HomeScreen text(String text, Align align) {
        return add(new HomeItem.Text(text, "", align, HomeItem.Style.PLAIN));
    }

    /** Adds a row whose left text scrolls if it is too long; see {@link #shownFor}. The right one may be empty. */
    public HomeScreen scroll(String left, String right) {
        return add(new HomeItem.Text(left, right, Align.LEFT, HomeItem.Style.SCROLLING));
    }

    /** Adds a row that scrolls if it is too long, and is aligned otherwise. */
    public HomeScreen scroll(String text, Align align) {
        return add(new HomeItem.Text(text, "", align, HomeItem.Style.SCROLLING));
    }

    /** Adds a heading, which is a filled band in dots. The text at its right may be empty. */
    public HomeScreen title(String left, String right) {
        return add(new HomeItem.Text(left, right, right.isEmpty() ? Align.CENTER : Align.LEFT, HomeItem.Style.TITLE));
    }

    /** Adds a row with a label, which may be empty, a bar from 0 to 1, and its percentage. NaN leaves it empty. */
    public HomeScreen bar(String label, double fraction) {
        return bar(label, fraction, Double.isFinite(fraction) ? Math.round(fraction * 100) + "%" : "--");
    }

    /** Adds a bar with a value of your own after it. Without one, a character module shows no track either. */
    public HomeScreen bar(String label, double fraction, String value) {
        return add(new HomeItem.Bar(
                Objects.requireNonNull(label, "label"), fraction, Objects.requireNonNull(value, "value")));
    }

    /** Puts a picture {@link #beside} the rows. */
    public HomeScreen picture(Picture picture) {
        Objects.requireNonNull(picture, "picture");
        return beside(canvas -> canvas.bitmap(0, 0, picture.render(Rendering.of(canvas))));
    }

    /** Puts a QR code {@link #beside} the rows. */
    public HomeScreen qr(String text) {
        return beside(QrCode.of(text));
    }

    /**
     * Gives a widget a square beside the rows, in place of any earlier one: at the left if it comes before them, and
     * otherwise at the right. A character module leaves it out.
     */
    public HomeScreen beside(Widget widget) {
        beside = Objects.requireNonNull(widget, "widget");
        isBesideFirst = items.isEmpty();
        return this;
    }

    /** Says how long it has been on show, which decides how far its scrolling rows have moved. */
    public HomeScreen shownFor(Duration time) {
        shownFor = Objects.requireNonNull(time, "time");
        return this;
    }

    /** Returns whether a row scrolled when it was last drawn, so that it should be drawn again soon. */
    public boolean isScrolling() {
        return isScrolling;
    }

    /** Draws in dots, and returns whether nothing was cut or left out. So {@code home::drawOn} is a widget. */
    public boolean drawOn(Canvas canvas) {
        if (beside == null) {
            return drawRows(canvas);
        }
        int width = canvas.width();
        int height = canvas.height();
        boolean isWide = width >= height;
        int side = Math.min(Math.min(width, height), items.isEmpty() ? Integer.MAX_VALUE : Math.max(width, height) / 2);
        boolean fits = !(beside instanceof QrCode code) || code.minimumSize() <= side;
        Widget widget = fits
                ? beside
                : area -> area.text(
                        "No room for this QR code", TextStyle.of(Font.small()).wrap());
        if (items.isEmpty()) {
            canvas.draw(widget);
            return fits;
        }
        int rest = Math.max(0, Math.max(width, height) - side - GAP_BESIDE);
        int widgetAt = isBesideFirst ? 0 : rest + GAP_BESIDE;
        int rowsAt = isBesideFirst ? side + GAP_BESIDE : 0;
        (isWide ? canvas.region(widgetAt, 0, side, height) : canvas.region(0, widgetAt, width, side)).draw(widget);
        return drawRows(isWide ? canvas.region(rowsAt, 0, rest, height) : canvas.region(0, rowsAt, width, rest))
                && fits;
    }

    private boolean drawRows(Canvas canvas) {
        HomeLayout large = new HomeLayout(new HomeScreenGrid.OnCanvas(canvas, canvas.font(Font.large())), items);
        return draw(
                large.isOnlyRowsThatFit()
                        ? large
                        : new HomeLayout(new HomeScreenGrid.OnCanvas(canvas, canvas.font(Font.small())), items));
    }

    /** Writes in cells, and returns whether no row was cut or left out. */
    public boolean writeOn(TextScreen screen) {
        return draw(new HomeLayout(new HomeScreenGrid.OnScreen(screen), items));
    }

    private boolean draw(HomeLayout layout) {
        boolean isWhole = layout.draw(shownFor);
        isScrolling = layout.hasScrolled();
        return isWhole;
    }

    private HomeScreen add(HomeItem item) {
        items.add(item);
        return this;
    }
}
