package org.lcm4j.sim;

import java.time.Duration;
import java.util.Objects;
import org.lcm4j.sim.internal.chip.Monitor;

/**
 * Something that a datasheet forbids.
 *
 * @param at when it happened, counted from power-up
 * @param kind what sort of rule was broken
 * @param symbol the datasheet's name for the quantity or signal, such as {@code tCYC8}
 * @param message what was seen, and what is required
 */
public record Violation(Duration at, Kind kind, String symbol, String message) {
    /** The sorts of rule. */
    public enum Kind {
        /** A pulse, set-up, hold or wait was too short, or a step came too late. */
        TIMING,
        /** The controller was still executing, so the access was lost. */
        BUSY,
        /** Board and module drove the data lines at once. */
        CONTENTION,
        /** A command, address or sequence whose effect the datasheet does not define. */
        UNDEFINED,
        /** A voltage past its limit, in the module or into the board. */
        OVER_VOLTAGE
    }

    /** Refuses null. */
    public Violation {
        Objects.requireNonNull(at, "at");
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(symbol, "symbol");
        Objects.requireNonNull(message, "message");
    }

    /** Returns whether it depends on when things happened, and so means nothing in a trace whose times are not true. */
    public boolean isTiming() {
        return kind == Kind.TIMING || kind == Kind.BUSY;
    }

    @Override
    public String toString() {
        return symbol + ": " + message + " (at " + at.toNanos() + " ns)";
    }

    static Violation of(Monitor.BrokenRule rule) {
        return new Violation(
                Duration.ofNanos(rule.nanos()), Kind.valueOf(rule.kind().name()), rule.symbol(), rule.message());
    }
}
