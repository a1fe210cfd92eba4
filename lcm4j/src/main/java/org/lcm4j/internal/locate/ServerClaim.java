package org.lcm4j.internal.locate;

import java.io.Closeable;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Settings;
import org.lcm4j.internal.claim.LockFiles;
import org.lcm4j.internal.lcd.OpenOptions;
import org.lcm4j.internal.session.DisplayState;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.StateStore;
import org.lcm4j.internal.settings.Setting;

/** A display that a server has claimed: where its clients find it, and the state that it takes over and leaves. */
public final class ServerClaim implements Closeable {
    private final LockFiles lock;
    private final Supplier<ServerSocketChannel> listener;
    private final Consumer<String> warnings;
    private @Nullable StateStore store;

    ServerClaim(LockFiles lock, Supplier<ServerSocketChannel> listener, Consumer<String> warnings) {
        this.lock = lock;
        this.listener = listener;
        this.warnings = warnings;
    }

    /** Listens where the display's clients will look. */
    public ServerSocketChannel listen() {
        return listener.get();
    }

    /** Tells commands that the socket answers, and returns what takes that back. */
    public Closeable announce() {
        lock.takeOnceFree(LockFiles.Role.LISTENER);
        return () -> lock.release(LockFiles.Role.LISTENER);
    }

    /** Opens the display in the state that the last command or server left. */
    public LocalSession open(Settings settings, Function<Settings, LcdBuilder<?, ?>> builders) {
        OpenOptions options = options(settings, builders);
        store = new StateStore(lock, options);
        return LocalSession.open(options, store.stateForServer(), store);
    }

    /** Opens it again under edited settings. If that fails, the old ones stay. */
    public void reopen(LocalSession session, Settings next, Function<Settings, LcdBuilder<?, ?>> builders) {
        session.reopen(options(next, builders), Setting.IDLE.in(next).orElse(Duration.ZERO));
        Objects.requireNonNull(store).rewire(next.wiring());
    }

    private OpenOptions options(Settings settings, Function<Settings, LcdBuilder<?, ?>> builders) {
        OpenOptions options = new DisplayLocator(settings, warnings).options(builders);
        options.isForServer = true;
        return options;
    }

    /** Closes the session after a goodbye, which the next server does not take for the picture. */
    public void leave(LocalSession session, Runnable goodbye) {
        DisplayState before = session.state();
        goodbye.run();
        session.close();
        Objects.requireNonNull(store).keepForServer(before);
    }

    @Override
    public void close() {
        lock.close();
    }
}
