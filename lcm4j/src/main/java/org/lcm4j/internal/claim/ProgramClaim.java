package org.lcm4j.internal.claim;

import java.nio.file.Path;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.Steps;

/** Keeps servers and commands off a display that a program has opened by itself, and the other way round. */
public final class ProgramClaim {
    private static final long PATIENCE_NANOS = 2_000_000_000L;

    private ProgramClaim() {}

    /**
     * Claims a display, and returns what gives it back. Waits only for a short command. A program that may make no lock
     * still goes on, unless the display has a server.
     *
     * @throws HardwareException if another has the display
     */
    public static Runnable take(RuntimePaths paths, Wiring wiring) {
        String display = RuntimePaths.REAL + RuntimePaths.nameOf(wiring);
        LockFiles lock = paths.lockIfAllowed(display);
        try {
            long start = System.nanoTime();
            for (PollingWait wait = new PollingWait(null); !lock.tryTake(LockFiles.Role.OWNER); wait.pause()) {
                refuseIfHeld(lock);
                if (lock.isHeld(LockFiles.Role.SERVER)) {
                    throw served(lock.owner());
                }
                if (System.nanoTime() - start > PATIENCE_NANOS) {
                    throw new HardwareException(
                            "a command or a program (" + lock.owner() + ") has this display; let it end,"
                                    + " or run 'lcmctl serve' and share the display through Lcm.connect");
                }
            }
            for (Path socket : paths.sockets(display + ".")) {
                if (UnixSockets.mayBeLive(socket)) {
                    throw served("at " + UserFiles.name(socket));
                }
            }
            lock.tryTake(LockFiles.Role.PROGRAM);
            // The program will change whatever earlier commands have left.
            lock.write("");
            return lock::close;
        } catch (RuntimeException e) {
            throw Steps.after(e, lock::close);
        }
    }

    private static HardwareException served(String where) {
        return new HardwareException(
                "'lcmctl serve' (" + where + ") has this display; stop it, or share the display through Lcm.connect");
    }

    public static void refuseIfHeld(LockFiles lock) {
        if (lock.isHeld(LockFiles.Role.PROGRAM)) {
            throw new HardwareException("a program (" + lock.owner() + ") has this display open; close it there first,"
                    + " or run 'lcmctl serve' and have the program use Lcm.connect");
        }
    }
}
