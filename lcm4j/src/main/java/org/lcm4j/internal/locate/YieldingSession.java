package org.lcm4j.internal.locate;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.claim.LockFiles;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.socket.Greeting;

/** A command's session on the pins, until a server asks for them. The command then carries on through that server. */
final class YieldingSession implements Session {
    static final Duration PERIOD = Duration.ofMillis(250);

    private final ReadWriteLock switching = new ReentrantReadWriteLock(true);
    private final Clock.Repetition watch;
    private volatile Session current;

    YieldingSession(LocalSession local, LockFiles lock, DisplayLocator locator) {
        current = local;
        watch = Clock.system().every(PERIOD, () -> {
            if (lock.isHeld(LockFiles.Role.SERVER)) {
                giveWay(local, locator);
            } else if (lock.isHeld(LockFiles.Role.DISMISSER)) {
                local.change(Change.Action.DISMISS);
            }
        });
    }

    private void giveWay(LocalSession local, DisplayLocator locator) {
        Greeting expected = new Greeting(
                locator.name(), Map.of(Setting.MODULE.toString(), local.module().id()), local.shape(), List.of());
        switching.writeLock().lock();
        try {
            local.handOver(keys -> {
                current = locator.follow(expected, keys).connect(Optional.empty());
                awaitServer();
                return current;
            });
        } catch (IllegalStateException | HardwareException endedOrAlone) {
            // A session with no server goes on looking for one.
            return;
        } finally {
            watch.cancel();
            switching.writeLock().unlock();
        }
    }

    private void awaitServer() {
        try {
            current.awaitDone();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private <T> T use(Function<Session, T> call) {
        switching.readLock().lock();
        try {
            return call.apply(current);
        } finally {
            switching.readLock().unlock();
        }
    }

    @Override
    public LcdModule module() {
        return current.module();
    }

    @Override
    public DisplayShape shape() {
        return current.shape();
    }

    @Override
    public void change(Change change) {
        use(session -> {
            session.change(change);
            return session;
        });
    }

    @Override
    public <R> R ask(Query<R> question) {
        return use(session -> session.ask(question));
    }

    @Override
    public void update(Consumer<Drawing> edit) {
        use(session -> {
            session.update(edit);
            return session;
        });
    }

    @Override
    public KeyHub keys() {
        return use(Session::keys);
    }

    @Override
    public Board board() {
        return use(Session::board);
    }

    @Override
    public void warn(String message) {
        current.warn(message);
    }

    @Override
    public void awaitDone() throws InterruptedException {
        current.awaitDone();
        // That also ends when the pins are given up.
        use(Function.identity()).awaitDone();
    }

    @Override
    public void close() {
        watch.cancel();
        current.close();
    }
}
