package org.lcm4j.internal.session;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.claim.LockFiles;
import org.lcm4j.internal.lcd.OpenOptions;

/** Keeps a display's state in its lock, from one owner to the next, until the machine restarts. */
public final class StateStore implements Consumer<DisplayState> {
    private final LockFiles lock;
    private final String module;
    private String pins;
    private Stored last;

    /**
     * A state, and what it is true of.
     *
     * @param forServer what a server had before it said goodbye, as long as nothing has been changed since
     */
    private record Stored(
            String module,
            String pins,
            DisplayState state,
            @Nullable DisplayState forServer) {}

    /** Forgets what was true of another module, or of other pins. */
    public StateStore(LockFiles lock, OpenOptions options) {
        this.lock = lock;
        module = options.module.id();
        pins = pinsOf(options.wiring);
        Optional<Stored> found = read(lock).filter(stored -> module.equals(stored.module));
        last = found.filter(stored -> pins.equals(stored.pins))
                .orElse(new Stored(
                        module, "", found.map(stored -> stored.state.rewired()).orElse(DisplayState.NEW), null));
    }

    private static String pinsOf(Wiring wiring) {
        return wiring + " " + wiring.backpack() + wiring.backlightPwm() + wiring.isBacklightActiveLow();
    }

    /** Takes the state to be that of the module on other pins from now on. */
    public synchronized void rewire(Wiring wiring) {
        pins = pinsOf(wiring);
        accept(last.state);
    }

    private static Optional<Stored> read(LockFiles lock) {
        try {
            String line = lock.read();
            return line.isEmpty()
                    ? Optional.empty()
                    : Optional.of(SessionJson.GSON.fromJson(line, Stored.class))
                            .filter(stored -> Objects.nonNull(stored.state));
        } catch (RuntimeException nonsense) {
            return Optional.empty();
        }
    }

    /** Returns whether a display has been started in this boot, and not powered down. */
    public static boolean isRunning(LockFiles lock) {
        return read(lock)
                .filter(stored -> stored.state.power() == DisplayState.Power.ON)
                .isPresent();
    }

    public DisplayState state() {
        return last.state;
    }

    /** Returns the state that a server starts from. */
    public DisplayState stateForServer() {
        return Objects.requireNonNullElse(last.forServer, last.state);
    }

    @Override
    public synchronized void accept(DisplayState state) {
        if (!state.equals(last.state) || !pins.equals(last.pins)) {
            write(new Stored(module, pins, state, null));
        }
    }

    /** Keeps a state for the next server, beside what this one has left on the glass. */
    public void keepForServer(DisplayState state) {
        write(new Stored(module, pins, last.state, state));
    }

    private void write(Stored stored) {
        last = stored;
        try {
            lock.write(SessionJson.GSON.toJson(stored));
        } catch (HardwareException e) {
            // Any user can fill /run/lock, which must not keep the display from those who may drive it.
            Warnings.log(String.valueOf(e.getMessage()));
        }
    }
}
