package org.lcm4j.internal.locate;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.claim.LockFiles;
import org.lcm4j.internal.claim.RuntimePaths;
import org.lcm4j.internal.socket.RemoteLcd;

/**
 * The right to use a display, from a {@link DisplayLocator}: through its server if it has one, and otherwise on its pins,
 * while every other command waits. It ends with {@link #close} or with the process. Not thread-safe.
 */
public final class DisplayClaim implements AutoCloseable {
    /** Where a server is to listen, and as which display. */
    public record Address(String display, Path socket, RuntimePaths paths) {}

    private final @Nullable RemoteLcd server;
    private final @Nullable LockFiles lock;
    private final @Nullable Address address;
    private @Nullable Map<String, String> values;

    DisplayClaim(RemoteLcd server) {
        this.server = server;
        this.lock = null;
        this.address = null;
    }

    DisplayClaim(LockFiles lock, @Nullable Address address) {
        this.server = null;
        this.lock = lock;
        this.address = address;
    }

    /** Returns the display as its server offers it. If this is empty, the caller opens the display itself. */
    public Optional<RemoteLcd> server() {
        return Optional.ofNullable(server);
    }

    /** Returns what a command has remembered since the machine started. Only those who may drive the display can change it. */
    public Optional<String> recall(String key) {
        return Optional.ofNullable(values().get(key));
    }

    /** Keeps one line of text until the machine restarts. All of a display's keys and values share 4 KiB. */
    public void remember(String key, String value) {
        store(key, value);
    }

    public void forget(String key) {
        store(key, null);
    }

    private void store(String key, @Nullable String value) {
        Map<String, String> next = new TreeMap<>(values());
        next.compute(key, (same, old) -> value);
        if (!next.equals(values)) {
            try {
                lock().write(next);
            } catch (HardwareException e) {
                // Any user can fill /run/lock, which must not keep the display from those who may drive it.
                Warnings.log(String.valueOf(e.getMessage()));
            }
            values = next;
        }
    }

    private Map<String, String> values() {
        if (values == null) {
            values = lock().read();
        }
        return values;
    }

    public LockFiles lock() {
        if (lock == null) {
            throw new IllegalStateException("this display belongs to its server");
        }
        return lock;
    }

    public Address address() {
        if (address == null) {
            throw new IllegalArgumentException("a server needs a claim from DisplayLocator.claimToServe");
        }
        return address;
    }

    /** Lets the next command have the display. Close a display that was opened under this claim first. */
    @Override
    public void close() {
        if (server != null) {
            server.close();
        }
        if (lock != null) {
            lock.close();
        }
    }
}
