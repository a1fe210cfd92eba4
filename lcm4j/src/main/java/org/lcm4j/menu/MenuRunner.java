package org.lcm4j.menu;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.keys.TaskQueue;
import org.lcm4j.internal.layers.Layers;
import org.lcm4j.internal.menu.MenuControl;
import org.lcm4j.internal.menu.MenuEntry;
import org.lcm4j.internal.menu.MenuSession;

/** What a menu and its submenus share: it opens and closes them, and keeps the application's code from stopping them. */
final class MenuRunner {
    private static final long FAILURE_NANOS = Duration.ofSeconds(3).toNanos();

    volatile Duration timeout = Duration.ofSeconds(30);

    private final Layers layers;
    private final KeyHub keys;
    private final TaskQueue setters;
    private volatile @Nullable MenuSession session;

    MenuRunner(Layers layers, KeyHub keys) {
        this.layers = layers;
        this.keys = keys;
        this.setters = new TaskQueue(keys.clock());
    }

    void openOnKeys(MenuEntry root) {
        keys.openMenuWith(() -> openNow(root));
    }

    void open(MenuEntry list) {
        keys.inTurn(() -> openNow(list));
    }

    private void openNow(MenuEntry list) {
        withSession(MenuSession::close);
        session = new MenuSession(layers, keys, list, timeout);
    }

    void close() {
        keys.inTurn(() -> withSession(MenuSession::close));
    }

    boolean isOpen() {
        MenuSession last = session;
        return last != null && last.isOpen();
    }

    private void withSession(Consumer<MenuSession> action) {
        MenuSession last = session;
        if (last != null) {
            action.accept(last);
        }
    }

    /** An entry whose control comes from the application's getter. */
    final class Item implements MenuEntry {
        private final String label;
        private final Function<Item, MenuControl> control;
        private final AtomicBoolean running = new AtomicBoolean();
        private volatile boolean failed;
        private volatile long failedAt;
        private boolean unreadable;
        private String description = "";

        Item(String label, Function<Item, MenuControl> control) {
            this.label = label.lines().findFirst().orElse("");
            this.control = control;
        }

        @Override
        public String label() {
            return label;
        }

        @Override
        public MenuControl control() {
            try {
                MenuControl now = control.apply(this);
                unreadable = false;
                return now;
            } catch (RuntimeException e) {
                // Thrown from the setters' queue, so that it is reported as theirs are; once, and not at each drawing.
                if (!unreadable) {
                    setters.add(() -> {
                        throw e;
                    });
                }
                unreadable = true;
                return new MenuControl.Trigger(() -> {});
            }
        }

        @Override
        public String note() {
            boolean justFailed = failed && keys.clock().nanos() - failedAt < FAILURE_NANOS;
            return running.get() ? "…" : justFailed || unreadable ? "Failed" : description;
        }

        void describe(String value) {
            description = value;
        }

        <T> void set(Consumer<T> setter, T value) {
            setters.add(() -> attempt(() -> setter.accept(value)));
        }

        /** Runs an action on a thread of its own, but only once the values that were set before it have arrived. */
        void start(Runnable action) {
            if (running.compareAndSet(false, true)) {
                setters.add(() -> new TaskQueue(keys.clock()).add(() -> attempt(action)));
            }
        }

        private void attempt(Runnable code) {
            boolean done = false;
            try {
                code.run();
                done = true;
            } finally {
                failed = !done;
                failedAt = keys.clock().nanos();
                running.set(false);
                keys.inTurn(() -> withSession(MenuSession::redraw));
            }
        }
    }
}
