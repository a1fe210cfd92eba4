package org.lcm4j.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.text.BlockShapes;
import org.lcm4j.api.internal.text.BlockShapes.Growth;
import org.lcm4j.api.internal.text.BlockShapes.Tile;
import org.lcm4j.api.internal.text.LineBreaker;
import org.lcm4j.api.internal.text.LineBreaker.LongLines;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.internal.text.Scroller;
import org.lcm4j.api.internal.text.VisualOrder;

/**
 * A grid of character cells: what a {@link Framebuffer} is to dots. Columns and rows count from 0, at the top left.
 * Whatever is drawn outside is clipped. Not thread-safe.
 *
 * <pre>{@code
 * new TextScreen(20, 4).line(0, "Kühlraum 4.5 °C").bar(0, 1, 20, 0.45)
 * }</pre>
 *
 * <p>A cell holds a code point, or a {@link Glyph} with a code point to show where the glyph cannot be. Text takes one
 * cell for each grapheme, and two for a voiced kana; Hebrew is put in visual order. Tabs are expanded, and escape
 * sequences and control characters never reach a cell.
 */
public final class TextScreen {
    private static final int MAX_SIDE = 256;
    private static final int MARQUEE_GAP = 3;

    private final int columns;
    private final int rows;
    private final int[] codePoints;
    // Kept wrapped, so that a driver reads a whole screen without allocating.
    private final List<Optional<Glyph>> glyphs;
    private Optional<Cursor> cursor = Optional.empty();
    private int cursorColumn;
    private int cursorRow;
    private boolean cut;

    /** Makes a blank screen of up to 256 cells each way. */
    public TextScreen(int columns, int rows) {
        this.columns = Checks.range("a screen's columns", columns, 1, MAX_SIDE);
        this.rows = Checks.range("a screen's rows", rows, 1, MAX_SIDE);
        codePoints = new int[columns * rows];
        Arrays.fill(codePoints, ' ');
        glyphs = new ArrayList<>(Collections.nCopies(codePoints.length, Optional.empty()));
    }

    /** Returns the cells across. */
    public int columns() {
        return columns;
    }

    /** Returns the cells down. */
    public int rows() {
        return rows;
    }

    /** Blanks every cell, hides the cursor and forgets that text was cut. */
    public TextScreen clear() {
        Arrays.fill(codePoints, ' ');
        Collections.fill(glyphs, Optional.empty());
        cut = false;
        return hideCursor();
    }

    /** Writes text over the cells that it covers. Each further line starts one row down, in the same column. */
    public TextScreen text(int column, int row, String text) {
        long y = row;
        for (String line : PlainText.cellLines(text)) {
            write(column, y++, line);
        }
        return this;
    }

    /** Replaces a whole row with the first line of the text. If any text is left out, the row ends in "…". */
    public TextScreen line(int row, String text) {
        List<String> lines = PlainText.cellLines(text);
        for (int column = 0; column < columns; column++) {
            put(column, row, ' ', null);
        }
        flowInto(row, 1, lines);
        return this;
    }

    /**
     * Replaces the whole screen with text, one line a row. A line that is too long continues on the next row as far as
     * spare rows allow without pushing a later line off, and is cut otherwise. "…" shows where text is left out.
     */
    public TextScreen flow(String text) {
        List<String> lines = PlainText.cellLines(text);
        clear().flowInto(0, rows, lines);
        return this;
    }

    /**
     * Fills so many cells with one line of text. If it is longer than they are, each step moves it one cell to the left,
     * or Hebrew to the right, round and round.
     */
    public TextScreen marquee(int column, int row, int cells, String text, long step) {
        String logical = firstLine(text);
        int[] line = VisualOrder.ofLine(logical).codePoints().toArray();
        int[] leftEnds = new Scroller(line.length, cells, MARQUEE_GAP, VisualOrder.of(logical)).leftEnds(step);
        for (int x = Math.max(0, column); x < columns && (long) x - column < cells; x++) {
            put(x, row, ' ', null);
            for (int left : leftEnds) {
                long index = (long) x - column - left;
                if (index >= 0 && index < line.length) {
                    put(x, row, line[(int) index], null);
                }
            }
        }
        return this;
    }

