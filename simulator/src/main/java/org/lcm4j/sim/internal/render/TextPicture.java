package org.lcm4j.sim.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.module.CharacterModule;

/** A glass as lines of characters in a border: as large as a terminal has room for, and in what it can show. */
public final class TextPicture {
    private static final String HALF_BLOCKS = " ▀▄█";
    private static final String HALF_MARKS = " '.:";
    private static final int BRAILLE = 0x2800;
    // Braille's dot numbers less one, for the left and then the right column from the top.
    private static final int[] BRAILLE_BITS = {0, 1, 2, 6, 3, 4, 5, 7};
    private static final int STEPS = 16;

    private final GlassImage image;
    private final OutputAbilities terminal;
    private final Framebuffer dots;
    private final String[] colours = new String[STEPS + 1];

    public TextPicture(GlassImage image, OutputAbilities terminal) {
        this.image = image;
        this.terminal = terminal;
        dots = image.dots();
        Palette palette = new Palette(image.module().glass(), image.light());
        for (int step = 0; terminal.colour() && step <= STEPS; step++) {
            int colour = palette.colour((double) step / STEPS);
            colours[step] = "8;2;" + (colour >> 16) + ";" + (colour >> 8 & 0xFF) + ";" + (colour & 0xFF) + "m";
        }
    }

    public List<String> lines() {
        // The border takes two of each, and the cursor one more line.
        boolean fits = dots.width() + 2 <= terminal.columns() && (dots.height() + 1) / 2 + 3 <= terminal.lines();
        if (image.module() instanceof CharacterModule module && !(fits && terminal.colour() && terminal.unicode())) {
            return bordered(cells(), module.columns());
        }
        if (fits || !terminal.unicode()) {
            return bordered(halves(), dots.width());
        }
        return bordered(braille(), (dots.width() + 1) / 2);
    }

    private List<String> cells() {
        List<String> lines = new ArrayList<>();
        for (String row : image.cells()) {
            StringBuilder line = new StringBuilder(ink(STEPS) + paper(0));
            for (int i = 0; i < row.length(); i = row.offsetByCodePoints(i, 1)) {
                int codePoint = row.codePointAt(i);
                if (codePoint == CellDots.UNKNOWN || codePoint == '█') {
                    line.append(!terminal.unicode() ? '#' : codePoint == '█' ? '█' : '▒');
                } else {
                    line.appendCodePoint(terminal.unicode() || codePoint < 0x7F ? codePoint : '?');
                }
            }
            lines.add(line.toString());
        }
        return lines;
    }

    private List<String> halves() {
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < dots.height(); y += 2) {
            lines.add(terminal.colour() && terminal.unicode() ? shadedHalves(y) : plainHalves(y));
        }
        return lines;
    }

    private String plainHalves(int y) {
        StringBuilder line = new StringBuilder(ink(STEPS) + paper(0));
        for (int x = 0; x < dots.width(); x++) {
            line.append((terminal.unicode() ? HALF_BLOCKS : HALF_MARKS).charAt((int) dots.strip(x, y) & 3));
        }
        return line.toString();
    }

    private String shadedHalves(int y) {
        StringBuilder line = new StringBuilder();
        int upper = -1;
        int lower = -1;
        for (int x = 0; x < dots.width(); x++) {
            int nextUpper = step(x, y);
            int nextLower = y + 1 < dots.height() ? step(x, y + 1) : 0;
            line.append(nextUpper == upper ? "" : ink(nextUpper));
            line.append(nextLower == lower ? "" : paper(nextLower));
            line.append('▀');
            upper = nextUpper;
            lower = nextLower;
        }
        return line.toString();
    }

    private List<String> braille() {
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < dots.height(); y += 4) {
            StringBuilder line = new StringBuilder();
            String shown = "";
            for (int x = 0; x < dots.width(); x += 2) {
                int raised = 0;
                int strongest = 0;
                int weakest = STEPS;
                for (int i = 0; i < 8; i++) {
                    if (x + i / 4 < dots.width() && y + i % 4 < dots.height()) {
                        int step = step(x + i / 4, y + i % 4);
                        boolean driven = dots.get(x + i / 4, y + i % 4);
                        raised |= driven ? 1 << BRAILLE_BITS[i] : 0;
                        strongest = Math.max(strongest, step);
                        weakest = driven ? weakest : Math.min(weakest, step);
                    }
                }
                String wanted = ink(strongest) + paper(raised == 0xFF ? 0 : weakest);
                line.append(wanted.equals(shown) ? "" : wanted).append((char) (BRAILLE + raised));
                shown = wanted;
            }
            lines.add(line.toString());
        }
        return lines;
    }

    private List<String> bordered(List<String> inside, int width) {
        String side = terminal.unicode() ? "│" : "|";
        String plainRule = "+" + "-".repeat(width) + "+";
        List<String> lines = new ArrayList<>();
        lines.add(terminal.unicode() ? "┌" + "─".repeat(width) + "┐" : plainRule);
        for (String line : inside) {
            lines.add(side + line + (terminal.colour() ? "\033[0m" : "") + side);
        }
        lines.add(terminal.unicode() ? "└" + "─".repeat(width) + "┘" : plainRule);
        // What scrolls off the top can never be drawn over.
        return lines.subList(0, Math.min(lines.size(), terminal.lines() - 1));
    }

    private int step(int x, int y) {
        return (int) Math.round(image.shades().at(x, y) * STEPS);
    }

    private String ink(int step) {
        return terminal.colour() ? "\033[3" + colours[step] : "";
    }

    private String paper(int step) {
        return terminal.colour() ? "\033[4" + colours[step] : "";
    }
}
