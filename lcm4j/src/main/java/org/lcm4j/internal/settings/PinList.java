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
    private static final String NAME_PREFIX = "name:";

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
        String place = wire.place();
        int colon = place.lastIndexOf(':');
        if (place.equals("none")) {
            return Optional.empty();
        }
        if (place.regionMatches(true, 0, NAME_PREFIX, 0, NAME_PREFIX.length())) {
            return Optional.of(Pin.named(place.substring(NAME_PREFIX.length())));
        }
        if (Devices.isNumber(place.substring(colon + 1))) {
            int offset = Integer.parseInt(place.substring(colon + 1));
            return Optional.of(colon < 0 ? Pin.of(offset) : Pin.of(place.substring(0, colon), offset));
        }
        // A bare word is far more likely a slip than a line's name.
        if (colon < 0 && place.matches("\\p{Alpha}[\\w./-]*\\d[\\w./-]*")) {
            return Optional.of(Pin.named(place));
        }
        throw Quantities.refusal(
                place, "for " + wire.name() + " a number, CHIP:NUMBER, a line's name such as GPIO17, or none");
    }

    private static String join(Map<Signal, Wire> wires) {
        StringJoiner list = new StringJoiner(",");
        for (Wire wire : wires.values()) {
            list.add(wire.toString());
        }
        return list.toString();
    }
}