    /** Puts dots of your own in a cell. Where they cannot be shown, {@code ?} is. */
    public TextScreen glyph(int column, int row, Glyph glyph) {
        return glyph(column, row, glyph, '?');
    }

    /** Puts dots of your own in a cell, with the code point to show once a module's eight slots are taken. */
    public TextScreen glyph(int column, int row, Glyph glyph, int fallback) {
        if (!Character.isValidCodePoint(fallback) || !isPrintable(fallback)) {
            throw new IllegalArgumentException("a glyph's fallback must be a printable character, not " + fallback);
        }
        put(column, row, fallback, Objects.requireNonNull(glyph));
        return this;
    }

    /** Copies every cell of another screen, with its top left here. Its cursor is left out, and what it cut counts as cut here. */
    public TextScreen paste(int column, int row, TextScreen other) {
        TextScreen source = other.copy();
        for (int i = 0; i < source.codePoints.length; i++) {
            long x = (long) column + i % source.columns;
            put(
                    x,
                    (long) row + i / source.columns,
                    source.codePoints[i],
                    source.glyphs.get(i).orElse(null));
        }
        cut |= source.cut;
        return this;
    }

    /**
     * Fills so many cells with a bar that grows rightwards in five steps a cell. The fraction is held to 0 to 1, and NaN
     * leaves the cells blank.
     */
    public TextScreen bar(int column, int row, int cells, double fraction) {
        for (int x = Math.max(0, column); x < columns && (long) x - column < cells; x++) {
            put(x, row, Growth.RIGHTWARDS.tile((long) x - column, cells, fraction));
        }
        return this;
    }

    /** Fills so many cells with a {@link #bar} that grows upwards from {@code bottomRow} in eight steps a cell. */
    public TextScreen verticalBar(int column, int bottomRow, int cells, double fraction) {
        for (int y = Math.min(rows - 1, bottomRow); y >= 0 && (long) bottomRow - y < cells; y--) {
            put(column, y, Growth.UPWARDS.tile((long) bottomRow - y, cells, fraction));
        }
        return this;
    }

    /**
     * Writes a reading two or four rows high, from its top left cell. Digits, spaces and {@code : . -} are large; anything
     * else, such as a comma or a unit, is ordinary text on the bottom row.
     *
     * @see #largeDigitsWidth
     */
    public TextScreen largeDigits(int column, int row, int height, String digits) {
        if (height != 2 && height != 4) {
            throw new IllegalArgumentException("large digits are 2 or 4 rows high, not " + height);
        }
        String line = VisualOrder.ofLine(firstLine(digits));
        for (int y = 0; y < height; y++) {
            long x = column;
            for (Tile tile : BlockShapes.digitRow(height, y, line)) {
                cut |= tile.fallback() != ' ' && !contains(x, (long) row + y);
                put(x++, (long) row + y, tile);
            }
        }
        return this;
    }

    /** Returns the columns that large digits take: three a digit, one between digits, and one for anything else. */
    public static int largeDigitsWidth(String digits) {
        String line = PlainText.cellLines(digits).get(0);
        return BlockShapes.digitRow(2, 0, VisualOrder.ofLine(line)).size();
    }

    /** Returns the columns that the widest line of a text takes. */
    public static int width(String text) {
        int widest = 0;
        for (String line : PlainText.cellLines(text)) {
            widest = Math.max(widest, line.codePointCount(0, line.length()));
        }
        return widest;
    }

    /** Marks one cell. A cursor outside the screen is hidden. */
    public TextScreen cursor(int column, int row, Cursor style) {
        Objects.requireNonNull(style, "style");
        if (!contains(column, row)) {
            return hideCursor();
        }
        cursor = Optional.of(style);
        cursorColumn = column;
        cursorRow = row;
        return this;
    }

    /** Marks no cell. */
    public TextScreen hideCursor() {
        cursor = Optional.empty();
        cursorColumn = 0;
        cursorRow = 0;
        return this;
    }

    /** Returns the cursor's style, unless it is hidden. */
    public Optional<Cursor> cursor() {
        return cursor;
    }

    /** Returns the cursor's column; 0 while it is hidden. */
    public int cursorColumn() {
        return cursorColumn;
    }

