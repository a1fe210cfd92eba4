package org.lcm4j.cli.command;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.text.DecodedText;

/** The newest lines of an endless input. A thread of its own reads on while the display is busy, so it never falls behind. */
final class LatestLines implements Closeable {
    private static final int LONGEST_LINE = 4096;
    // Liquid crystal shows no more than this, and a flood should not keep the bus and a core busy.
    private static final long REDRAW_NANOS = 40_000_000;

    private final int capacity;
    private final Deque<String> finished = new ArrayDeque<>();
    private final StringBuilder line = new StringBuilder();
    private Optional<String> fault = Optional.empty();
    private boolean returned;
    private boolean changed;
    private boolean ended;
    private @Nullable IOException failure;
    private long lastTaken = System.nanoTime() - REDRAW_NANOS;

    /** Starts to read, and keeps so many lines. */
    LatestLines(InputStream in, Charset encoding, int capacity) {
        this.capacity = capacity;
        Thread reader = new Thread(() -> read(in, encoding), "lcmctl-follow");
        reader.setDaemon(true);
        reader.start();
    }

    private void read(InputStream in, Charset encoding) {
        try (in) {
            DecodedText text = DecodedText.of(in, encoding);
            Reader reader = text.reader();
            char[] buffer = new char[8192];
            int count = reader.read(buffer);
            while (count >= 0 && add(text, buffer, count)) {
                count = reader.read(buffer);
            }
        } catch (IOException e) {
            synchronized (this) {
                failure = e;
            }
        } finally {
            close();
        }
    }

    /** Returns what is wrong with the input, if anything has been. That does not end a log that is followed for months. */
    synchronized Optional<String> fault() {
        return fault;
    }

    private synchronized boolean add(DecodedText text, char[] units, int count) {
        for (int i = 0; i < count; i++) {
            fault = fault.isPresent() ? fault : text.faultOf(units[i]);
            char unit = units[i] == DecodedText.UNREADABLE ? '\ufffd' : units[i];
            if (unit == '\n') {
                finished.add(line.toString());
                line.setLength(0);
                if (finished.size() > capacity) {
                    finished.remove();
                }
            } else if (unit == '\f') {
                finished.clear();
                line.setLength(0);
            } else if (unit != '\r') {
                line.setLength(returned ? 0 : line.length());
                if (line.length() < LONGEST_LINE) {
                    line.append(unit);
                }
            }
            returned = unit == '\r';
        }
        changed = true;
        notifyAll();
        return !ended;
    }

    /** Waits for a change, and returns the newest lines, oldest first; nothing once the input has ended. */
    Optional<List<String>> next() throws IOException {
        List<String> lines = new ArrayList<>();
        synchronized (this) {
            awaitChange();
            if (!changed) {
                return Optional.empty();
            }
            changed = false;
            lines.addAll(finished);
            if (line.length() > 0) {
                lines.add(line.toString());
            }
        }
        lines.replaceAll(DecodedText::withoutMarks);
        return Optional.of(lines.subList(Math.max(0, lines.size() - capacity), lines.size()));
    }

    private void awaitChange() throws IOException {
        try {
            while (!ended && (!changed || System.nanoTime() - lastTaken < REDRAW_NANOS)) {
                TimeUnit.NANOSECONDS.timedWait(
                        this, changed ? REDRAW_NANOS - (System.nanoTime() - lastTaken) : Long.MAX_VALUE);
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException("following the input was interrupted");
        }
        if (!changed && failure != null) {
            throw failure;
        }
        lastTaken = System.nanoTime();
    }

    @Override
    public synchronized void close() {
        ended = true;
        notifyAll();
    }
}
