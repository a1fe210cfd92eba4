package org.lcm4j.internal.layers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Clock;
import org.lcm4j.graphics.Lettering;

/**
 * Puts a stack of layers on the glass: each row shows the topmost layer that covers it. It has a timer only while a row
 * that can be seen scrolls, or a layer is due to go or come back. Not thread-safe.
 */
public final class Compositor {
    /** The same holds for alerts. With one more, the message that would have ended first ends at once. */
    public static final int MOST_MESSAGES = 16;

    /** The most other layers at once. */
    public static final int MOST_LAYERS = 128;

    private static final long PICTURE_HOLD_NANOS = Duration.ofSeconds(4).toNanos();
    private static final long ANSWER_NANOS = Duration.ofSeconds(5).toNanos();
    private static final long NEVER = Long.MAX_VALUE;

    /** The display, as the compositor needs it. */
    public interface Host {
        /** Sends what has changed on the glass. */
        void flush(Drawing glass);

        /** Runs a timer's work under the display's lock, unless that is closed. A hardware fault becomes a warning. */
        void inBackground(Runnable action);

        /** Hears that a layer has gone without being removed. */
        void ended(long overlay);

        /** Returns what cells are painted with, on a graphic module. */
        default Lettering lettering() {
            return Lettering.NONE;
        }
    }

    private static final class StackedLayer {
        final LayerRows rows;
        Overlay overlay;
        long end = NEVER;
        boolean givesWay;

        StackedLayer(LayerRows rows, Overlay overlay) {
            this.rows = rows;
            this.overlay = overlay;
        }
    }

    private final Drawing glass;
    private final Clock clock;
    private final Host host;
    private final long origin;
    private final LayerRows picture;
    private final List<StackedLayer> bottomFirst = new ArrayList<>();
    private final LayerRows[] shownAt;
    private Clock.@Nullable Repetition stepping;
    private Clock.@Nullable Repetition alarm;
    private long alarmAt = NEVER;
    private long pictureHeldUntil;
    private boolean isStill = true;

    public Compositor(Drawing blank, Clock clock, Host host) {
        this.glass = blank;
        this.clock = clock;
        this.host = host;
        origin = clock.nanos();
        picture = new LayerRows(blank.blank());
        picture.coverWithStill();
        shownAt = new LayerRows[blank.rows()];
        chooseRows();
    }

    /** Draws on the picture. Nothing changes if the drawing needs a row that the display lacks. */
    public void show(Drawing drawing) {
        picture.put(drawing, host.lettering());
        pictureChanged();
    }

    /** Replaces the picture with a frame of exactly its size. Allocates nothing. */
    public void replace(Framebuffer frame) {
        picture.still.frame().copyFrom(frame);
        picture.coverWithStill();
        pictureChanged();
    }

    /** Replaces the picture with a screen of exactly its size. Allocates nothing. */
    public void replace(TextScreen screen) {
        picture.still.screen().copyFrom(screen);
        picture.coverWithStill();
        pictureChanged();
    }

    /** Takes on the rows in which a copy of {@link #picture} has been changed. */
    public void edit(Drawing before, Drawing after) {
        picture.edit(before, after);
        pictureChanged();
    }

    /** Has screens give way to the picture no longer, and returns whether they did. */
    public boolean uncoverScreens() {
        boolean wasHeld = now() < pictureHeldUntil;
        pictureHeldUntil = 0;
        render();
        return wasHeld;
    }

    private void pictureChanged() {
        pictureHeldUntil = now() + PICTURE_HOLD_NANOS;
        render();
    }

    /** Takes what {@link #pictureParts} gave earlier, as far as it fits the glass now. Nothing is sent. */
    public void assume(List<Drawing> parts) {
        for (Drawing part : parts) {
            if (part.getClass() != glass.getClass()) {
                continue;
            }
            if (part.isWhole() && !picture.hasOwnSize(part)) {
                for (int row = 0; row < Math.min(part.rows(), glass.rows()); row++) {
                    picture.still.putRow(row, part.cutRow(row), 0);
                }
            } else if (Objects.requireNonNullElse(part.place().row(), 0) + part.rows() <= glass.rows()) {
                picture.put(part, host.lettering());
            }
        }
        glass.copyFrom(picture.still);
    }

