package org.lcm4j.internal.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.header.PiHeader;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.keys.KeyWiring;
import org.lcm4j.keys.Key;

/** The value of {@code pins}: signals and where they are, such as {@code a0=25,cs=gpiochip2:3,rw=none}. */
public final class PinList {
    private static final List<String> BUTTONS = List.of("up", "down", "left", "right", "enter", "escape", "menu");

    // What boards and tutorials print for each signal, besides its own names.
    private static final Map<Signal, List<String>> OTHER_NAMES = Map.of(
            Signal.A0, List.of("dc", "cd", "di", "ao"),
            Signal.RESET, List.of("rst", "res", "rse", "resb", "rstb"),
            Signal.CS, List.of("ce", "ss", "cs0", "cs1", "csb", "cs1b", "en2"),
            Signal.E, List.of("en", "enable", "e1", "en1"),
            Signal.SCL, List.of("sck", "sclk", "clk"),
            Signal.SI, List.of("sda", "sdi", "sid", "din", "mosi"),
            Signal.BACKLIGHT, List.of("bl", "blk", "led", "light", "lite"));

    private final Map<Signal, Wire> wires;

    /** One signal under the name that the user gave it, and where it is. */
    record Wire(String name, String place, Optional<Pin> pin) {
        @Override
        public String toString() {
            return name + "=" + place;
        }
    }

    private PinList(Map<Signal, Wire> wires) {
        this.wires = wires;
    }

    static PinList parse(String text) {
        Map<Signal, Wire> wires = new EnumMap<>(Signal.class);
        for (Wire wire : wires(text, "a signal and its pin, such as a0=25")) {
            Wire other = wires.put(signal(wire.name), wire);
            if (other != null) {
                throw new IllegalArgumentException(other + " and " + wire + " are the same signal; keep one");
            }
        }
        return new PinList(wires);
    }

    /** Reads the value of {@code buttons}. */
    static Map<Key, KeyWiring.ButtonWire> buttons(String text) {
        Map<Key, KeyWiring.ButtonWire> buttons = new LinkedHashMap<>();
        String expected = "a key and its pin, such as up=20";
        if (text.replace(',', ' ').isBlank()) {
            throw Quantities.refusal(text, expected);
        }
        for (String item :
                Stream.of(text.split(",", -1)).filter(item -> !item.isBlank()).toList()) {
            Wire wire = wires(item.replaceFirst("(?i):\\s*(high|low)\\s*$", ""), expected)
                    .get(0);
            Pull pull = item.matches("(?i).*:\\s*high\\s*") ? Pull.DOWN : Pull.UP;
            String key = switch (wire.name) {
                case "ok", "select" -> "enter";
                case "esc", "back" -> "escape";
                default -> wire.name;
            };
            if (!BUTTONS.contains(key)) {
                throw new IllegalArgumentException("there is no button " + Spelling.quote(key) + "; "
                        + Spelling.hint(key, BUTTONS) + "the names are " + String.join(", ", BUTTONS));
            }
            if (wire.pin.isPresent()
                    && buttons.put(Key.named(key), new KeyWiring.ButtonWire(wire.pin.get(), pull)) != null) {
                throw new IllegalArgumentException(key + " is given twice; keep one");
            }
        }
        return Collections.unmodifiableMap(buttons);
    }

    /** Reads the value of {@code encoder}. */
    static List<Pin> encoder(String text) {
        String[] pins = text.split(",", -1);
        if (pins.length != 2) {
            throw Quantities.refusal(text, "the knob's two pins, such as 17,27");
        }
        return List.of(pin(pins[0].strip()), pin(pins[1].strip()));
    }

