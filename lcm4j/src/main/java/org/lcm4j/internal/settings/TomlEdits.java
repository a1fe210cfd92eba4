package org.lcm4j.internal.settings;

import java.util.List;
import java.util.Map;
import org.lcm4j.api.wiring.Signal;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlComment;

/** Changes a parsed settings file without losing a comment. */
final class TomlEdits {
    private TomlEdits() {}

    static void set(MutableTomlTable toml, String name, Key key, String text) {
        if (key == Key.PINS && toml.get(List.of(name)) instanceof MutableTomlTable table) {
            setPins(table, PinList.parse(text));
        } else {
            toml.set(List.of(name), TomlValues.fromText(key, text));
        }
    }

    private static void setPins(MutableTomlTable table, Map<Signal, PinList.Wire> wires) {
        for (String name : List.copyOf(table.keySet())) {
            PinList.Wire wire = wires.remove(PinList.signal(name));
            if (wire == null) {
                remove(table, name);
            } else if (!wire.place().equals(String.valueOf(table.get(List.of(name))))) {
                table.set(List.of(name), TomlValues.fromText(Key.PINS, wire.place()));
            }
        }
        for (PinList.Wire wire : wires.values()) {
            table.set(List.of(wire.name()), TomlValues.fromText(Key.PINS, wire.place()));
        }
    }

    /** Takes a key out, and leaves its comments where it stood. A table is emptied instead. */
    static void remove(MutableTomlTable toml, String name) {
        List<String> path = List.of(name);
        if (toml.get(path) instanceof MutableTomlTable table) {
            List.copyOf(table.keySet()).forEach(inner -> remove(table, inner));
            return;
        }
        for (TomlComment comment : toml.comments(path)) {
            toml.insertCommentBefore(path, comment.lines());
        }
        toml.remove(path);
    }
}
