package org.lcm4j.api;

import java.util.ArrayList;
import java.util.List;

/** Digits of three cells across. Those of two rows take three glyph slots, those of four rows six; a colon or a point takes one more. */
final class BlockDigits {
    private static final String CHARACTERS = "0123456789- :.";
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

    private BlockDigits() {}

    /** Returns a string for each row, with a character for each {@link #tile}. */
    static List<String> picture(int height, String digits) {
        if (height != 2 && height != 4) {
            throw new IllegalArgumentException("large digits are 2 or 4 rows high, not " + height);
        }
        List<String> picture = new ArrayList<>();
        for (String face : height == 2 ? TWO_ROWS : FOUR_ROWS) {
            picture.add(row(face, digits));
        }
        return picture;
    }

    static Tile tile(char name) {
        return switch (name) {
            case '#' -> Tile.FULL;
            case '^' -> Tile.of('▀', 31, 31, 0, 0, 0, 0, 0, 0);
            case '_' -> Bars.fromBottom(2);
            case '=' -> Tile.of('=', 31, 31, 0, 0, 0, 0, 31, 31);
            case 'o' -> Tile.of('.', 0, 0, 0, 14, 14, 14, 0, 0);
            case '.' -> Tile.of('.', 0, 0, 0, 0, 0, 14, 14, 14);
            case '▀' -> Tile.of('▀', 31, 31, 31, 31, 0, 0, 0, 0);
            case '▄' -> Bars.fromBottom(4);
            case 'a' -> Tile.of('█', 3, 15, 15, 31, 31, 31, 31, 31);
            case 'b' -> Tile.of('█', 24, 30, 30, 31, 31, 31, 31, 31);
            case 'c' -> Tile.of('█', 31, 31, 31, 31, 31, 15, 15, 3);
            case 'd' -> Tile.of('█', 31, 31, 31, 31, 31, 30, 30, 24);
            default -> Tile.BLANK;
        };
    }

    private static String row(String face, String digits) {
        StringBuilder row = new StringBuilder();
        boolean afterDigit = false;
        for (int i = 0; i < digits.length(); i++) {
            int index = CHARACTERS.indexOf(digits.charAt(i));
            if (index < 0) {
                throw new IllegalArgumentException(
                        "large digits can show only 0 to 9, space, colon, point and minus; use text for the rest");
            }
            boolean digit = index < CHARACTERS.indexOf(':');
            row.append(digit && afterDigit ? " " : "");
            row.append(face, index * STRIDE, index * STRIDE + (digit ? DIGIT_WIDTH : 1));
            afterDigit = digit;
        }
        return row.toString();
    }
}
