package org.lcm4j.api.internal.text;

import java.util.ArrayList;
import java.util.List;

/**
 * The cells that bars and large digits are made of. A bar takes one glyph slot, for its tip. Digits of two rows take
 * three, those of four rows six, and a colon or a point one more.
 */
public final class BlockShapes {
    /** Every dot of a cell, as a {@code Glyph} holds them: eight rows of five bits, the top one lowest. */
    public static final long FULL = (1L << 40) - 1;

    private static final long RIGHT_COLUMN = FULL / 31;
    private static final String FIGURES = "0123456789- :.";
    private static final int STRIDE = 4;
    private static final int DIGIT_WIDTH = 3;
    private static final List<String> TWO_ROWS = List.of(
            "#^# ^#  ==# ^=# #_# #== #== ^^# #=# #=# ___     o    ",
            "#_# _#_ #__ __#   # __# #_#   # #_# __#         o   .");
    private static final List<String> FOUR_ROWS = List.of(
            "a▀b ▀#  ▀▀b ▀▀b # # #▀▀ a▀▀ ▀▀# a▀b a▀b              ",
            "# #  #  ▄▄d  ▄d c▄# #▄▄ #▄▄   d c▄d c▄# ▄▄▄     o    ",
            "# #  #  #     b   #   # # #  a  a b   #         o    ",
            "c▄d ▄#▄ #▄▄ ▄▄d   # ▄▄d c▄d  #  c▄d ▄▄d             .");

    /** One cell: the character that stands for it, and its dots, or 0 if it is just that character. */
    public record Tile(int fallback, long dots) {
        private static final Tile BLANK = new Tile(' ', 0);
        private static final Tile SOLID = new Tile('█', FULL);

        private static Tile of(char fallback, int... rows) {
            long dots = 0;
            for (int y = 0; y < rows.length; y++) {
                dots |= (long) rows[y] << (5 * y);
            }
            return new Tile(fallback, dots);
        }
    }

    /** The way in which a bar grows. */
    public enum Growth {
        RIGHTWARDS(" ▎▍▋▊█"),
        UPWARDS(" ▁▂▃▄▅▆▇█");

        private final String fallbacks;

        Growth(String fallbacks) {
            this.fallbacks = fallbacks;
        }

        /** Returns the steps that fill a cell. */
        public int steps() {
            return fallbacks.length() - 1;
        }

        /** Returns the dots of a cell that is filled by so many steps. */
        public long dots(int step) {
            return this == UPWARDS ? FULL & ~(FULL >>> (5 * step)) : RIGHT_COLUMN * (31 & ~(31 >> step));
        }

        /** Returns the step that has these dots, or 0 unless they are the tip of such a bar. */
        public int stepOf(long dots) {
            int step = Long.bitCount(dots) * steps() / Long.bitCount(FULL);
            return step < steps() && dots(step) == dots ? step : 0;
        }

        /** Returns one cell of a bar, counted from its foot. A fraction of NaN leaves the bar empty. */
        public Tile tile(long cell, int cells, double fraction) {
            long step = Math.round(Math.max(0, Math.min(1, fraction)) * cells * steps()) - cell * steps();
            return step <= 0 ? Tile.BLANK : step >= steps() ? Tile.SOLID : tip((int) step);
        }

        private Tile tip(int step) {
            return new Tile(fallbacks.charAt(step), dots(step));
        }
    }

    private BlockShapes() {}

    /** Returns whether a large digit would be unreadable without these dots. Its corners and points are not such. */
    public static boolean isStroke(long dots) {
        long twoAtTop = ~Growth.UPWARDS.dots(6) & FULL;
        long twoAtBottom = Growth.UPWARDS.dots(2);
        long lowerHalf = Growth.UPWARDS.dots(4);
        return dots == FULL
                || dots == twoAtTop
                || dots == twoAtBottom
                || dots == (twoAtTop | twoAtBottom)
                || dots == lowerHalf
                || dots == (FULL ^ lowerHalf);
    }

    /** Returns one row of a reading. What is no figure, such as a unit, is an ordinary character on the bottom row. */
    public static List<Tile> digitRow(int height, int row, String line) {
        String face = (height == 2 ? TWO_ROWS : FOUR_ROWS).get(row);
        int[] text = line.replace('\u2007', ' ').replace('−', '-').codePoints().toArray();
        List<Tile> tiles = new ArrayList<>();
        boolean afterDigit = false;
        for (int i = 0; i < text.length; i++) {
            boolean beforeUnit = text[i] == ' ' && i + 1 < text.length && FIGURES.indexOf(text[i + 1]) < 0;
            int index = beforeUnit ? -1 : FIGURES.indexOf(text[i]);
            boolean digit = index >= 0 && index < FIGURES.indexOf(':');
            if (digit && afterDigit) {
                tiles.add(Tile.BLANK);
            }
            if (index < 0) {
                tiles.add(row == height - 1 ? new Tile(text[i], 0) : Tile.BLANK);
            }
            for (int x = 0; index >= 0 && x < (digit ? DIGIT_WIDTH : 1); x++) {
                tiles.add(tile(face.charAt(index * STRIDE + x)));
            }
            afterDigit = digit;
        }
        return tiles;
    }

    private static Tile tile(char name) {
        return switch (name) {
            case '#' -> Tile.SOLID;
            case '^' -> Tile.of('▀', 31, 31, 0, 0, 0, 0, 0, 0);
            case '_' -> Growth.UPWARDS.tip(2);
            case '=' -> Tile.of('=', 31, 31, 0, 0, 0, 0, 31, 31);
            case 'o' -> Tile.of('.', 0, 0, 0, 14, 14, 14, 0, 0);
            case '.' -> Tile.of('.', 0, 0, 0, 0, 0, 14, 14, 14);
            case '▀' -> Tile.of('▀', 31, 31, 31, 31, 0, 0, 0, 0);
            case '▄' -> Growth.UPWARDS.tip(4);
            case 'a' -> Tile.of('█', 3, 15, 15, 31, 31, 31, 31, 31);
            case 'b' -> Tile.of('█', 24, 30, 30, 31, 31, 31, 31, 31);
            case 'c' -> Tile.of('█', 31, 31, 31, 31, 31, 15, 15, 3);
            case 'd' -> Tile.of('█', 31, 31, 31, 31, 31, 30, 30, 24);
            default -> Tile.BLANK;
        };
    }
}
