package org.lcm4j.cli.serve.screens;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Selector;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.cli.serve.net.Closing;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.keys.KeyEvent;

/** The one thread of the pages and of LCDproc's clients. It sleeps until a client speaks, a key comes or a frame is due. */
public final class ScreenLoop implements Closeable {
    private static final long PATIENCE_SECONDS = 2;

    /** Sockets that are served between the frames. */
    public interface Sockets {
        /** Returns the longest that the loop may sleep. */
        long millisToSleep();

        /** Serves the selector's keys. */
        void serve();

        void close();
    }

    public final ScreenStage stage;
    public final Selector selector = Selector.open();

    private final LocalSession session;
    private final Consumer<String> warnings;
    private final Queue<Runnable> queued = new ConcurrentLinkedQueue<>();
    private final Thread thread = new Thread(this::run, "lcm4j-screens");
    private final long start = System.nanoTime();
    private Optional<Sockets> sockets = Optional.empty();
    private long lead;
    private volatile boolean closed;
    private volatile List<Object> lastSeen = List.of();
    private @Nullable String lastWarning;

    public ScreenLoop(LocalSession session, Consumer<String> warnings) throws IOException {
        this.session = session;
        this.warnings = warnings;
        stage = new ScreenStage(session, this::queueKey);
    }

    /** Call it before {@link #start}. */
    public void serve(Sockets more) {
        sockets = Optional.of(more);
    }

    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    private void queueKey(KeyEvent event) {
        queue(() -> stage.key(event));
    }

    void queue(Runnable work) {
        queued.add(work);
        selector.wakeup();
    }

    /** Has work done on the loop's thread, and waits for it unless the display has stalled. */
    void await(Runnable work) {
        CompletableFuture.runAsync(() -> onDisplay(work), this::queue)
                .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private void run() {
        Runnable stopKeys = session.keys().listen(this::queueKey);
        Runnable stopWatching = session.onChange(() -> {
            List<Object> seen = List.of(session.topMenu(), session.shape());
            if (!seen.equals(lastSeen)) {
                lastSeen = seen;
                queue(stage::redraw);
            }
        });
        try {
            while (!closed) {
                selector.select(millisToSleep());
                onDisplay(() -> stage.advanceTo(Math.max(stage.now(), elapsed() / ScreenStage.TICK_NANOS)));
                while (!queued.isEmpty()) {
                    onDisplay(queued.remove());
                }
                sockets.ifPresent(Sockets::serve);
            }
        } catch (IOException e) {
            warnings.accept(
                    "pages and LCDproc's clients are no longer served: " + e.getMessage() + "; restart the server");
        } finally {
            sockets.ifPresent(Sockets::close);
            stopKeys.run();
            stopWatching.run();
        }
    }

    /** Returns 0 for no limit. */
    private long millisToSleep() {
        long millis = sockets.map(Sockets::millisToSleep).orElse(Long.MAX_VALUE);
        if (stage.due() != RotatingScreen.NEVER) {
            millis = Math.min(millis, Math.max(1, (stage.due() * ScreenStage.TICK_NANOS - elapsed()) / 1_000_000 + 1));
        }
        return millis == Long.MAX_VALUE ? 0 : millis;
    }

    /** Returns steady time, shifted by up to half a tick so that each second of the wall clock begins with a tick. */
    private long elapsed() {
        long steady = System.nanoTime() - start;
        long half = ScreenStage.TICK_NANOS / 2;
        lead += Math.floorMod(
                        Instant.now().get(ChronoField.NANO_OF_SECOND) - steady - lead + half, ScreenStage.TICK_NANOS)
                - half;
        return steady + lead;
    }

    /** Returns false after a fault. The display keeps a picture that failed, and shows it with the next refresh that gets through. */
    public boolean onDisplay(Runnable action) {
        try {
            action.run();
            return true;
        } catch (RuntimeException e) {
            warnOnce("cannot show a page or an LCDproc screen: " + e.getMessage());
            return false;
        }
    }

    public void warnOnce(String warning) {
        if (!closed && !warning.equals(lastWarning)) {
            warnings.accept(warning);
        }
        lastWarning = warning;
    }

    @Override
    public void close() {
        closed = true;
        selector.wakeup();
        Closing.join(thread);
        Closing.quietly(selector);
    }
}
