package org.lcm4j.cli.command;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Layers;
import org.lcm4j.internal.locate.Display;
import org.lcm4j.internal.locate.FrameSpec;

/** Where on the display a command draws, and for how long: its {@code --row} and {@code --for}. */
final class Placement {
    static final Option ROW =
            Option.valued("--row", "N[-M]", "Replaces only these rows, counted from 1, and leaves the others.");
    static final Option FOR = Option.valued(
            "--for", "SECONDS", "Lies over the picture for that long, a day at most, and then uncovers it.");

    final Display display;

    private final TextScreen whole;
    private final boolean isPart;
    private final int firstRow;
    private final int rows;
    private final Optional<Duration> time;

    private @Nullable Lcd lcd;
    private OptionalLong end = OptionalLong.empty();

    /** Checks both options. No pin moves until something is shown. */
    Placement(Invocation call) throws IOException {
        this(call, call.value(ROW));
    }

    Placement(Invocation call, Optional<String> row) throws IOException {
        time = call.value(FOR).map(seconds -> OptionValues.seconds(FOR.name(), seconds, 0.001));
        display = call.display();

        whole = display.newScreen();
        isPart = row.isPresent();
        String typed = row.orElse("1-" + whole.rows());
        String[] ends = typed.replace('–', '-').split("-", 2);
        String last = ends[ends.length - 1].strip();
        boolean isRange = Decimals.isWhole(ends[0].strip()) && Decimals.isWhole(last);
        firstRow = isRange ? Integer.parseInt(ends[0].strip()) - 1 : -1;
        rows = isRange ? Integer.parseInt(last) - firstRow : 0;
        if (firstRow < 0 || rows < 1 || firstRow + rows > whole.rows()) {
            throw new IllegalArgumentException("--row must be 1 to " + whole.rows() + " on " + display.module()
                    + ", or a range within that such as 1-2, not " + Spelling.quote(typed));
        }
    }

    /** Returns blank cells of the size that is drawn on. */
    TextScreen newScreen() {
        return new TextScreen(whole.columns(), rows);
    }

    /** Returns the dots that are drawn on, for something that a character module cannot show. */
    FrameSpec dotsFor(String what) {
        FrameSpec all = display.dotsFor(what);
        return isPart ? new FrameSpec(all.width(), rows * Glyph.HEIGHT, all.polarity()) : all;
    }

    /** Opens the display, unless it is open. */
    Lcd open(Display.Purpose usual) {
        if (lcd == null) {
            lcd = display.open(isPart || time.isPresent() ? Display.Purpose.OVERLAY : usual);
        }
        return lcd;
    }

    /** Shows a command's only drawing. */
    void showAndFinish(Drawing drawing) {
        show(drawing);
        finish();
    }

    /** Without a server, waits while anything that was shown scrolls or its time lasts. */
    void finish() {
        if (lcd != null) {
            display.awaitStill();
        }
    }

    /** Shows one of several drawings, each for the whole time. */
    void show(Drawing drawing) {
        show(drawing, time);
    }

    /** Shows a frame of an animation that has the time as a whole, and returns false once that is up. */
    boolean showFrame(Drawing frame, Clock clock) {
        long now = clock.nanos();
        if (time.isPresent() && end.isEmpty()) {
            end = OptionalLong.of(now + time.get().toNanos());
        }
        long left = end.isPresent() ? end.getAsLong() - now : Long.MAX_VALUE;
        if (left > 0) {
            show(frame, time.map(all -> Duration.ofNanos(left)));
        }
        return left > 0;
    }

    private void show(Drawing drawing, Optional<Duration> lasting) {

        Drawing placed = isPart ? drawing.atRow(firstRow) : drawing;
        Layers.of(open(Display.Purpose.DRAW)).show(lasting.map(placed::lasting).orElse(placed));
    }
}
