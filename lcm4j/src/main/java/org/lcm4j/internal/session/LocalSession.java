package org.lcm4j.internal.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.internal.DisplayLock;
import org.lcm4j.internal.Steps;
import org.lcm4j.internal.WarningQueue;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.internal.lcd.OpenOptions;

/** The one owner of a display: of its state, its layers, its keys and its light. Nothing else changes it. */
public final class LocalSession implements Session {
    private final WarningQueue warnings = new WarningQueue(this::warnNow);
    private final DisplayKeys keys = new DisplayKeys(this);
    private final Darkness darkness = new Darkness();
    private final Screenshots screenshots = new Screenshots(this);
    private final Consumer<String> handler;
    private final DisplayLock lock;
    private final @Nullable StateKeeper keeper;
    private final Map<Class<?>, Change> modes = new LinkedHashMap<>();
    private final ChangeListeners listeners = new ChangeListeners();
    private final List<Runnable> afterClose = new CopyOnWriteArrayList<>();
    private volatile StateDriver driver;
    private volatile PageControl pages = PageControl.NONE;
    private Compositor layers;

    private LocalSession(OpenOptions options, DisplayState found, @Nullable Consumer<DisplayState> store) {
        handler = options.warnings;
        driver = new StateDriver(options, found, darkness, warnings);
        Clock clock = driver.hardware.board().clock();
        lock = new DisplayLock(new ReentrantLock(true), clock, warnings);
        keeper = store == null ? null : new StateKeeper(lock, () -> store.accept(state()));
        layers = new Compositor(driver.shape().blank(), clock, new GlassHost());
        // Rows go on scrolling only in a server. A command could never end otherwise.
        layers.assume(found.picture().stream()
                .limit(options.isForServer ? Long.MAX_VALUE : 1)
                .toList());
    }

    /** Takes over a display in a state, and gives each later one to any store. Nothing is sent until something is asked for. */
    public static LocalSession open(OpenOptions options, DisplayState found, @Nullable Consumer<DisplayState> store) {
        LocalSession session = new LocalSession(options, found, store);
        try {
            session.lock.run(session.driver::takeOver);
            session.keys.start();
            return session;
        } catch (RuntimeException | Error e) {
            Steps.after(e, session::close);
            throw e;
        }
    }

    /** Starts a server's module afresh unless it is powered down, and has its light go off after so long unused. */
    public void serve(Duration idleTime) {
        keys().watch(event -> lock.inBackground(() -> changing(darkness::noteUse)));
        lock.run(() -> changing(() -> restart(idleTime)));
    }

    private void restart(Duration idleTime) {
        darkness.idleAfter(idleTime, lock, this::follow);
        if (!driver.isPoweredDown()) {
            reset();
        }
    }

    /** Opens a server's module again under other options, with all that has been asked of it. If that fails, the old ones stay. */
    public void reopen(OpenOptions next, Duration idleTime) {
        lock.run(() -> changing(() -> {
            OpenOptions old = driver.options;
            DisplayState state = state();
            try {
                reopen(next, state, idleTime);
            } catch (RuntimeException e) {
                throw Steps.after(e, () -> reopen(old, state, darkness.idleTime()));
            }
        }));
    }

    private void reopen(OpenOptions options, DisplayState state, Duration idleTime) {
        Drawing before = shape().blank();
        Steps.runAll(keys::closeSources, driver.hardware::close);
        driver = new StateDriver(options, state, darkness, warnings);
        if (!shape().blank().equals(before)) {
            layers.close();
            layers = new Compositor(shape().blank(), lock.clock(), new GlassHost());
            layers.assume(state.picture());
        }
        driver.takeOver();
        restart(idleTime);
        modes.values().forEach(mode -> mode.applyTo(this));
        keys.openSources();
    }

    /** Returns false if the module could be opened again under neither the new options nor the old. */
    public boolean hasHardware() {
        return driver.hardware.isOpen();
    }

    @Override
    public LcdModule module() {
        return driver.options.module;
    }

    @Override
    public DisplayShape shape() {
        return driver.shape();
    }

    @Override
    public void change(Change change) {
        if (change instanceof Change.OfPages) {
            change.applyTo(this);
            return;
        }
        if (change instanceof Change.ShowOver over && over.overlay().level() == Overlay.Level.ALERT) {
            // Keys are opened only once something wants them, and never under the lock.
            keys();
        }
        lock.run(() -> changing(() -> {
            change.applyTo(this);
            if (change instanceof Change.Mode) {
                modes.put(change.getClass(), change);
            }
        }));
    }

    // What was asked for is kept even if the bus fails.
    private void changing(Runnable action) {
        Steps.runAll(action, this::keep, this::follow);
    }

    private void keep() {
        if (keeper != null) {
            keeper.keep();
        }
    }

    /** Brings the light into step with the layers, and tells the listeners. */
    private void follow() {
        darkness.follow(layers);
        driver.followDarkness();
        listeners.tell();
    }

    @Override
    public <R> R ask(Query<R> question) {
        return question.answer().apply(this);
    }

