package org.lcm4j.internal.keys;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.keys.Key;

/**
 * The keys that settings name.
 *
 * @param encoder a knob's pins A and B, or none
 * @param encoderSteps its edges from one detent to the next
 */
public record KeyWiring(
        Map<Key, ButtonWire> buttons,
        List<Pin> encoder,
        int encoderSteps,
        List<Path> inputs,
        Optional<Duration> longPress) {
    public static final KeyWiring NONE = new KeyWiring(Map.of(), List.of(), 4, List.of(), Optional.empty());

    /** A button, which works against the pull. */
    public record ButtonWire(Pin pin, Pull pull) {}

    public KeyWiring {
        buttons = Collections.unmodifiableMap(new LinkedHashMap<>(buttons));
        encoder = List.copyOf(encoder);
        inputs = List.copyOf(inputs);
    }

    public static Duration checkedHold(Duration time) {
        Checks.range("the seconds of a long press", time.getSeconds() + time.getNano() / 1e9, 0.1, 60);
        return time;
    }

    public boolean isEmpty() {
        return buttons.isEmpty() && encoder.isEmpty() && inputs.isEmpty();
    }

    /** Returns every pin by what it is for, such as "button up" or "encoder A". */
    public Map<String, Pin> pins() {
        Map<String, Pin> pins = new LinkedHashMap<>();
        buttons.forEach((key, wire) -> pins.put("button " + key, wire.pin()));
        pins.putAll(pinsOfKnob(encoder));
        return pins;
    }

    static Map<String, Pin> pinsOfKnob(List<Pin> contacts) {
        Map<String, Pin> pins = new LinkedHashMap<>();
        for (int i = 0; i < contacts.size(); i++) {
            pins.put("encoder " + (char) ('A' + i), contacts.get(i));
        }
        return pins;
    }
}
