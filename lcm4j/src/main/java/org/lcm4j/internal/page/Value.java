package org.lcm4j.internal.page;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.Widget;
import org.lcm4j.internal.session.PageControl.Reading;
import org.lcm4j.internal.settings.Quantities;

/** One value as it is now, with its history. Thread-safe. */
final class Value {
    /** The most characters in a value, and in the text of a row. */
    static final int LONGEST = 256;

    static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "lcm4j-value");
        thread.setDaemon(true);
        return thread;
    });

    private static final int HISTORY = 120;
    // A source that comes and goes is reported again only once it has been sound for so long.
    private static final long QUIET_NANOS = Duration.ofMinutes(10).toNanos();

    final ValueSpec spec;
    private final String name;
    private final Consumer<String> warnings;
    private final Runnable onChange;
    private final List<@Nullable Double> history = new ArrayList<>();
    private final CountDownLatch settled = new CountDownLatch(1);
    private volatile Optional<Widget> picture = Optional.empty();
    private @Nullable String text;
    private long givenAt;
    private long failedAt;
    private boolean isReported;

    Value(String name, ValueSpec spec, Consumer<String> warnings, Runnable onChange) {
        this.name = name;
        this.spec = spec;
        this.warnings = warnings;
        this.onChange = onChange;
    }

    /** Returns NaN for text that is no number. */
    static double number(String text) {
        return Quantities.find(text, "%", "°c", "°").orElse(Double.NaN);
    }

    /** Returns what a source's text stands for: one line, of what its pointer points to. */
    @Nullable
    String extract(@Nullable String given) {
        String found = given == null || spec.json().isEmpty()
                ? given
                : spec.json().get().find(given);
        return found == null ? null : String.join(" ", PlainText.lines(found)).strip();
    }

    /** Takes the next value, or null for none. One that is too long is cut. */
    void set(@Nullable String line) {
        boolean isLong = line != null && line.codePointCount(0, line.length()) > LONGEST;
        String next = line != null && isLong ? line.substring(0, line.offsetByCodePoints(0, LONGEST - 1)) + "…" : line;
        synchronized (this) {
            expire();
            text = next;
            givenAt = System.nanoTime();
            isReported &= next == null || givenAt - failedAt < QUIET_NANOS;
            addPoint(next == null ? Double.NaN : number(next));
        }
        settled.countDown();
        onChange.run();
    }

    void setPicture(Widget widget) {
        picture = Optional.of(widget);
    }

    private void addPoint(double number) {
        if (history.isEmpty() && Double.isNaN(number)) {
            return;
        }
        if (history.size() == HISTORY) {
            history.remove(0);
        }
        history.add(Double.isNaN(number) ? null : number);
    }

    /** Leaves no value, and reports why unless that has been done. */
    void fail(String problem) {
        warn(problem);
        set(null);
    }

    void warn(String problem) {
        boolean isNews;
        synchronized (this) {
            isNews = !isReported;
            isReported = true;
            failedAt = System.nanoTime();
        }
        if (isNews) {
            boolean isPicture =
                    spec.source().filter(PictureSource.class::isInstance).isPresent();
            warnings.accept((isPicture ? "a page's picture" : "the value " + name) + ": " + problem);
        }
    }

    /** Returns how long it still counts, which may be less than nothing; or null if it never expires. */
    synchronized @Nullable Duration timeLeft() {
        return spec.expires()
                .map(time -> time.minusNanos(System.nanoTime() - givenAt))
                .orElse(null);
    }

    private void expire() {
        Duration left = timeLeft();
        if (text != null && left != null && left.isNegative()) {
            text = null;
            addPoint(Double.NaN);
        }
    }

    synchronized Reading reading() {
        expire();
        return new Reading(text, new ArrayList<>(history), spec.source().isEmpty());
    }

    Optional<Widget> picture() {
        return reading().text() == null ? Optional.empty() : picture;
    }

    /** Waits until a deadline for its source's first answer, good or bad, and returns whether that has come. */
    boolean awaitFirst(long deadline) throws InterruptedException {
        return spec.source().isEmpty() || settled.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    }
}
