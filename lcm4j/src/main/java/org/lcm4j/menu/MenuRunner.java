package org.lcm4j.menu;

import java.time.Duration;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.internal.MenuWords;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.keys.TaskQueue;
import org.lcm4j.internal.menu.MenuEntry;
import org.lcm4j.internal.menu.MenuSession;
import org.lcm4j.internal.session.Session;

/** What a menu and its submenus share: it opens and closes them, and runs their setters in order. */
final class MenuRunner {
    volatile Duration timeout = Duration.ofSeconds(30);
    final KeyHub keys;
    final TaskQueue setters;
    final MenuWords words;
    final KeptValues kept;
    private final Session display;
    private volatile @Nullable MenuSession session;

    MenuRunner(Session display, Optional<ResourceBundle> ownWords) {
        this.words = new MenuWords(display.shape().locale(), ownWords);
        this.kept = new KeptValues(display::warn);
        this.display = display;
        this.keys = display.keys();
        this.setters = new TaskQueue(keys.clock());
    }

    void openOnKeys(MenuEntry root) {
        keys.openMenuWith(() -> openNow(root));
    }

    void open(MenuEntry list) {
        keys.inTurn(() -> openNow(list));
    }

    // It is drawn before the next key is routed, so that it gets that key.
    private void openNow(MenuEntry list) {
        withSession(MenuSession::close);
        MenuSession opened = new MenuSession(display, list, words, timeout);
        session = opened;
        opened.draw();
    }

    void close() {
        keys.inTurn(() -> withSession(MenuSession::close));
    }

    void redraw() {
        keys.inTurn(() -> withSession(MenuSession::redraw));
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
}
