package org.lcm4j.internal.keys;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lcm4j.api.board.Pin;
import org.lcm4j.keys.Key;

/**
 * The keys that settings name.
 *
 * @param encoder a knob's pins A and B, or none
 */
public record KeyWiring(Map<Key, Pin> buttons, List<Pin> encoder, List<Path> inputs) {
    public static final KeyWiring NONE = new KeyWiring(Map.of(), List.of(), List.of());

    public KeyWiring {
        buttons = Collections.unmodifiableMap(new LinkedHashMap<>(buttons));
        encoder = List.copyOf(encoder);
        inputs = List.copyOf(inputs);
    }

    /** Returns every pin by what it is for, such as "button up" or "encoder A". */
    public Map<String, Pin> pins() {
        Map<String, Pin> pins = new LinkedHashMap<>();
        buttons.forEach((key, pin) -> pins.put("button " + key, pin));
        for (int i = 0; i < encoder.size(); i++) {
            pins.put("encoder " + (char) ('A' + i), encoder.get(i));
        }
        return pins;
    }
}
