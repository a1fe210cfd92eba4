package org.lcm4j.cli.command;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.internal.MissingCharacters;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.DisplayShape;

/** Where on the display a command draws, and for how long: its {@code --row}, {@code --for} and {@code --alert}. */
final class Placement {
    static final Option ROW =
            Option.valued("--row", "N[-M]", "Replaces only these rows, counted from 1, and leaves the others.");
    static final Option FOR = Option.valued(
            "--for", "SECONDS", "Lies over the picture for that long, a day at most, and then uncovers it.");

    static final Option ALERT = Option.flag(
            "--alert",
            "Lies over everything, menus too, until a key is pressed, 'lcmctl dismiss', or the end of --for.");

    final ChosenDisplay display;
    /** Takes what a font lacks. */
    final MissingCharacters missing;

    private final boolean isPart;
    private final int firstRow;
    private final int rows;
    // A stream keeps to one layer, so that a message which comes meanwhile stays on top of it.
    private final Optional<Overlay> message;
    private final boolean takesTypedKeys;
    private OptionalLong start = OptionalLong.empty();

    /** Checks the options. No pin moves until something is shown. */
    Placement(Invocation call) throws IOException {
        this(call, call.value(ROW));
    }

    Placement(Invocation call, Optional<String> row) throws IOException {
        Overlay layer = Overlay.at(call.has(ALERT) ? Overlay.Level.ALERT : Overlay.Level.MESSAGE);
        message = call.value(FOR)
                .map(seconds -> layer.lasting(OptionValues.seconds(FOR.name(), seconds, 0.001)))
                .or(() -> Optional.of(layer).filter(Overlay::isMessage));
        display = message.isPresent() ? call.display().inRealTime() : call.display();
        missing = new MissingCharacters(display::module, () -> display.shape().lettering(), call::warn);
        takesTypedKeys = call.has(ALERT) && call.terminal().isKeyboard() && KeyCommands.takesTypedKeys(call, display);
        int all = display.shape().rows();
        isPart = row.isPresent();
        String typed = row.orElse("1-" + all);
        String[] ends = typed.replace('–', '-').split("-", 2);
        String last = ends[ends.length - 1].strip();
        boolean isRange = Decimals.isWhole(ends[0].strip()) && Decimals.isWhole(last);
        firstRow = isRange ? Integer.parseInt(ends[0].strip()) - 1 : -1;
        rows = isRange ? Integer.parseInt(last) - firstRow : 0;
        if (firstRow < 0 || rows < 1 || firstRow + rows > all) {
            throw new IllegalArgumentException("--row must be 1 to " + all + " on " + display.module()
                    + ", or a range within that such as 1-2, not " + Spelling.quote(typed));
        }
    }

    /** Returns the part of the display that is drawn on. */
    DisplayShape shape() {
        return isPart ? display.shape().withRows(rows) : display.shape();
    }

    /** As {@link #shape}, for something that a character module cannot show. */
    DisplayShape dotsFor(String what) {
        display.dotsFor(what);
        return shape();
    }

    /** Returns whether the whole picture is replaced, and not only some rows or for a time. */
    boolean replacesPicture() {
        return !isPart && message.isEmpty();
    }

    /** Shows a command's only drawing. */
    void showAndFinish(Drawing drawing) {
        showNext(drawing);
        if (takesTypedKeys) {
            display.session().keys().terminal();
        }
        display.awaitDone();
    }

    /** Shows the next state of a stream, which starts the time again. */
    void showNext(Drawing drawing) {
        show(
                drawing,
                placed -> message.isPresent() ? new Change.ShowOver(message.get(), placed) : new Change.Show(placed));
    }

    /** Shows a frame of an animation that has the time as a whole, and returns false once that is up or it is dismissed. */
    boolean showFrame(Drawing frame) {
        display.sessionToDraw();
        if (message.isEmpty() || start.isEmpty()) {
            start = OptionalLong.of(System.nanoTime());
            showNext(frame);
            return true;
        }
        Overlay whole = message.get();
        Duration left = whole.time().minusNanos(System.nanoTime() - start.getAsLong());
        if (!whole.time().isZero() && left.compareTo(Duration.ZERO) <= 0) {
            return false;
        }
        try {
            show(frame, placed -> new Change.Redraw(whole.time().isZero() ? whole : whole.lasting(left), placed));
            return true;
        } catch (IllegalStateException ended) {
            return false;
        }
    }

    private void show(Drawing drawing, Function<Drawing, Change> change) {
        Drawing placed = isPart ? drawing.atRow(firstRow) : drawing;
        display.sessionToDraw().change(change.apply(placed));
        missing.warnOf(placed);
    }
}
