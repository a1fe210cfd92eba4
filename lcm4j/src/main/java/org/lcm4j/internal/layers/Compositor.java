package org.lcm4j.internal.layers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Clock;

/**
 * Puts a stack of layers on the glass: each row shows the topmost layer that covers it. It works under the display's own
 * lock, and has a timer only while a row that can be seen scrolls, or a layer is due to go or come back.
 */
public final class Compositor implements Layers {
    /** With one more, the message that would have ended first ends at once. */
    public static final int MOST_MESSAGES = 16;

    /** The most layers that {@link #open} has open at once. */
    public static final int MOST_LAYERS = 128;

    private static final long PICTURE_HOLD_NANOS = Duration.ofSeconds(4).toNanos();
    private static final long NEVER = Long.MAX_VALUE;

    /** The display, as the compositor needs it. */
    public interface Host {
        /** Takes the display's reentrant lock, or throws {@link IllegalStateException} if it is closed. */
        void enter();

        void leave();

        /** Sends what has changed on the glass. */
        void flush();

        /** Runs a timer's work under the lock, unless the display is closed. A hardware fault becomes a warning. */
        void inBackground(Runnable action);

        Clock clock();

        /** Sees, under the lock, each screen of text that comes in, also the parts that have yet to scroll into view. */
        default void noteText(TextScreen screen) {}
    }

    private final Drawing glass;
    private final Host host;
    private final long origin;
    private final StackedLayer picture;
    private final List<StackedLayer> bottomFirst = new ArrayList<>();
    private final StackedLayer[] shownAt;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Clock.@Nullable Repetition stepping;
    private Clock.@Nullable Repetition alarm;
    private long alarmAt = NEVER;
    private long pictureHeldUntil;
    private volatile boolean closed;
    private volatile boolean still = true;

    /** Composes into {@code glass}, which is what the host flushes. */
    public Compositor(Drawing glass, Host host) {
        this.glass = glass;
        this.host = host;
        origin = host.clock().nanos();
        picture = new StackedLayer(LayerLevel.PICTURE, NEVER);
        picture.rows.coverWithStill();
        bottomFirst.add(picture);
        shownAt = new StackedLayer[glass.rows()];
        chooseRows();
    }

    /** Returns the compositor of a display that is open in this process. */
    public static Compositor of(Object lcd) {
        if (Layers.of(lcd) instanceof Compositor compositor) {
            return compositor;
        }
        throw new UnsupportedOperationException("this takes a display that is open in this process");
    }

    @Override
    public Drawing blank() {
        return glass.blank();
    }

    @Override
    public void show(Drawing drawing) {
        change(() -> drawing.time().ifPresentOrElse(time -> addMessage(drawing, time), () -> {
            picture.put(drawing);
            holdPicture();
        }));
    }

    /** Replaces the picture with a frame of exactly its size. Allocates nothing. */
    public void replace(Framebuffer frame) {
        host.enter();
        try {
            picture.rows.still.frame().copyFrom(frame);
            pictureReplaced();
        } finally {
            host.leave();
        }
    }

    /** Replaces the picture with a screen of exactly its size. Allocates nothing. */
    public void replace(TextScreen screen) {
        host.enter();
        try {
            picture.rows.still.screen().copyFrom(screen);
            host.noteText(screen);
            pictureReplaced();
        } finally {
            host.leave();
        }
    }

    private void pictureReplaced() {
        picture.rows.coverWithStill();
        holdPicture();
        if (still && bottomFirst.size() == 1) {
            // Nothing lies over the picture and no timer runs, as in most applications' every frame.
            glass.copyFrom(picture.rows.still);
            flush();
        } else {
            render();
        }
    }

    /** Takes a changed copy of {@link #picture}. Rows that it leaves as they were go on scrolling. */
    public void update(Drawing changed) {
        change(() -> {
            picture.rows.update(changed);
            noteText(changed);
            holdPicture();
        });
    }

    /** Takes this for the picture that an earlier program left on the glass. Nothing is sent. */
    public void assume(Drawing remembered) {
        locked(() -> {
            picture.rows.put(remembered);
            glass.copyFrom(picture.rows.still);
            return this;
        });
    }

    /** Returns a copy of the bottom layer, with its scrolling rows at their start. */
    public Drawing picture() {
        return locked(picture.rows.still::copy);
    }

    /** Returns a copy of what all the layers show together. */
    public Drawing glass() {
        return locked(glass::copy);
    }

    @Override
    public Layer open(LayerLevel level) {
        return locked(() -> {
            if (bottomFirst.size() - 1 - messages().size() >= MOST_LAYERS) {
                throw new IllegalStateException("the display has " + MOST_LAYERS + " layers open; close one first");
            }
            return add(new StackedLayer(level, NEVER));
        });
    }

    /** Ends every timed message now. */
    public void dismissMessages() {
        change(() -> bottomFirst.removeAll(messages()));
    }

    /** Returns whether any row of a layer can be seen. */
    public boolean isShowing(Layer layer) {
        return locked(() -> List.of(shownAt).contains(layer));
    }

    /** Returns whether a layer is open at this level. */
    public boolean isOpen(LayerLevel level) {
        return locked(() -> bottomFirst.stream().anyMatch(layer -> layer.level == level));
    }

