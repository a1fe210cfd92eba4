package org.lcm4j.cli.setup.doctor;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** What came back when a one and then a zero walked over the data lines, and the single fault that explains it. */
final class DataLines {

    private static final int LINES = 8;
    private static final int HIGH_HALF = 4;

    private final Wiring wiring;
    private final int lowest;
    private final Map<Integer, Integer> echoes = new LinkedHashMap<>();

    DataLines(Wiring wiring, IntUnaryOperator echo) {
        this.wiring = wiring;
        lowest = wiring.pin(Signal.D0).isPresent() ? 0 : HIGH_HALF;
        for (int line = lowest; line < LINES; line++) {
            echoes.put(1 << line, echo.applyAsInt(1 << line));
            echoes.put(0xFF ^ 1 << line, echo.applyAsInt(0xFF ^ 1 << line));
        }
    }

    boolean areIntact() {
        return fits(lowest, value -> value);
    }

    /** Returns the fault, if one alone accounts for every echo. */
    Optional<Finding> fault() {
        if (areIntact()) {
            return Optional.empty();
        }
        // A garbled function set narrows a character controller to D4-D7, and its other lines then tell nothing.
        return faultFrom(lowest)
                .or(() -> lowest == 0 && !wiring.bus().isGraphic() ? faultFrom(HIGH_HALF) : Optional.empty());
    }

    /** Returns what can be said of the lines, whether they are intact, or faulty in a known or an unknown way. */
    Finding finding() {
        if (areIntact()) {
            return Aspect.DATA_LINES.ok("D" + lowest + " to D7 each carry a 0 and a 1, there and back");
        }
        return fault().orElseGet(this::unexplained);
    }

    private Optional<Finding> faultFrom(int first) {
        for (int line = first; line < LINES; line++) {
            int bit = 1 << line;
            if (fits(first, value -> value & ~bit)) {
                return found(name(line) + " is stuck low", "look for a break in its wire, or a short to ground");
            }
            if (fits(first, value -> value | bit)) {
                return found(name(line) + " is stuck high", "look for a break in its wire, or a short to the supply");
            }
            for (int other = line + 1; other < LINES; other++) {
                if (areJoined(first, bit | 1 << other)) {
                    return found(
                            name(line) + " and " + name(other) + " are shorted together",
                            "look for a solder bridge or a stray strand between them");
                }
            }
        }
        return Optional.empty();
    }

    /** Where two outputs fight, either level may win. */
    private boolean areJoined(int first, int pair) {
        return fits(first, value -> (value & pair) == pair ? value : value & ~pair)
                || fits(first, value -> (value & pair) == 0 ? value : value | pair);
    }

    private boolean fits(int first, IntUnaryOperator fault) {
        return echoes.entrySet().stream()
                .allMatch(echo -> fault.applyAsInt(echo.getKey()) >> first == echo.getValue() >> first);
    }

    private Finding unexplained() {
        if (new HashSet<>(echoes.values()).size() == 1) {
            return Aspect.DATA_LINES.problem(
                    "the module does not answer: whatever is written, the same byte reads back",
                    "check " + wiresToCheck(wiring, signal -> !isData(signal)));
        }
        int wrong = echoes.entrySet().stream()
                .mapToInt(echo -> echo.getKey() ^ echo.getValue())
                .reduce(0, (one, other) -> one | other);
        List<String> names = IntStream.range(lowest, LINES)
                .filter(line -> (wrong >> line & 1) != 0)
                .mapToObj(this::name)
                .toList();
        return Aspect.DATA_LINES.problem(
                "wrong bits read back on " + String.join(", ", names) + ", and no single fault explains them",
                "switch off, check those wires and the ground, and keep all wires short");
    }

    private static Optional<Finding> found(String fault, String remedy) {
        return Optional.of(Aspect.DATA_LINES.problem(fault, "switch off, and " + remedy));
    }

    private String name(int line) {
        return "D" + line + " (pin " + wiring.pin(Signal.valueOf("D" + line)).orElseThrow() + ")";
    }

    /** Returns the supply, the straps and those of the wiring's signals that are suspect, as a list in words. */
    static String wiresToCheck(Wiring wiring, Predicate<Signal> suspect) {
        if (wiring.backpack().isPresent()) {
            return "the supply, the solder joints and the level shifter"
                    + (wiring.pins().isEmpty()
                            ? ""
                            : ", and whether the backpack is another kind (set backpack) or has its bits in another order (set pins)");
        }
        StringJoiner wires = new StringJoiner(", ");
        wiring.pins().forEach((signal, pin) -> {
            if (signal != Signal.BACKLIGHT && suspect.test(signal)) {
                wires.add(signal.nameOn(wiring.bus()) + "=" + pin);
            }
        });
        if (wiring.usesSpiDevice()) {
            wires.add("SPI's clock, data and chip select");
        }
        return "the module's supply and ground; the wires " + wires + "; and the straps that 'lcmctl wiring' lists";
    }

    private static boolean isData(Signal signal) {
        return signal.compareTo(Signal.D0) >= 0 && signal.compareTo(Signal.D7) <= 0;
    }
}
