package org.lcm4j.internal.settings;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;

/** The value of each key that is set, with where it came from, so that an error can say so. Immutable. */
public final class Values {
    private final Map<Key, Value> values;
    private final Set<Key> removed;

    private record Value(String text, String origin) {}

    private Values(Map<Key, Value> values, Set<Key> removed) {
        this.values = values;
        this.removed = removed;
    }

    public static Values none() {
        return new Values(new EnumMap<>(Key.class), EnumSet.noneOf(Key.class));
    }

    /** Sets a key over what a file or an earlier option gave. */
    public Values withOption(Key key, String text) {
        Values next = with(key, text, "--" + key);
        if (key == Key.AMBIENT || key == Key.SENSOR) {
            return next.without(key == Key.AMBIENT ? Key.SENSOR : Key.AMBIENT);
        }
        return next;
    }

    Values with(Key key, String text, String origin) {
        String clean;
        try {
            clean = Syntax.clean(key, text);
        } catch (IllegalArgumentException e) {
            throw blame(origin, e);
        }
        Value earlier = values.get(key);
        if (key == Key.PINS && earlier != null) {
            // Replacing the list would put the other signals back on default pins, which may be in other use.
            clean = PinList.merge(earlier.text, clean);
        }
        Values next = copy();
        next.values.put(key, new Value(clean, origin));
        next.removed.remove(key);
        return next;
    }

    public Values without(Key key) {
        Values next = copy();
        next.values.remove(key);
        next.removed.add(key);
        return next;
    }

    private Values copy() {
        return new Values(new EnumMap<>(values), EnumSet.copyOf(removed));
    }

    /** Returns whether a key was put back to its default, rather than never set. */
    boolean isRemoved(Key key) {
        return removed.contains(key);
    }

    public Optional<String> text(Key key) {
        Value value = values.get(key);
        return value == null ? Optional.empty() : Optional.of(value.text);
    }

    public boolean isOn(Key key) {
        return text(key).orElse("").equals("true");
    }

    public boolean isSimulated() {
        return text(Key.BACKEND).orElse("").equals("sim");
    }

    /** Returns the constant at the place that the value has among its key's choices. */
    public <E> Optional<E> choice(Key key, E[] constants) {
        Value value = values.get(key);
        return value == null
                ? Optional.empty()
                : Optional.of(constants[key.choices().indexOf(value.text)]);
    }

    /** Passes on a key's value if it is set, and blames its line or option for any refusal. */
    public void use(Key key, Consumer<String> use) {
        read(key, text -> {
            use.accept(text);
            return text;
        });
    }

    /** As {@link #use}, with a result. */
    <T> Optional<T> read(Key key, Function<String, T> reader) {
        Value value = values.get(key);
        if (value == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(reader.apply(value.text));
        } catch (IllegalArgumentException e) {
            throw blame(value.origin, e);
        }
    }

    /** Refuses a key if it is set. */
    void refuse(Key key, String why) {
        Value value = values.get(key);
        if (value != null) {
            throw new IllegalArgumentException(value.origin + ": " + why);
        }
    }

    private static IllegalArgumentException blame(String origin, IllegalArgumentException cause) {
        return new IllegalArgumentException(origin + ": " + cause.getMessage(), cause);
    }

    @Override
    public String toString() {
        StringJoiner options = new StringJoiner(" ");
        values.forEach((key, value) -> options.add("--" + key + "=" + value.text));
        return options.toString();
    }
}