    /** Returns the cursor's row; 0 while it is hidden. */
    public int cursorRow() {
        return cursorRow;
    }

    /** Returns whether any text but spaces has been left out since the last {@link #clear} or {@link #flow} began. */
    public boolean wasCut() {
        return cut;
    }

    /** Returns a cell's character, or its glyph's fallback. */
    public int codePointAt(int column, int row) {
        return codePoints[index(column, row)];
    }

    /** Returns a cell's own dots, if it has any. */
    public Optional<Glyph> glyphAt(int column, int row) {
        return glyphs.get(index(column, row));
    }

    /** Takes over all that another screen of the same size holds. */
    public TextScreen copyFrom(TextScreen other) {
        if (other.columns != columns || other.rows != rows) {
            throw new IllegalArgumentException(
                    "the screen must be " + columns + "x" + rows + " cells, not " + other.columns + "x" + other.rows);
        }
        for (int i = 0; i < codePoints.length; i++) {
            codePoints[i] = other.codePoints[i];
            glyphs.set(i, other.glyphs.get(i));
        }
        cursor = other.cursor;
        cursorColumn = other.cursorColumn;
        cursorRow = other.cursorRow;
        cut = other.cut;
        return this;
    }

    /** Returns an independent copy. */
    public TextScreen copy() {
        return new TextScreen(columns, rows).copyFrom(this);
    }

    /** Screens are equal when they have the same size, cells and cursor. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextScreen that
                && columns == that.columns
                && Arrays.equals(codePoints, that.codePoints)
                && glyphs.equals(that.glyphs)
                && cursor.equals(that.cursor)
                && cursorColumn == that.cursorColumn
                && cursorRow == that.cursorRow;
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, Arrays.hashCode(codePoints), glyphs, cursor, cursorColumn, cursorRow);
    }

    /** Returns every row at its full width, each ended by a line feed. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < rows; row++) {
            text.append(new String(codePoints, row * columns, columns)).append('\n');
        }
        return text.toString();
    }

    private static boolean isPrintable(int codePoint) {
        String character = Character.toString(codePoint);
        return !PlainText.isMark(codePoint) && PlainText.lines(character).get(0).equals(character);
    }

    private String firstLine(String text) {
        List<String> lines = PlainText.cellLines(text);
        cut |= PlainText.countToLastFilled(lines) > 1;
        return lines.get(0);
    }

    private void flowInto(int firstRow, int count, List<String> lines) {
        LineBreaker.Fitted fitted = LineBreaker.ofCells(columns).fit(lines, count, LongLines.FLOW);
        cut |= fitted.isCut();
        long row = firstRow;
        for (LineBreaker.Line line : fitted.lines()) {
            putAll(0, row++, line.asSeen());
        }
    }

    // A line is cut before it is reordered, so that Hebrew too loses its end and not its start.
    private void write(int column, long row, String logical) {
        boolean overflows =
                column >= 0 && column < columns && logical.codePointCount(0, logical.length()) > columns - column;
        int end = overflows ? logical.offsetByCodePoints(0, columns - column) : logical.length();
        cut |= !logical.substring(end).isBlank();
        putAll(column, row, VisualOrder.of(logical).apply(logical.substring(0, end)));
    }

    private void putAll(int column, long row, String line) {
        long x = column;
        for (int i = 0; i < line.length(); x++) {
            int codePoint = line.codePointAt(i);
            i += Character.charCount(codePoint);
            cut |= codePoint != ' ' && !contains(x, row);
            put(x, row, codePoint, null);
        }
    }

    private void put(long column, long row, Tile tile) {
        put(column, row, tile.fallback(), tile.dots() == 0 ? null : new Glyph(tile.dots()));
    }

    private void put(long column, long row, int codePoint, @Nullable Glyph glyph) {
        if (contains(column, row)) {
            int index = index((int) column, (int) row);
            codePoints[index] = codePoint;
            glyphs.set(index, Optional.ofNullable(glyph));
        }
    }

    private boolean contains(long column, long row) {
        return column >= 0 && column < columns && row >= 0 && row < rows;
    }

    private int index(int column, int row) {
        return Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns);
    }
}
