package org.lcm4j.cli.command;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.internal.MissingCharacters;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Layer;
import org.lcm4j.internal.layers.LayerLevel;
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

    private final Consumer<String> warnings;
    private @Nullable MissingCharacters missing;
    private @Nullable Lcd lcd;
    // A stream with a time has one layer, so that a message which comes meanwhile stays on top of it.
    private final AtomicReference<@Nullable Layer> layer = new AtomicReference<>();
    private Clock.@Nullable Repetition expiry;
    private @Nullable Drawing latest;
    private Clock clock = Clock.system();
    private volatile long end;

    /** Checks both options. No pin moves until something is shown. */
    Placement(Invocation call) throws IOException {
        this(call, call.value(ROW));
    }

    Placement(Invocation call, Optional<String> row) throws IOException {
        time = call.value(FOR).map(seconds -> OptionValues.seconds(FOR.name(), seconds, 0.001));
        display = call.display();
        warnings = call::warn;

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

    /** Takes what a font lacks, for a warning. The display itself can only tell that of cells. */
    MissingCharacters missing() {
        missing = missing == null ? new MissingCharacters(display.module()) : missing;
        return missing;
    }

    /** Opens the display, unless it is open. */
    Lcd open(Display.Purpose usual) {
        if (lcd == null) {
            lcd = display.open(isPart || time.isPresent() ? Display.Purpose.OVERLAY : usual);
            clock = display.isServed() ? clock : lcd.board().clock();
        }
        return lcd;
    }

    /** Shows a command's only drawing. */
    void showAndFinish(Drawing drawing) {
        Drawing placed = place(drawing);
        layers().show(time.map(placed::lasting).orElse(placed));
        finish();
    }

    /** Shows a frame of an animation that has the time as a whole, and returns false once that is up. */
    boolean showFrame(Drawing frame) {
        if (latest != null && nanosLeft() <= 0) {
            return false;
        }
        show(frame, latest == null ? time : Optional.of(Duration.ofNanos(nanosLeft())));
        return true;
    }

    /** Shows the next state of a stream, which starts the time again. */
    void showNext(Drawing drawing) {
        show(drawing, time);
    }

    private void show(Drawing drawing, Optional<Duration> lasting) {
        Layers layers = layers();
        if (lasting.isEmpty()) {
            layers.show(place(drawing));
            return;
        }
        Layer own = Objects.requireNonNullElseGet(takeLayer(), () -> layers.open(LayerLevel.MESSAGE));
        long nanos = Math.max(1, lasting.get().toNanos());
        end = clock.nanos() + nanos;
        latest = place(drawing);
        layer.set(own);
        // The command may be waiting for its input when the time is up.
        expiry = clock.every(Duration.ofNanos(nanos), () -> {
            if (nanosLeft() <= 0 && layer.compareAndSet(own, null)) {
                own.close();
            }
        });
        own.show(latest);
    }

    /** Leaves what time there is to the display. Without a server, waits while that lasts or a row scrolls. */
    void finish() {
        try (Layer own = takeLayer()) {
            long left = own == null ? 0 : nanosLeft();
            if (latest != null && left > 0) {
                layers().show(latest.lasting(Duration.ofNanos(left)));
            }
        }
        if (lcd != null) {
            display.awaitStill();
        }
    }

    private @Nullable Layer takeLayer() {
        if (expiry != null) {
            expiry.cancel();
        }
        return layer.getAndSet(null);
    }

    private Drawing place(Drawing drawing) {
        if (missing != null) {
            missing.takeWarning().ifPresent(warnings);
        }
        return isPart ? drawing.atRow(firstRow) : drawing;
    }

    private Layers layers() {
        return Layers.of(open(Display.Purpose.DRAW));
    }

    private long nanosLeft() {
        return end - clock.nanos();
    }
}
