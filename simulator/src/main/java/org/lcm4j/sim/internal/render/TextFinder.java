package org.lcm4j.sim.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;

/** Finds text in the built-in fonts anywhere in a frame, plain or inverted, and sets it in rows of eight dots. */
public final class TextFinder {
    private static final int LARGEST_SCALE = 4;
    private static final int SMALLEST_LETTER_DOTS = 9;

    /**
     * One character's columns of dots, without the empty ones at its sides.
     *
     * @param rows the rows of its line in which the frame must equal it
     * @param codePoints every character that looks the same
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or handed out.
    private record Template(long[] columns, long rows, int bearing, int advance, int dots, List<Integer> codePoints) {}

    /** A font's templates by their first column, of which only the rows that a digit covers count. */
    private record Typeface(Font font, long digitRows, Map<Long, List<Template>> byFirstColumn) {}

    private record Match(Template template, Font font, int x, int y) {}

    /** Built when a frame first holds more than 6x8 cells. */
    private static final class Typefaces {
        static final List<Typeface> ALL = new ArrayList<>();

        static {
            for (Font font : List.of(Font.digits(), Font.large(), Font.small())) {
                for (int scale = 1; scale <= LARGEST_SCALE && font.height() * scale <= Long.SIZE; scale++) {
                    ALL.add(typeface(
                            font.scaled(scale),
                            font.equals(Font.digits()) ? "[-+.,:0-9]" : scale > 1 ? "[!-°]" : "[^─-▟]"));
                }
            }
        }
    }

    private TextFinder() {}

