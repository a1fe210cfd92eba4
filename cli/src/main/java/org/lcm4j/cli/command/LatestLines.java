package org.lcm4j.cli.command;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.TextFile;
import org.lcm4j.api.internal.text.PlainText;

/** The newest lines of an endless input. A thread of its own reads on while the display is busy, so it never falls behind. */
final class LatestLines implements Closeable {
    private static final int LONGEST_LINE = 4096;
    // Liquid crystal shows no more than this, and a flood should not keep the bus and a core busy.
    private static final long REDRAW_NANOS = 40_000_000;

    private final int capacity;
    private final Deque<String> finished = new ArrayDeque<>();
    private final StringBuilder line = new StringBuilder();
    private boolean isUndecoded;
    private boolean returned;
    private boolean changed;
    private boolean ended;
    private @Nullable IOException failure;
    private long lastTaken = System.nanoTime() - REDRAW_NANOS;

    /** Starts to read, and keeps so many lines. */
    LatestLines(InputStream in, Optional<Charset> encoding, int capacity) {
        this.capacity = capacity;
        Thread reader = new Thread(() -> read(new BufferedInputStream(in), encoding), "lcmctl-follow");
        reader.setDaemon(true);
        reader.start();
    }

    private void read(InputStream in, Optional<Charset> given) {
        try (in) {
            Optional<Charset> encoding = wideEncoding(in).or(() -> given);
            synchronized (this) {
                isUndecoded = encoding.isEmpty();
            }
            Reader reader = new InputStreamReader(in, encoding.orElse(StandardCharsets.ISO_8859_1));
            char[] buffer = new char[8192];
            int count = reader.read(buffer);
            while (count >= 0 && add(buffer, count)) {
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

    /** Tells UTF-16 and UTF-32 by what has come first, since nothing may wait for more. */
    private static Optional<Charset> wideEncoding(InputStream in) throws IOException {
        byte[] head = new byte[4];
        in.mark(head.length);
        int count = Math.max(0, in.read(head));
        in.reset();
        String hex = HexFormat.of().formatHex(head, 0, count);
        String name = hex.matches("fffe0000|0000feff")
                ? "UTF-32"
                : hex.matches("fffe.*|feff.*|00..00..") ? "UTF-16" : hex.matches("..00..00") ? "UTF-16LE" : null;
        return Optional.ofNullable(name).map(Charset::forName);
    }

    private synchronized boolean add(char[] units, int count) {
        for (int i = 0; i < count; i++) {
            char unit = units[i];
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
        boolean needsDecoding;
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
            needsDecoding = isUndecoded;
        }
        lines.replaceAll(
                each -> PlainText.lines(needsDecoding ? decode(each) : each).get(0));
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

    /** Decodes a line of bytes. One that is not text must not end a log that is followed for months. */
    private static String decode(String bytes) {
        try (TextFile text = TextFile.open(new ByteArrayInputStream(bytes.getBytes(StandardCharsets.ISO_8859_1)))) {
            return text.readAll();
        } catch (IOException binary) {
            return "(binary data)";
        }
    }

    @Override
    public synchronized void close() {
        ended = true;
        notifyAll();
    }
}
