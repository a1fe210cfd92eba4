package org.lcm4j.graphics;

import java.util.Objects;
import java.util.function.IntConsumer;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.internal.text.LineBreaker.LongLines;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.internal.text.VisualOrder;
import org.lcm4j.graphics.RoundBox.Sector;
import org.lcm4j.graphics.Surface.Area;

/**
 * Draws on a frame. (0, 0) is the top left. Whatever falls outside is clipped, and costs nothing.
 *
 * <pre>{@code
 * canvas.fillRectangle(0, 0, 128, 9).bar(2, 20, 124, 8, 0.7);
 * canvas.with(Ink.CLEAR).text(2, 1, "Boiler");
 * canvas.region(0, 32, 128, 32).text("Heating", TextStyle.of(Font.large()).align(Align.CENTER));
 * }</pre>
 *
 * <p>A canvas has no changing state: {@link #with}, {@link #region}, {@link #clip} and {@link #shift} return another
 * view of the same frame, and each drawing method returns the canvas that it was called on. A size or radius may be
 * zero; a negative one is refused with an {@link IllegalArgumentException}. Like its frame, it is not thread-safe.
 */
public final class Canvas {
    private final Surface surface;
    private final Polarity polarity;
    private final Lettering lettering;
    private final int width;
    private final int height;

    private Canvas(Surface surface, Polarity polarity, Lettering lettering, int width, int height) {
        this.lettering = lettering;
        this.surface = surface;
        this.polarity = polarity;
        this.width = width;
        this.height = height;
    }

    /** Returns a canvas on a frame for positive glass. */
    public static Canvas on(Framebuffer frame) {
        return on(frame, Polarity.POSITIVE);
    }

    /** Returns a canvas on a frame for glass of this polarity, which photographs and QR codes heed. */
    public static Canvas on(Framebuffer frame, Polarity polarity) {
        return new Canvas(
                Surface.of(frame), Objects.requireNonNull(polarity), Lettering.NONE, frame.width(), frame.height());
    }

    /** Returns the width in dots. */
    public int width() {
        return width;
    }

    /** Returns the height in dots. */
    public int height() {
        return height;
    }

    /** Returns how a driven dot looks. */
    public Polarity polarity() {
        return polarity;
    }

    /** Returns a view that draws with another ink. A new canvas has {@link Ink#SET}. */
    public Canvas with(Ink ink) {
        return new Canvas(surface.withInk(Objects.requireNonNull(ink)), polarity, lettering, width, height);
    }

    /** Returns a view that adds a lettering to every font that it draws in. */
    public Canvas with(Lettering other) {
        return new Canvas(surface, polarity, Objects.requireNonNull(other), width, height);
    }

    /** Returns a font as this canvas draws it, with its lettering, for measuring text. */
    public Font font(Font base) {
        return lettering.font(base);
    }

    /** Returns a sub-canvas of this size, with its own (0, 0) at (x, y), which cannot draw outside itself. */
    public Canvas region(int x, int y, int width, int height) {
        return new Canvas(surface.view(area(x, y, width, height), x, y), polarity, lettering, width, height);
    }

    /** Returns a view with the same coordinates that draws only inside this rectangle. */
    public Canvas clip(int x, int y, int width, int height) {
        return new Canvas(surface.view(area(x, y, width, height), 0, 0), polarity, lettering, this.width, this.height);
    }

    /** Returns a view on which everything lands this much further right and down, as for scrolling. */
    public Canvas shift(int right, int down) {
        return new Canvas(surface.view(surface.visible(), right, down), polarity, lettering, width, height);
    }

    /** Returns a view that tells a listener each code point which it draws as a box, because the font lacks it. */
    public Canvas onMissing(IntConsumer listener) {
        return new Canvas(surface.reportingTo(Objects.requireNonNull(listener)), polarity, lettering, width, height);
    }

    /** Inks every dot that this canvas can reach. */
    public Canvas fill() {
        surface.fillAll();
        return this;
    }

    /** Stops driving every dot that this canvas can reach, whatever its ink. */
    public Canvas clear() {
        surface.fillAll(Ink.CLEAR);
        return this;
    }

    /** Flips every dot that this canvas can reach, whatever its ink. */
    public Canvas invert() {
        surface.fillAll(Ink.INVERT);
        return this;
    }

    /** Draws one dot. */
    public Canvas dot(int x, int y) {
        surface.fill(x, y, 1, 1);
        return this;
    }

    /** Draws a line with both its ends; the dots are the same in either direction. */
    public Canvas line(int x1, int y1, int x2, int y2) {
        surface.line(x1, y1, x2, y2);
        return this;
    }

    /** Draws lines through points given as {@code x1, y1, x2, y2, ...}. */
    public Canvas polyline(int... xy) {
        new Outline(xy).drawOpen(surface);
        return this;
    }

    /** Draws lines through points given as {@code x1, y1, x2, y2, ...}, and back to the first. */
    public Canvas polygon(int... xy) {
        new Outline(xy).drawClosed(surface);
        return this;
    }

    /** Draws a {@link #polygon} and its inside, by the even-odd rule. */
    public Canvas fillPolygon(int... xy) {
        new Outline(xy).fill(surface);
        return this;
    }

    /** Draws the outermost dots of a rectangle. */
    public Canvas rectangle(int x, int y, int width, int height) {
        if (width <= 2 || height <= 2) {
            return fillRectangle(x, y, width, height);
        }
        surface.fill(x, y, width, 1);
        surface.fill(x, y + (height - 1L), width, 1);
        surface.fill(x, y + 1L, 1, height - 2);
        surface.fill(x + (width - 1L), y + 1L, 1, height - 2);
        return this;
    }