    @Override
    public void show(Framebuffer frame) {
        lock.enter();
        try {
            layers.replace(frame);
            resume();
        } finally {
            endFrame();
        }
    }

    @Override
    public void show(TextScreen screen) {
        lock.enter();
        try {
            layers.replace(screen);
            resume();
        } finally {
            endFrame();
        }
    }

    private void endFrame() {
        try {
            if (keeper != null) {
                keeper.keepFrame();
            }
        } finally {
            lock.leave();
        }
    }

    @Override
    public void update(Consumer<Drawing> edit) {
        lock.run(() -> {
            Drawing before = layers.picture();
            Drawing after = before.copy();
            edit.accept(after);
            change(new Change.Edit(before, after));
        });
    }

    /** Changes the layers. That starts a module which was powered down, as a row that only scrolls on does not. */
    void draw(Consumer<Compositor> drawing) {
        drawing.accept(layers);
        resume();
    }

    void drawOver(Overlay overlay, Drawing drawing) {
        boolean isScreen = overlay.level().compareTo(Overlay.Level.MESSAGE) < 0;
        if (!isScreen && !layers.has(overlay.id())) {
            darkness.noteUse();
        }
        layers.showOver(overlay, drawing);
        // A clock on a screen must not start a module whose supply is about to be cut.
        if (!isScreen) {
            resume();
        }
    }

    void dismiss() {
        layers.dismiss();
    }

    void resume() {
        if (driver.isPoweredDown()) {
            reset();
        }
    }

    void blankAndReset() {
        layers.assume(List.of(shape().blank()));
        reset();
    }

    private void reset() {
        driver.powerUp();
        layers.render();
    }

    public void showPagesOf(PageControl control) {
        pages = control;
    }

    PageControl pages() {
        return pages;
    }

    Screenshots screenshots() {
        return screenshots;
    }

    StateDriver driver() {
        return driver;
    }

    int shift() {
        return modes.get(Change.SetShift.class) instanceof Change.SetShift shift ? shift.cells() : 0;
    }

    /** Works on the layers under the lock. */
    public <T> T withLayers(Function<Compositor, T> work) {
        return lock.locked(() -> work.apply(layers));
    }

    /** Returns the layer of the menu that has the keys, or {@link Overlay#NONE}. */
    public long topMenu() {
        return withLayers(Compositor::topMenu);
    }

    public DisplayState state() {
        return withLayers(driver::state);
    }

    /** Writes a byte to the controller's RAM and returns what reads back. The picture is wrong until a repair. */
    public int echo(int value) {
        return driver.hardware.echo(value);
    }

    /** Adds a listener to every change, and returns what removes it. It runs under the lock, so it may only signal. */
    public Runnable onChange(Runnable listener) {
        return listeners.add(listener);
    }

    /** Has something run once the display is closed. */
    public void afterClose(Runnable action) {
        afterClose.add(action);
    }

    @Override
    public KeyHub keys() {
        return keys.hub();
    }

    @Override
    public Board board() {
        return driver.hardware.board();
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
        warnings.deliver();
    }

    private void warnNow(String message) {
        keys.keepView();
        handler.accept(message);
    }

    @Override
    public void awaitDone() throws InterruptedException {
        listeners.awaitWhile(this::isBusy);
    }

    private boolean isBusy() {
        if (!lock.enterIfOpen()) {
            return false;
        }
        try {
            return !layers.isStill() && !driver.options.isForServer;
        } finally {
            lock.leave();
        }
    }

    /** Closes it, and has another session carry on its layers, and its keys if they are open. */
    public void handOver(Function<Optional<KeyHub>, Session> successor) {
        List<Change> layered = new ArrayList<>();
        lock.run(() -> layers.forEachOverlay((overlay, drawing) -> layered.add(new Change.ShowOver(overlay, drawing))));
        Optional<KeyHub> open = keys.giveUp();
        close();
        layered.forEach(successor.apply(open)::change);
    }

    @Override
    public void close() {
        keys.close();
        if (lock.enterIfOpen()) {
            Steps.runAll(
                    this::keep,
                    () -> Optional.ofNullable(keeper).ifPresent(StateKeeper::stopTimer),
                    darkness::end,
                    driver::followDarkness,
                    () -> {
                        if (layers.close()) {
                            layers.render();
                        }
                    },
                    driver.hardware::close,
                    lock::close,
                    lock::leave,
                    listeners::tell,
                    keys::closeView,
                    () -> afterClose.forEach(Runnable::run));
        }
    }

    private final class GlassHost implements Compositor.Host {
        @Override
        public void flush(Drawing glass) {
            // First, so that no key which answers what is seen can come too soon.
            keys.giveTo(layers.keyOwner());
            try {
                driver.show(glass);
            } finally {
                follow();
            }
        }

        @Override
        public void inBackground(Runnable action) {
            // A virtual clock may run a timer from within a wait, halfway through this very thread's transfer.
            if (!warnings.isHeldBack()) {
                lock.inBackground(action);
            }
        }

        @Override
        public void ended(long overlay) {
            keys.layerEnded(overlay);
        }

        @Override
        public Lettering lettering() {
            return shape().lettering();
        }
    }
}