    /** Returns the cells as they are where 6x8 cells hold all the text. Otherwise the rows hold the text alone. */
    public static List<String> rows(Framebuffer frame) {
        TextRecognizer grid = new TextRecognizer(frame);
        List<String> cells = grid.rows();
        if (grid.isAllReadable()) {
            return cells;
        }
        List<List<Match>> lines = new ArrayList<>();
        for (Typeface typeface : Typefaces.ALL) {
            for (int y = -typeface.font.height() / 4; y + typeface.font.baseline() <= frame.height(); y++) {
                lines.add(line(frame, typeface, y));
            }
        }
        lines.removeIf(line -> letterDots(line) == 0);
        lines.sort(Comparator.comparingInt(line -> -letterDots(line)));
        List<Match> found = withoutOverlaps(lines, frame);
        found.sort(Comparator.comparingInt(Match::x));
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < cells.size(); row++) {
            rows.add(row(found, row, frame.width() / CellDots.ACROSS));
        }
        String inCells = String.join("\n", cells);
        boolean cellsHoldAll = rows.stream()
                .flatMap(row -> Arrays.stream(row.split("[^\\p{L}\\p{N}]+")))
                .allMatch(inCells::contains);
        return cellsHoldAll ? cells : List.copyOf(rows);
    }

    private static Typeface typeface(Font font, String wanted) {
        Pattern pattern = Pattern.compile(wanted);
        long digitRows = rowsOf(columnsOf(font, '0'));
        Map<Long, List<Template>> byFirstColumn = new HashMap<>();
        Map<String, List<Integer>> twins = new HashMap<>();
        for (int codePoint : font.codePoints()) {
            long[] all =
                    pattern.matcher(Character.toString(codePoint)).matches() ? columnsOf(font, codePoint) : new long[0];
            int[] inked =
                    IntStream.range(0, all.length).filter(x -> all[x] != 0).toArray();
            if (inked.length == 0) {
                continue;
            }
            long[] columns = Arrays.copyOfRange(all, inked[0], inked[inked.length - 1] + 1);
            List<Integer> same = twins.computeIfAbsent(Arrays.toString(columns), unused -> new ArrayList<>());
            same.add(codePoint);
            if (same.size() == 1) {
                long rows = rowsOf(columns) | digitRows;
                // A plain stroke is a character only where it ends, so that a border or a scroll bar is none.
                rows |= Arrays.stream(columns).distinct().count() == 1 ? rows << 1 | rows >>> 1 : 0;
                String text = Character.toString(codePoint);
                int dots = Arrays.stream(columns).mapToInt(Long::bitCount).sum();
                byFirstColumn
                        .computeIfAbsent(columns[0] & digitRows, unused -> new ArrayList<>())
                        .add(new Template(
                                columns, rows, inked[0], font.width(text + "0") - font.width("0"), dots, same));
            }
        }
        byFirstColumn.values().forEach(templates -> templates.sort(Comparator.comparingInt(each -> -each.dots)));
        return new Typeface(font, digitRows, byFirstColumn);
    }

    private static long[] columnsOf(Font font, int codePoint) {
        Framebuffer dots = new Framebuffer(2 * font.height(), font.height());
        Canvas.on(dots).text(0, 0, Character.toString(codePoint), font);
        return IntStream.range(0, dots.width()).mapToLong(x -> dots.strip(x, 0)).toArray();
    }

    private static long rowsOf(long[] columns) {
        long any = Arrays.stream(columns).reduce(0, (one, other) -> one | other);
        return (Long.highestOneBit(any) << 1) - Long.lowestOneBit(any);
    }

    /** Reads the line whose top is at y. The column before each character says whether it is inverted. */
    private static List<Match> line(Framebuffer frame, Typeface typeface, int y) {
        long[] columns = new long[frame.width()];
        for (int x = 0; x < columns.length; x++) {
            columns[x] = y < 0 ? frame.strip(x, 0) << -y : frame.strip(x, y);
        }
        long onGlass =
                (y < 0 ? -1L << -y : -1L) & (frame.height() - y >= Long.SIZE ? -1L : (1L << (frame.height() - y)) - 1);
        List<Match> matches = new ArrayList<>();
        int x = 0;
        while (x < columns.length) {
            // A character starts only after a column that is plain background.
            long before = x == 0 ? 0 : columns[x - 1] & typeface.digitRows;
            boolean starts = x == 0
                    || (columns[x] != columns[x - 1] && (before == 0 || before == (onGlass & typeface.digitRows)));
            Template template = starts ? templateAt(columns, x, before == 0 ? 0 : onGlass, typeface) : null;
            template = template == null && x == 0 ? templateAt(columns, x, onGlass, typeface) : template;
            if (template != null) {
                matches.add(new Match(template, typeface.font, x, y));
            }
            x += template == null ? 1 : template.columns.length;
        }
        return matches;
    }

    private static @Nullable Template templateAt(long[] columns, int x, long background, Typeface typeface) {
        for (Template template :
                typeface.byFirstColumn.getOrDefault((columns[x] ^ background) & typeface.digitRows, List.of())) {
            int width = template.columns.length;
            boolean equal = x + width <= columns.length;
            for (int i = x == 0 ? 0 : -1; equal && i <= width && x + i < columns.length; i++) {
                equal = ((columns[x + i] ^ background) & template.rows)
                        == (i < 0 || i == width ? 0 : template.columns[i]);
            }
            if (equal) {
                return template;
            }
        }
        return null;
    }

    /** Weighs a line by its letters, digits and units, since any picture has dots and dashes. */
    private static int letterDots(List<Match> line) {
        int dots = 0;
        for (Match match : line) {
            Template template = match.template;
            boolean telling = template.dots >= SMALLEST_LETTER_DOTS
                    && Arrays.stream(template.columns).distinct().count() > 1;
            int codePoint = template.codePoints.get(0);
            dots += telling && (Character.isLetterOrDigit(codePoint) || "%°$£€".indexOf(codePoint) >= 0)
                    ? template.dots
                    : 0;
        }
        return dots;
    }

    /** Gives each dot to the first line that claims it. */
    private static List<Match> withoutOverlaps(List<List<Match>> lines, Framebuffer frame) {
        Framebuffer taken = new Framebuffer(frame.width(), frame.height());
        List<Match> found = new ArrayList<>();
        for (List<Match> line : lines) {
            line.removeIf(match ->
                    span(match).anyMatch(x -> (taken.strip(x, Math.max(0, match.y)) & inkRows(match)) != 0));
            for (Match match : letterDots(line) > 0 ? line : List.<Match>of()) {
                span(match).forEach(x -> taken.setStrip(x, Math.max(0, match.y), inkRows(match), -1L));
                found.add(match);
            }
        }
        return found;
    }

    private static IntStream span(Match match) {
        return IntStream.range(match.x, match.x + match.template.columns.length);
    }

    private static long inkRows(Match match) {
        return rowsOf(match.template.columns) >>> Math.max(0, -match.y);
    }

    /** A character belongs to the row of its baseline, so that a large reading and its small unit stay together. */
    private static String row(List<Match> found, int row, int cells) {
        RowReader reader = new RowReader();
        int length = 0;
        int pen = 0;
        for (Match match : found) {
            if ((match.y + match.font.baseline() - 1) / Glyph.HEIGHT == row) {
                int origin = match.x - match.template.bearing;
                double space = match.font.width("0 0") - match.font.width("00");
                long spaces = Math.min(
                        Math.round((origin - pen) / space),
                        Math.max(length == 0 ? 0 : 1, origin / CellDots.ACROSS - length));
                for (; spaces > 0; spaces--, length++) {
                    reader.add(' ');
                }
                reader.addOneOf(match.template.codePoints);
                length++;
                pen = origin + match.template.advance;
            }
        }
        return reader.text() + " ".repeat(Math.max(0, cells - length));
    }
}