    /**
     * Adds a listener to every change of the glass or the stack, and returns what removes it. It runs under the
     * display's lock, so it may only signal.
     */
    public Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Waits until no row scrolls and no message is left, or the display is closed. */
    public void awaitStill() throws InterruptedException {
        Semaphore changes = new Semaphore(0);
        Runnable stop = onChange(changes::release);
        try {
            while (!still && !closed) {
                changes.acquire();
            }
        } finally {
            stop.run();
        }
    }

    /** Stops the timers and leaves the picture on the glass, so that no message stays for ever. Call it under the lock. */
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        bottomFirst.retainAll(List.of(picture));
        picture.rows.coverWithStill();
        if (glass.equals(picture.rows.still)) {
            setTimers();
            tellListeners();
        } else {
            render();
        }
    }

    private void addMessage(Drawing drawing, Duration time) {
        StackedLayer message = new StackedLayer(LayerLevel.MESSAGE, now() + time.toNanos());
        message.put(drawing);
        List<StackedLayer> earlier = messages();
        if (earlier.size() >= MOST_MESSAGES) {
            earlier.stream().min(Comparator.comparingLong(layer -> layer.end)).ifPresent(bottomFirst::remove);
        }
        add(message);
    }

    private List<StackedLayer> messages() {
        return bottomFirst.stream().filter(layer -> layer.end != NEVER).toList();
    }

    private StackedLayer add(StackedLayer layer) {
        bottomFirst.add(layer);
        bottomFirst.sort(Comparator.comparing(each -> each.level));
        return layer;
    }

    private void noteText(Drawing drawing) {
        if (!drawing.isGraphic()) {
            host.noteText(drawing.screen());
        }
    }

    private void holdPicture() {
        pictureHeldUntil = now() + PICTURE_HOLD_NANOS;
    }

    private long now() {
        return host.clock().nanos() - origin;
    }

    private void change(Runnable action) {
        locked(() -> {
            action.run();
            render();
            return this;
        });
    }

    private <T> T locked(Supplier<T> action) {
        host.enter();
        try {
            return action.get();
        } finally {
            host.leave();
        }
    }

    // Indexed loops from here on: an application's every frame comes this way, and must leave no garbage.
    private void render() {
        chooseRows();
        StackedLayer background = shownAt[0].rows.coversAll() ? shownAt[0] : picture;
        glass.copyFrom(background.rows.still);
        for (int row = 0; row < shownAt.length; row++) {
            if (!shownAt[row].equals(background) || background.rows.scrolls(row)) {
                shownAt[row].rows.paint(row, glass);
            }
        }
        // Before the flush, so that a fault on the bus cannot leave a message there for ever.
        setTimers();
        flush();
    }

    private void flush() {
        try {
            host.flush();
        } finally {
            tellListeners();
        }
    }

    private void chooseRows() {
        long now = now();
        for (int i = 0; i < bottomFirst.size(); i++) {
            StackedLayer layer = bottomFirst.get(i);
            boolean givesWay = layer.level == LayerLevel.SCREEN && now < pictureHeldUntil;
            for (int row = 0; row < shownAt.length && !givesWay; row++) {
                if (layer.rows.covers(row)) {
                    shownAt[row] = layer;
                }
            }
            layer.givesWay = givesWay;
        }
    }

    private void setTimers() {
        boolean moving = false;
        for (int row = 0; row < shownAt.length; row++) {
            moving |= !closed && shownAt[row].rows.scrolls(row);
        }
        if (moving && stepping == null) {
            stepping = host.clock().every(picture.rows.stepPeriod(), () -> host.inBackground(this::step));
        } else if (!moving && stepping != null) {
            stepping.cancel();
            stepping = null;
        }
        long next = NEVER;
        for (int i = 0; i < bottomFirst.size(); i++) {
            StackedLayer layer = bottomFirst.get(i);
            next = Math.min(next, layer.givesWay ? pictureHeldUntil : layer.end);
        }
        // An alarm that comes too soon only sets the next, which is cheaper than a new timer for each frame.
        if (next < alarmAt || next == NEVER) {
            setAlarm(next);
        }
        still = !moving && next == NEVER;
    }

    private void setAlarm(long time) {
        if (alarm != null) {
            alarm.cancel();
        }
        alarmAt = time;
        alarm = time == NEVER
                ? null
                : host.clock()
                        .every(Duration.ofNanos(Math.max(1, time - now())), () -> host.inBackground(this::expire));
    }

    private void expire() {
        setAlarm(NEVER);
        long now = now();
        bottomFirst.removeIf(layer -> layer.end <= now);
        render();
    }

    private void step() {
        long tick = now();
        for (int row = 0; row < shownAt.length; row++) {
            shownAt[row].rows.step(row, tick);
        }
        render();
    }

    private void tellListeners() {
        if (!listeners.isEmpty()) {
            listeners.forEach(Runnable::run);
        }
    }

    private final class StackedLayer implements Layer {
        final LayerRows rows = new LayerRows(blank());
        final LayerLevel level;
        final long end;
        boolean givesWay;

        StackedLayer(LayerLevel level, long end) {
            this.level = level;
            this.end = end;
        }

        @Override
        public void show(Drawing drawing) {
            change(() -> put(drawing));
        }

        void put(Drawing drawing) {
            rows.put(drawing);
            noteText(drawing);
        }

        @Override
        public void close() {
            if (!closed) {
                change(() -> bottomFirst.remove(this));
            }
        }
    }
}
