package org.lcm4j.sim;

import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.board.Clock;
import org.lcm4j.sim.internal.render.GlassImage;
import org.lcm4j.sim.internal.render.OutputAbilities;
import org.lcm4j.sim.internal.render.TextPicture;

/**
 * Shows a simulator's glass while a program runs. On a terminal it is redrawn in place, in the module's colours. In a
 * file or a pipe, each picture that stays for a quarter of a second is printed, and so is the last.
 *
 * <pre>{@code
 * Simulator sim = Simulator.builder(module).realTime().build();
 * try (LiveView view = LiveView.of(sim)) {
 *     // open a display on sim, and draw
 * }
 * }</pre>
 */
public final class LiveView implements AutoCloseable {
    private static final Duration REDRAW_PERIOD = Duration.ofMillis(40);
    private static final Duration PRINT_PERIOD = Duration.ofMillis(250);

    private final Simulator simulator;
    private final PrintStream out;
    private final OutputAbilities terminal;
    private volatile Clock.@Nullable Repetition watching;
    private @Nullable GlassImage seen;
    private List<String> shown = List.of();
    private int linesToOverwrite;

    LiveView(Simulator simulator, PrintStream out, OutputAbilities terminal) {
        this.simulator = Objects.requireNonNull(simulator, "simulator");
        this.out = Objects.requireNonNull(out, "out");
        this.terminal = terminal;
    }

    /**
     * Starts a view on standard output, in ASCII unless the locale is a UTF-8 one. {@code NO_COLOR} is obeyed. If the
     * simulator already has such a view, that one is returned.
     */
    public static LiveView of(Simulator simulator) {
        synchronized (simulator.view) {
            LiveView view = simulator.view.get();
            if (view == null || view.watching == null) {
                view = new LiveView(simulator, System.out, OutputAbilities.ofStandardOutput()).start();
                simulator.view.set(view);
            }
            return view;
        }
    }

    /** Starts a view that prints plain pictures: with block characters in UTF-8, and for any other charset in ASCII. */
    public static LiveView plain(Simulator simulator, PrintStream out, Charset charset) {
        return new LiveView(simulator, out, OutputAbilities.plain(charset)).start();
    }

    private synchronized LiveView start() {
        watching = Clock.system().every(terminal.interactive() ? REDRAW_PERIOD : PRINT_PERIOD, this::lookUnlessClosed);
        return this;
    }

    /** Shows the glass now, unless it looks as it last did. On the virtual clock, call it for each picture to see. */
    public synchronized void show() {
        show(simulator.image());
    }

    /** Shows the glass and leaves that picture standing, so you can print below it. The next one starts afresh. */
    public synchronized void keep() {
        show();
        linesToOverwrite = 0;
    }

    /** Shows the glass a last time, and stops watching. */
    @Override
    public synchronized void close() {
        if (watching != null) {
            watching.cancel();
            watching = null;
            keep();
        }
    }

    synchronized void look() {
        GlassImage image = simulator.image();
        boolean changed = !image.equals(seen);
        boolean untouched = shown.isEmpty() && isBlank(image.dots());
        seen = image;
        if (!untouched && (terminal.interactive() ? changed : !changed)) {
            show(image);
        }
    }

    private void show(GlassImage image) {
        List<String> lines = new TextPicture(image, terminal).lines();
        if (lines.equals(shown)) {
            return;
        }
        StringBuilder picture = new StringBuilder(linesToOverwrite > 0 ? "\r\033[" + linesToOverwrite + "A" : "");
        for (int i = 0; i < lines.size(); i++) {
            boolean same = linesToOverwrite > 0 && lines.get(i).equals(shown.get(i));
            picture.append(same ? "" : lines.get(i)).append(terminal.interactive() ? "\r\n" : "\n");
        }
        // A line that wrapped would throw out the count of lines to go back over.
        String text = terminal.interactive() ? "\033[?7l" + picture + "\033[?7h" : picture.toString();
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.write(bytes, 0, bytes.length);
        out.flush();
        shown = lines;
        linesToOverwrite = terminal.interactive() ? lines.size() : 0;
    }

    private static boolean isBlank(Framebuffer dots) {
        return dots.equals(new Framebuffer(dots.width(), dots.height()));
    }

    private synchronized void lookUnlessClosed() {
        if (watching != null) {
            look();
        }
    }
}