    /** Returns a copy of the bottom layer, with its scrolling rows at their start. */
    public Drawing picture() {
        return picture.still.copy();
    }

    /** Returns the picture, and then each of its rows that scrolls. */
    public List<Drawing> pictureParts() {
        return picture.drawings();
    }

    /** Returns a copy of what all the layers show together. */
    public Drawing glass() {
        return glass.copy();
    }

    /** Draws on a layer, which is added if it is not there, and starts its time again. */
    public void showOver(Overlay overlay, Drawing drawing) {
        Optional<StackedLayer> known = find(overlay.id());
        StackedLayer layer = known.orElseGet(() -> new StackedLayer(new LayerRows(glass.blank()), overlay));
        layer.rows.put(drawing, host.lettering());
        if (known.isEmpty()) {
            // An alert that is raised again and again takes one key, and not one for each time.
            endAll(other -> overlay.level() == Overlay.Level.ALERT
                    && other.overlay.level() == Overlay.Level.ALERT
                    && other.end == NEVER
                    && overlay.time().isZero()
                    && other.rows.drawings().equals(layer.rows.drawings()));
            makeRoomFor(overlay);
            bottomFirst.add(layer);
        }
        layer.overlay = overlay;
        layer.end = overlay.time().isZero() ? NEVER : now() + overlay.time().toNanos();
        bottomFirst.sort(Comparator.comparing(each -> each.overlay.level()));
        render();
    }

    private void makeRoomFor(Overlay overlay) {
        List<StackedLayer> alike = bottomFirst.stream()
                .filter(layer -> overlay.isMessage()
                        ? layer.overlay.isMessage() && layer.overlay.level() == overlay.level()
                        : !layer.overlay.isMessage())
                .toList();
        if (overlay.isMessage() && alike.size() >= MOST_MESSAGES) {
            bottomFirst.remove(Collections.min(alike, Comparator.comparingLong(layer -> layer.end)));
        } else if (alike.size() >= MOST_LAYERS) {
            throw new IllegalStateException("the display has " + MOST_LAYERS + " layers open; close one first");
        }
    }

    private Optional<StackedLayer> find(long id) {
        return bottomFirst.stream().filter(layer -> layer.overlay.id() == id).findFirst();
    }

    /** Takes layers away, which uncovers what lies beneath, and returns whether there were any. */
    public boolean remove(LongPredicate ids) {
        boolean found = bottomFirst.removeIf(layer -> ids.test(layer.overlay.id()));
        if (found) {
            render();
        }
        return found;
    }

    /** Ends every message and alert. */
    public void dismiss() {
        if (endAll(layer -> layer.overlay.isMessage())) {
            render();
        }
    }

    private boolean endAll(Predicate<StackedLayer> which) {
        List<StackedLayer> ended = bottomFirst.stream().filter(which).toList();
        bottomFirst.removeAll(ended);
        ended.forEach(layer -> host.ended(layer.overlay.id()));
        return !ended.isEmpty();
    }

    public boolean has(long id) {
        return find(id).isPresent();
    }

    /**
     * Returns the layer that gets a key which has been pressed. An alert ends by that. A menu ends soon unless it is drawn on,
     * since its program may have stopped.
     */
    public long takeKey() {
        long id = keyOwner();
        if (endAll(layer -> layer.overlay.id() == id && layer.overlay.level() == Overlay.Level.ALERT)) {
            render();
        }
        find(id).ifPresent(layer -> layer.end = Math.min(layer.end, now() + ANSWER_NANOS));
        setTimers();
        return id;
    }

