package org.lcm4j.internal.lcd;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.linux.LinuxBoard;
import org.lcm4j.pi4j.Pi4jBoard;

/**
 * A display's GPIO lines, of which it may share some with other displays of this process: A0, /RES, data lines, and
 * whatever else its own chip select or strobe makes harmless. Displays that share lines share one lock too.
 */
final class SharedLines implements Lines {
    // The kernel gives a line to one holder in the whole process, so there can be only one list of who has which.
    private static final Set<SharedLines> OPEN = Collections.newSetFromMap(new WeakHashMap<>());
    private static final long SETTLE_NANOS = 1_000;

    private final Board board;
    private final Wiring wiring;
    private final List<Claim> claims = new ArrayList<>();
    private final ReentrantLock mutex;
    private List<Pin> pins = List.of();
    private int levels;
    private @Nullable Claim own;
    private volatile boolean shared;

    /** One request for lines, which is given back when the last display that uses any of them closes. */
    private static final class Claim {
        final Lines lines;
        final List<Pin> pins;
        int users = 1;

        @Nullable
        SharedLines lastUser;

        Runnable afterClose = () -> {};

        Claim(Lines lines, List<Pin> pins) {
            this.lines = lines;
            this.pins = pins;
        }
    }

    SharedLines(Board board, Wiring wiring) {
        this.board = board;
        this.wiring = wiring;
        synchronized (OPEN) {
            List<SharedLines> neighbours = neighbours();
            // Fair, so that a thread that draws flat out cannot starve the refresh.
            mutex = neighbours.isEmpty() ? new ReentrantLock(true) : neighbours.get(0).mutex;
        }
    }

    /** Returns the displays that hold any of these pins; none unless all can share, so that the board refuses them. */
    private List<SharedLines> neighbours() {
        List<SharedLines> found = new ArrayList<>();
        for (SharedLines other : OPEN) {
            if (isOnSameHardware(other.board) && other.holdsAny(wiring.pins().values())) {
                if (!canShareWith(other.wiring)
                        || (!found.isEmpty() && !found.get(0).mutex.equals(other.mutex))) {
                    return List.of();
                }
                found.add(other);
            }
        }
        return found;
    }

    private boolean isOnSameHardware(Board other) {
        return board.equals(other) || (isRealPi(board) && isRealPi(other));
    }

    private static boolean isRealPi(Board board) {
        return board.isRaspberryPi() && (board instanceof LinuxBoard || board instanceof Pi4jBoard);
    }

    private boolean holdsAny(Collection<Pin> wanted) {
        return claims.stream().anyMatch(claim -> !Collections.disjoint(claim.pins, wanted));
    }

    private boolean canShareWith(Wiring other) {
        boolean sameDevice = wiring.usesSpiDevice()
                && other.usesSpiDevice()
                && wiring.spiBus() == other.spiBus()
                && wiring.spiChipSelect() == other.spiChipSelect();
        return !sameDevice && leaves(wiring, other) && leaves(other, wiring);
    }

    /** Returns whether one wiring keeps off the lines that select the other's module, and resets only with its reset. */
    private static boolean leaves(Wiring one, Wiring other) {
        boolean hasSelect = other.bus().isGraphic() && other.pin(Signal.CS).isPresent();
        return other.pins().entrySet().stream()
                .filter(wire -> one.pins().containsValue(wire.getValue()))
                .allMatch(wire -> switch (wire.getKey()) {
                    case CS, BACKLIGHT -> false;
                    case RESET -> one.pin(Signal.RESET).equals(other.pin(Signal.RESET));
                    case RD -> hasSelect;
                    case WR -> hasSelect || other.bus() != BusKind.PARALLEL_8080;
                    default -> true;
                });
    }

    /** Returns a board for opening the bus, which claims its lines, in one request, through this. */
    Board asBoard() {
        return new PinlessBoard(board.clock()) {
            @Override
            public Lines lines(List<Pin> wanted, int idle) {
                claim(wanted, idle);
                return SharedLines.this;
            }

            @Override
            public Port spi(int bus, int chipSelect, int hertz) {
                return board.spi(bus, chipSelect, hertz);
            }
        };
    }

