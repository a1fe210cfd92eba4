package org.lcm4j.internal.settings;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.Spelling;

/** The value of {@code pins}: signals and where they are, such as {@code a0=25,cs=gpiochip2:3,rw=none}. */
public final class PinList {
    private final Map<Signal, Wire> wires;

    private PinList(Map<Signal, Wire> wires) {
        this.wires = wires;
    }

    /** One signal under the name that the user gave it, and where it is. */
    record Wire(String name, String place, Optional<Pin> pin) {
        @Override
        public String toString() {
            return name + "=" + place;
        }
    }

    /** Returns an earlier list with this one laid over it. */
    PinList over(PinList earlier) {
        Map<Signal, Wire> merged = earlier.wires();
        merged.putAll(wires);
        return new PinList(merged);
    }

    Map<Signal, Wire> wires() {
        return new EnumMap<>(wires);
    }

    Wiring applyTo(Wiring wiring) {
        Wiring result = wiring;
        for (Map.Entry<Signal, Wire> wire : wires.entrySet()) {
            Optional<Pin> pin = wire.getValue().pin();
            result = pin.isPresent() ? result.withPin(wire.getKey(), pin.get()) : result.without(wire.getKey());
        }
        return result;
    }

    static PinList parse(String text) {
        Map<Signal, Wire> wires = new EnumMap<>(Signal.class);
        for (String item : text.split(",", -1)) {
            if (item.isBlank()) {
                continue;
            }
            int equals = item.indexOf('=');
            if (equals < 0) {
                throw Quantities.refusal(item.strip(), "a signal and its pin, such as a0=25");
            }
            String name = item.substring(0, equals).strip().toLowerCase(Locale.ROOT);
            String place = item.substring(equals + 1).strip();
            Signal signal = signal(name);
            Wire wire = place.equalsIgnoreCase("none")
                    ? new Wire(name, "none", Optional.empty())
                    : new Wire(name, place, Optional.of(Pin.parse(place)));
            Wire other = wires.put(signal, wire);
            if (other != null) {
                throw new IllegalArgumentException(other + " and " + wire + " are the same signal; keep one");
            }
        }
        if (wires.isEmpty()) {
            throw Quantities.refusal(text, "a signal and its pin, such as a0=25");
        }
        return new PinList(wires);
    }

    static Signal signal(String name) {
        Map<String, Signal> known = new LinkedHashMap<>();
        for (Signal signal : Signal.values()) {
            known.put(signal.nameOn(BusKind.PARALLEL_8080), signal);
            known.put(signal.nameOn(BusKind.FOUR_BIT), signal);
        }
        Signal signal = known.get(name.toLowerCase(Locale.ROOT));
        if (signal == null) {
            throw new IllegalArgumentException("there is no signal " + Spelling.quote(name)
                    + "; use a0 or rs, reset, cs, wr or rw, rd or e, d0 to d7, scl, si or backlight");
        }
        return signal;
    }

    @Override
    public String toString() {
        return wires.values().stream().map(Wire::toString).collect(Collectors.joining(","));
    }
}
