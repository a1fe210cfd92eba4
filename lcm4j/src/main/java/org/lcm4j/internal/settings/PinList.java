package org.lcm4j.internal.settings;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.Spelling;

/** The value of {@code pins}: signals and where they are, such as {@code a0=25,cs=gpiochip2:3,rw=none}. */
final class PinList {

    private PinList() {}

    /** One signal under the name that the user gave it, and where it is. */
    record Wire(String name, String place) {
        @Override
        public String toString() {
            return name + "=" + place;
        }
    }

    static String clean(String text) {
        return join(parse(text));
    }

    /** Returns the earlier list with the later one laid over it. */
    static String merge(String earlier, String later) {
        Map<Signal, Wire> wires = parse(earlier);
        wires.putAll(parse(later));
        return join(wires);
    }

    static Wiring apply(Wiring wiring, String text) {
        Wiring result = wiring;
        for (Map.Entry<Signal, Wire> wire : parse(text).entrySet()) {
            Optional<Pin> pin = pin(wire.getValue());
            result = pin.isPresent() ? result.withPin(wire.getKey(), pin.get()) : result.without(wire.getKey());
        }
        return result;
    }

    static Map<Signal, Wire> parse(String text) {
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
            Wire wire = new Wire(name, place.equalsIgnoreCase("none") ? "none" : place);
            Signal signal = signal(name);
            pin(wire);
            Wire other = wires.put(signal, wire);
            if (other != null) {
                throw new IllegalArgumentException(other + " and " + wire + " are the same signal; keep one");
            }
        }
        if (wires.isEmpty()) {
            throw Quantities.refusal(text, "a signal and its pin, such as a0=25");
        }
        return wires;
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

    private static Optional<Pin> pin(Wire wire) {
        return wire.place().equals("none") ? Optional.empty() : Optional.of(Pin.parse(wire.place()));
    }

    private static String join(Map<Signal, Wire> wires) {
        StringJoiner list = new StringJoiner(",");
        for (Wire wire : wires.values()) {
            list.add(wire.toString());
        }
        return list.toString();
    }
}