    /** Gives each layer, with the time that it has left, and each of its drawings. */
    public void forEachOverlay(BiConsumer<Overlay, Drawing> action) {
        for (StackedLayer layer : bottomFirst) {
            Overlay left = layer.overlay.time().isZero()
                    ? layer.overlay
                    : layer.overlay.lasting(Duration.ofNanos(Math.max(1, layer.end - now())));
            layer.rows.drawings().forEach(drawing -> action.accept(left, drawing));
        }
    }

    /** Returns whether any row of a layer can be seen. */
    public boolean isShowing(long id) {
        return find(id).filter(this::isShowing).isPresent();
    }

    private boolean isShowing(StackedLayer layer) {
        return Arrays.asList(shownAt).contains(layer.rows);
    }

    /** Returns the id of the topmost menu, or {@link Overlay#NONE}. */
    public long topMenu() {
        return topmost(Overlay.Level.MENU);
    }

    /** Returns the id of the alert or the menu that has the keys, or {@link Overlay#NONE}. */
    public long keyOwner() {
        long alert = topmost(Overlay.Level.ALERT);
        return alert == Overlay.NONE ? topMenu() : alert;
    }

    private long topmost(Overlay.Level level) {
        for (int i = bottomFirst.size() - 1; i >= 0; i--) {
            if (bottomFirst.get(i).overlay.level() == level) {
                return bottomFirst.get(i).overlay.id();
            }
        }
        return Overlay.NONE;
    }

    /** Returns whether a layer that can be seen wants the backlight off. */
    public boolean isDark() {
        return !bottomFirst.isEmpty()
                && bottomFirst.stream().anyMatch(layer -> layer.overlay.isDark() && isShowing(layer));
    }

    /** Returns whether no row scrolls, no layer is due to go, and no alert waits for a key. */
    public boolean isStill() {
        return isStill;
    }

    /** Ends every layer, and stops every row and timer. Nothing is sent. Returns whether the glass is then out of date. */
    public boolean close() {
        picture.coverWithStill();
        endAll(layer -> true);
        chooseRows();
        setTimers();
        return !glass.equals(picture.still);
    }

    private long now() {
        return clock.nanos() - origin;
    }

    /** Sends the glass. Its loops are indexed, since an application's every frame comes this way and must leave no garbage. */
    public void render() {
        chooseRows();
        LayerRows background = shownAt[0].coversAll() ? shownAt[0] : picture;
        glass.copyFrom(background.still);
        for (int row = 0; row < shownAt.length; row++) {
            if (!shownAt[row].equals(background) || background.scrolls(row)) {
                shownAt[row].paint(row, glass);
            }
        }
        // Before the flush, so that a fault on the bus cannot leave a message there for ever.
        setTimers();
        host.flush(glass);
    }

    private void chooseRows() {
        Arrays.fill(shownAt, picture);
        for (int i = 0; i < bottomFirst.size(); i++) {
            StackedLayer layer = bottomFirst.get(i);
            layer.givesWay = layer.overlay.level() == Overlay.Level.SCREEN && now() < pictureHeldUntil;
            for (int row = 0; row < shownAt.length && !layer.givesWay; row++) {
                if (layer.rows.covers(row)) {
                    shownAt[row] = layer.rows;
                }
            }
        }
    }

    private void setTimers() {
        boolean moving = false;
        for (int row = 0; row < shownAt.length; row++) {
            moving |= shownAt[row].scrolls(row);
        }
        if (moving && stepping == null) {
            stepping = clock.every(picture.stepPeriod(), () -> host.inBackground(this::step));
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
        isStill = !moving && next == NEVER && topmost(Overlay.Level.ALERT) == Overlay.NONE;
    }

    private void setAlarm(long time) {
        if (alarm != null) {
            alarm.cancel();
        }
        alarmAt = time;
        alarm = time == NEVER
                ? null
                : clock.every(Duration.ofNanos(Math.max(1, time - now())), () -> host.inBackground(this::expire));
    }

    private void expire() {
        setAlarm(NEVER);
        endAll(layer -> layer.end <= now());
        render();
    }

    private void step() {
        long tick = now();
        for (int row = 0; row < shownAt.length; row++) {
            shownAt[row].step(row, tick);
        }
        render();
    }
}
