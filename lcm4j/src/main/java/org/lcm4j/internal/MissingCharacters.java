package org.lcm4j.internal;

import java.util.BitSet;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.internal.layers.Cells;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.splc780d.internal.CellCoverage;

/** Collects the characters that a module could not show, and words a warning that names each once. Thread-safe. */
public final class MissingCharacters {
    private static final int MOST_NAMED = 12;

    // Asked for late, since most commands through a server need not load the catalogue.
    private final Supplier<LcdModule> module;
    private final Supplier<Lettering> lettering;
    private final Consumer<String> warnings;
    private final BitSet reported = new BitSet();
    private final StringBuilder unknown = new StringBuilder();
    private final StringBuilder crowdedOut = new StringBuilder();
    private @Nullable CellCheck cells;

    public MissingCharacters(Supplier<LcdModule> module, Supplier<Lettering> lettering, Consumer<String> warnings) {
        this.lettering = lettering;
        this.module = module;
        this.warnings = warnings;
    }

    /** Warns of what a drawing in cells loses, and of what has been noted since the last warning. */
    public void warnOf(Drawing drawing) {
        if (drawing instanceof Cells text) {
            check(text.screen());
        }
        warn();
    }

    /** Warns of what has been noted since the last warning. */
    public void warn() {
        takeWarning().ifPresent(warnings);
    }

    /** Notes what a screen loses on this module, and returns whether that is nothing. */
    public synchronized boolean check(TextScreen screen) {
        TextScreen shown = lettering.get().applyTo(screen);
        if (isInEveryRom(shown)) {
            return true;
        }
        if (cells == null || !cells.added.equals(lettering.get())) {
            cells = new CellCheck();
        }
        return cells.check(shown);
    }

    /** Notes a character that was drawn as a box. */
    public synchronized void add(int codePoint) {
        note(codePoint, unknown);
    }

    /** Returns one line about the characters that were noted since the last call, if there are any. */
    private synchronized Optional<String> takeWarning() {
        if (unknown.length() + crowdedOut.length() == 0) {
            return Optional.empty();
        }
        StringJoiner warning = new StringJoiner("; ");
        String romAdvice = "if the module has another ROM, name it with --rom";
        if (unknown.length() > 0) {
            warning.add("cannot show " + take(unknown)
                    + (module.get() instanceof CharacterModule cellModule
                            ? ": not in ROM " + cellModule.rom() + " or the built-in font; " + romAdvice
                                    + ", draw it in [glyph], or use a graphic module with --font"
                            : ": not in the font; name a font file that has it with fallback-font or --font"));
        }
        if (crowdedOut.length() > 0) {
            warning.add("cannot show " + take(crowdedOut) + " exactly: the module draws only eight characters that"
                    + " its ROM lacks at a time; show fewer, or " + romAdvice);
        }
        return Optional.of(warning.toString());
    }

    private void note(int codePoint, StringBuilder list) {
        if (!reported.get(codePoint) && list.codePointCount(0, list.length()) <= MOST_NAMED) {
            list.appendCodePoint(codePoint);
        }
        reported.set(codePoint);
    }

    private static String take(StringBuilder list) {
        boolean more = list.codePointCount(0, list.length()) > MOST_NAMED;
        String named = more ? list.substring(0, list.offsetByCodePoints(0, MOST_NAMED)) : list.toString();
        list.setLength(0);
        return "'" + PlainText.forTerminal(named) + (more ? "' and more" : "'");
    }

    private static boolean isInEveryRom(TextScreen screen) {
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                int codePoint = screen.codePointAt(column, row);
                if (codePoint > 'z'
                        || codePoint == '\\'
                        || screen.glyphAt(column, row).isPresent()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Made only once a screen goes beyond ASCII, so that plain text loads no driver and no font for this. */
    private final class CellCheck {
        private final IntConsumer noteUnknown = this::noteUnknown;
        private final IntConsumer noteCrowdedOut = this::noteCrowdedOut;
        private final Lettering added = lettering.get();
        private final Canvas scratch =
                Canvas.on(new Framebuffer(1, 1)).with(added).onMissing(noteUnknown);
        private final @Nullable CellCoverage coverage = module.get() instanceof CharacterModule cellModule
                ? new CellCoverage(
                        cellModule, codePoint -> added.font(Font.small()).glyph(codePoint))
                : null;
        private int misses;

        boolean check(TextScreen screen) {
            if (coverage != null) {
                return coverage.check(screen, noteUnknown, noteCrowdedOut);
            }
            misses = 0;
            for (int row = 0; row < screen.rows(); row++) {
                for (int column = 0; column < screen.columns(); column++) {
                    int codePoint = screen.codePointAt(column, row);
                    if (codePoint > '~' && screen.glyphAt(column, row).isEmpty()) {
                        scratch.text(0, 0, Character.toString(codePoint));
                    }
                }
            }
            return misses == 0;
        }

        private void noteCrowdedOut(int codePoint) {
            note(codePoint, crowdedOut);
        }

        private void noteUnknown(int codePoint) {
            misses++;
            note(codePoint, unknown);
        }
    }
}