    private static List<Wire> wires(String text, String expected) {
        List<Wire> wires = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            int equals = item.indexOf('=');
            if (equals >= 0) {
                String name = item.substring(0, equals).strip().toLowerCase(Locale.ROOT);
                String place = item.substring(equals + 1).strip();
                wires.add(
                        place.equalsIgnoreCase("none")
                                ? new Wire(name, "none", Optional.empty())
                                : new Wire(name, place, Optional.of(pin(place))));
            } else if (!item.isBlank()) {
                throw Quantities.refusal(item.strip(), expected);
            }
        }
        if (wires.isEmpty()) {
            throw Quantities.refusal(text, expected);
        }
        return wires;
    }

    static Signal signal(String name) {
        Map<String, Signal> known = new LinkedHashMap<>();
        for (Signal signal : Signal.values()) {
            known.put(signal.nameOn(BusKind.PARALLEL_8080), signal);
            known.put(signal.nameOn(BusKind.FOUR_BIT), signal);
            OTHER_NAMES.getOrDefault(signal, List.of()).forEach(other -> known.put(other, signal));
        }
        String bare = Spelling.bare(name).replaceFirst("^(lcd|pin)", "").replaceFirst("^(db|data)(?=\\d)", "d");
        Signal signal = known.get(bare);
        if (signal == null) {
            throw new IllegalArgumentException("there is no signal " + Spelling.quote(name) + "; "
                    + (bare.length() > 2 ? Spelling.hint(bare, known.keySet()) : "")
                    + "use a0 or rs, reset, cs, wr or rw, rd or e, e2, d0 to d7, scl, si or backlight");
        }
        return signal;
    }

    /** Reads a pin in any of a Raspberry Pi's three numberings, or as {@link Pin#parse} does. */
    private static Pin pin(String place) {
        Matcher numbered = Pattern.compile(
                        "(?i)(bcm|gpio(?= )|header|board|physical|phys|j8(?=:)|pin(?= )|wiringpi|wpi)[ :_-]*(\\d{1,3})")
                .matcher(place);
        if (!numbered.matches()) {
            return Pin.parse(place);
        }
        int number = Integer.parseInt(numbered.group(2));
        OptionalInt bcm = switch (numbered.group(1).toLowerCase(Locale.ROOT)) {
            case "bcm", "gpio" -> OptionalInt.of(number);
            case "wiringpi", "wpi" -> PiHeader.bcmOfWiringPi(number);
            default -> PiHeader.bcmAt(number);
        };
        return Pin.of(bcm.orElseThrow(() -> new IllegalArgumentException(Spelling.quote(place)
                + " is not a GPIO of a Raspberry Pi's header; 'lcmctl wiring' shows the usual pins")));
    }

    /** Reads a backpack's bit as its chip's datasheet names it, such as P3, GP3 or GPB7. */
    private static Pin bit(String place) {
        Matcher named = Pattern.compile("(?i)(?:g?p)?([ab]?)([0-7])").matcher(place);
        if (named.matches()) {
            return Pin.of((named.group(1).equalsIgnoreCase("b") ? 8 : 0) + Integer.parseInt(named.group(2)));
        }
        return Decimals.isWhole(place) ? Pin.parse(place) : Pin.named(place);
    }

    /** Returns an earlier list with this one laid over it. */
    PinList over(PinList earlier) {
        Map<Signal, Wire> merged = earlier.bySignal();
        merged.putAll(wires);
        return new PinList(merged);
    }

    Map<Signal, Wire> bySignal() {
        return new EnumMap<>(wires);
    }

    Wiring applyTo(Wiring wiring) {
        Wiring result = wiring;
        for (Map.Entry<Signal, Wire> entry : wires.entrySet()) {
            Wire wire = entry.getValue();
            result = wire.pin.isEmpty()
                    ? result.without(entry.getKey())
                    : result.withPin(entry.getKey(), wiring.backpack().isPresent() ? bit(wire.place) : wire.pin.get());
        }
        return result;
    }

    @Override
    public String toString() {
        return wires.values().stream().map(Wire::toString).collect(Collectors.joining(","));
    }
}
