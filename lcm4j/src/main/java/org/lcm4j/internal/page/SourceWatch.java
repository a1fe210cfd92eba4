package org.lcm4j.internal.page;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Reads a value's source over and over, and starts one again that has hung. */
final class SourceWatch {
    /** How long a source may take for its first answer. It doubles each time, since some are just slow or quiet. */
    static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Value value;
    private final Source source;
    private final Future<?> following;
    private Duration patience;
    private @Nullable OneAttempt current;
    private boolean isStopped;

    SourceWatch(Value value, Source source, Duration patience) {
        this.value = value;
        this.source = source;
        this.patience = patience;
        following = Value.THREADS.submit(() -> {
            while (true) {
                attempt();
            }
        });
    }

    private void attempt() throws InterruptedException {
        OneAttempt attempt = begin();
        Future<?> reading = Value.THREADS.submit(() -> {
            source.read(attempt);
            return null;
        });
        try {
            await(reading, attempt);
        } catch (TimeoutException e) {
            attempt.end();
            value.fail("its source has been silent for too long, and is started again");
            patience = attempt.hasGiven ? patience : patience.multipliedBy(2);
            return;
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNull(e.getCause());
            attempt.unlessEnded(() -> value.fail(Objects.requireNonNullElse(cause.getMessage(), cause.toString())));
        } finally {
            attempt.end();
            reading.cancel(true);
        }
        Thread.sleep(value.spec.every().toMillis());
    }

    /** A source that has given a value may go on for ever, unless that value expires. */
    private void await(Future<?> reading, OneAttempt attempt)
            throws InterruptedException, ExecutionException, TimeoutException {
        long overdue = System.nanoTime() + patience.toNanos();
        while (true) {
            Duration left = attempt.hasGiven
                    ? Objects.requireNonNullElse(value.timeLeft(), Duration.ofDays(1))
                    : Duration.ofNanos(overdue - System.nanoTime());
            if (left.isNegative()) {
                throw new TimeoutException();
            }
            try {
                reading.get(
                        Math.min(
                                        left.toMillis(),
                                        value.spec.expires().orElse(left).toMillis())
                                + 1,
                        TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException notYet) {
                // A value may have come meanwhile.
            }
        }
    }

    private synchronized OneAttempt begin() throws InterruptedException {
        if (isStopped) {
            throw new InterruptedException();
        }
        current = new OneAttempt();
        return current;
    }

    /** Ends the source's command, if it has one. */
    synchronized void stop() {
        isStopped = true;
        if (current != null) {
            current.end();
        }
        following.cancel(true);
    }

    private final class OneAttempt implements Source.Attempt {
        volatile boolean hasGiven;
        private volatile boolean hasEnded;
        private @Nullable Closeable resource;

        void unlessEnded(Runnable action) {
            if (!hasEnded) {
                action.run();
            }
        }

        @Override
        public void give(@Nullable String text) {
            unlessEnded(() -> {
                try {
                    value.set(value.extract(text));
                } catch (IllegalArgumentException notItsJson) {
                    value.fail(String.valueOf(notItsJson.getMessage()));
                }
            });
            hasGiven = true;
        }

        @Override
        public void givePicture(String version, Source.Decoding picture) throws IOException {
            if (!version.equals(value.reading().text())) {
                value.setPicture(picture.decode());
                give(version);
            }
        }

        @Override
        public boolean isJson() {
            return value.spec.json().isPresent();
        }

        @Override
        public void warn(String problem) {
            unlessEnded(() -> value.warn(problem));
        }

        @Override
        public synchronized void endWith(Closeable opened) throws IOException {
            resource = opened;
            if (hasEnded) {
                opened.close();
            }
        }

        synchronized void end() {
            hasEnded = true;
            try {
                if (resource != null) {
                    resource.close();
                }
            } catch (IOException alreadyGone) {
                resource = null;
            }
        }
    }
}