    /** Draws every dot of a rectangle. */
    public Canvas fillRectangle(int x, int y, int width, int height) {
        surface.fill(x, y, size("a width", width), size("a height", height));
        return this;
    }

    /** Draws the outermost dots of a rectangle with round corners, whose radius shrinks to fit. */
    public Canvas roundedRectangle(int x, int y, int width, int height, int radius) {
        RoundBox.of(area(x, y, width, height), size("a radius", radius)).outline(surface, Sector.WHOLE);
        return this;
    }

    /** Draws a {@link #roundedRectangle} and its inside. */
    public Canvas fillRoundedRectangle(int x, int y, int width, int height, int radius) {
        RoundBox.of(area(x, y, width, height), size("a radius", radius)).fill(surface, Sector.WHOLE);
        return this;
    }

    /** Draws a circle around (x, y), {@code 2 * radius + 1} dots across. */
    public Canvas circle(int x, int y, int radius) {
        disc(x, y, radius).outline(surface, Sector.WHOLE);
        return this;
    }

    /** Draws a {@link #circle} and its inside. */
    public Canvas fillCircle(int x, int y, int radius) {
        disc(x, y, radius).fill(surface, Sector.WHOLE);
        return this;
    }

    /** Draws part of a {@link #circle}. Degrees run clockwise from 12 o'clock; a negative sweep runs the other way. */
    public Canvas arc(int x, int y, int radius, double startDegrees, double sweepDegrees) {
        disc(x, y, radius).outline(surface, Sector.of(x, y, startDegrees, sweepDegrees));
        return this;
    }

    /** Draws the slice of pie between an {@link #arc} and its centre. */
    public Canvas fillArc(int x, int y, int radius, double startDegrees, double sweepDegrees) {
        disc(x, y, radius).fill(surface, Sector.of(x, y, startDegrees, sweepDegrees));
        return this;
    }

    /** Inks a bitmap's driven dots, and leaves what lies under the others. */
    public Canvas bitmap(int x, int y, Framebuffer bitmap) {
        surface.bitmap(x, y, bitmap);
        return this;
    }

    /** Draws text in {@link Font#small} with its top left at (x, y). A line end starts a new line. */
    public Canvas text(int x, int y, String text) {
        return text(x, y, text, Font.small());
    }

    /** Draws text with its top left at (x, y). A line end starts a new line. */
    public Canvas text(int x, int y, String text, Font base) {
        Font font = font(base);
        if (PlainText.isSimple(text)) {
            surface.simpleText(x, y, text, font.typesetter());
            return this;
        }
        long top = y;
        Surface stencil = surface.stencil();
        for (String line : PlainText.lines(text)) {
            stencil.text(x, top, VisualOrder.ofLine(line), font.typesetter());
            top += font.height();
        }
        surface.stamp(stencil);
        return this;
    }

    /** Fits text into this canvas. To learn whether it was cut, {@link #draw} a {@link TextStyle#layout} instead. */
    public Canvas text(String text, TextStyle wanted) {
        TextStyle style = wanted.in(font(wanted.font));
        if (style.longLines != LongLines.CUT
                || !PlainText.isSimple(text)
                || style.font.typesetter().width(text) > width) {
            return draw(style.layout(text, width, height));
        }
        // One line that fits needs no layout, and so makes no garbage.
        int left = style.align.offset(width - (int) style.font.typesetter().width(text));
        int top = style.verticalAlign.offset(height - style.font.height());
        surface.view(Area.of(0, 0, width, height), 0, 0).simpleText(left, top, text, style.font.typesetter());
        return this;
    }

    /** Draws an outlined bar, filled from the left to a fraction that is clamped to 0 to 1. NaN leaves it empty. */
    public Canvas bar(int x, int y, int width, int height, double fraction) {
        long inset = outlineBar(x, y, width, height);
        surface.fill(x + inset, y + inset, share(width - 2 * inset, fraction), height - 2 * inset);
        return this;
    }

    /** Draws a {@link #bar} that fills from the bottom. */
    public Canvas verticalBar(int x, int y, int width, int height, double fraction) {
        long inset = outlineBar(x, y, width, height);
        long filled = share(height - 2 * inset, fraction);
        surface.fill(x + inset, y + (height - inset) - filled, width - 2 * inset, filled);
        return this;
    }

    /** Draws a widget over the whole canvas. */
    public Canvas draw(Widget widget) {
        widget.drawOn(this);
        return this;
    }

    /** Draws a widget in a {@link #region}. */
    public Canvas draw(int x, int y, int width, int height, Widget widget) {
        widget.drawOn(region(x, y, width, height));
        return this;
    }

    Surface surface() {
        return surface;
    }

    // A thin bar gives up the space inside its outline, and then the outline, so that its level always shows.
    private int outlineBar(int x, int y, int width, int height) {
        int inset = Math.min(2, Math.max(0, Math.min(size("a width", width), size("a height", height)) - 1) / 2);
        if (inset > 0) {
            rectangle(x, y, width, height);
        }
        return inset;
    }

    private static long share(long length, double fraction) {
        return Math.round(length * Math.max(0, Math.min(1, fraction)));
    }

    private static RoundBox disc(long x, long y, int radius) {
        long side = 2L * size("a radius", radius) + 1;
        return RoundBox.of(Area.of(x - radius, y - radius, side, side), radius);
    }

    private static Area area(int x, int y, int width, int height) {
        return Area.of(x, y, size("a width", width), size("a height", height));
    }

    static int size(String what, int dots) {
        if (dots < 0) {
            throw new IllegalArgumentException(what + " must be 0 or more, not " + dots);
        }
        return dots;
    }
}