    private void claim(List<Pin> wanted, int idle) {
        pins = List.copyOf(wanted);
        levels = idle;
        synchronized (OPEN) {
            List<SharedLines> neighbours = neighbours().stream()
                    .filter(other -> other.mutex.equals(mutex))
                    .toList();
            List<Claim> held = neighbours.stream()
                    .flatMap(other -> other.claims.stream())
                    .distinct()
                    .filter(claim -> !Collections.disjoint(claim.pins, pins))
                    .toList();
            List<Pin> free = new ArrayList<>(pins);
            held.forEach(claim -> free.removeAll(claim.pins));
            if (!free.isEmpty() || held.isEmpty()) {
                own = new Claim(board.lines(free, move(idle, pins, free)), free);
                claims.add(own);
            }
            held.forEach(claim -> claim.users++);
            claims.addAll(held);
            neighbours.forEach(other -> other.shared = true);
            shared = !held.isEmpty();
            OPEN.add(this);
        }
    }

    /** Returns the same pins' bits, numbered as another list numbers them. */
    private static int move(int bits, List<Pin> from, List<Pin> to) {
        int moved = 0;
        for (int i = 0; i < from.size(); i++) {
            int place = (bits >> i & 1) == 0 ? -1 : to.indexOf(from.get(i));
            moved |= place < 0 ? 0 : 1 << place;
        }
        return moved;
    }

    ReentrantLock mutex() {
        return mutex;
    }

    /** Returns whether a pulse on /RES would wipe another display's picture. */
    boolean isResetShared() {
        Optional<Pin> reset = wiring.pin(Signal.RESET);
        synchronized (OPEN) {
            return shared
                    && reset.isPresent()
                    && OPEN.stream()
                            .anyMatch(other -> !other.equals(this)
                                    && other.mutex.equals(mutex)
                                    && other.pins.contains(reset.get()));
        }
    }

    /** Puts back the levels that this display's bus believes its lines to have. The caller holds the lock. */
    void takeTurn() {
        for (int i = 0; shared && i < claims.size(); i++) {
            Claim claim = claims.get(i);
            if (!equals(claim.lastUser)) {
                // A shared /RES stays high, even for a display that was powered down before it had a neighbour.
                levels |= isResetShared()
                        ? 1 << pins.indexOf(wiring.pin(Signal.RESET).orElseThrow())
                        : 0;
                claim.lastUser = null;
                settle();
                claim.lines.write(move(-1, pins, claim.pins), move(levels, pins, claim.pins));
                claim.lastUser = this;
                settle();
            }
        }
    }

    // Covers the hold time of the display before, and the set-up time of this one.
    private void settle() {
        board.clock().waitUntil(board.clock().nanos() + SETTLE_NANOS);
    }

    @Override
    public void write(int mask, int wanted) {
        levels = (levels & ~mask) | (wanted & mask);
        if (own != null && claims.size() == 1) {
            own.lines.write(mask, wanted);
            return;
        }
        for (int i = 0; i < claims.size(); i++) {
            Claim claim = claims.get(i);
            int there = move(mask, pins, claim.pins);
            if (there != 0) {
                claim.lines.write(there, move(wanted, pins, claim.pins));
            }
        }
    }

    @Override
    public void makeInputs(int mask) {
        claims.forEach(claim -> claim.lines.makeInputs(move(mask, pins, claim.pins)));
    }

    @Override
    public void makeOutputs(int mask, int wanted) {
        levels = (levels & ~mask) | (wanted & mask);
        claims.forEach(claim -> claim.lines.makeOutputs(move(mask, pins, claim.pins), move(wanted, pins, claim.pins)));
    }

    @Override
    public int read(int mask) {
        int found = 0;
        for (Claim claim : claims) {
            int there = move(mask, pins, claim.pins);
            found |= there == 0 ? 0 : move(claim.lines.read(there), claim.pins, pins);
        }
        return found;
    }

    @Override
    public void close() {
        synchronized (OPEN) {
            if (OPEN.remove(this)) {
                for (Claim claim : claims) {
                    if (--claim.users == 0) {
                        claim.lines.close();
                        claim.afterClose.run();
                    }
                }
            }
        }
    }

    /** Releases the board now, or once no other display needs the lines that were claimed from it. */
    void whenUnused(Runnable release) {
        synchronized (OPEN) {
            if (own != null && own.users > 0) {
                own.afterClose = release;
                return;
            }
        }
        release.run();
    }
}
