package org.lcm4j.internal.settings;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;

/** The value of each setting that is set, with where it came from, so that an error can say so. Immutable. */
public final class SettingValues {
    private static final String OPTION = "--";
    private static final ParsedValue REMOVED = new ParsedValue("", "", "");

    private final Map<Setting<?>, ParsedValue> entries;

    /** A value, the text that it was read from, and the option or the line that gave it. */
    private record ParsedValue(Object value, String text, String place) {}

    /** The base of the public settings class, through which this package reaches its typed values. */
    public static class Holder {
        private final SettingValues values;

        protected Holder(SettingValues values) {
            this.values = values;
        }
    }

    private SettingValues(Map<Setting<?>, ParsedValue> entries) {
        this.entries = entries;
    }

    public static SettingValues none() {
        return new SettingValues(Map.of());
    }

    public static SettingValues of(Holder settings) {
        return settings.values;
    }

    /** Sets a value over what a file or an earlier option gave. */
    public SettingValues withOption(Setting<?> setting, String text) {
        SettingValues next = with(setting, text, OPTION + setting);
        if (setting == Setting.AMBIENT || setting == Setting.SENSOR) {
            return next.without(setting == Setting.AMBIENT ? Setting.SENSOR : Setting.AMBIENT);
        }
        return next;
    }

    SettingValues with(Setting<?> setting, String typed, String place) {
        SettingValues next = put(setting, parse(setting, typed, place));
        WiringSettings.checkAlone(next, setting);
        return next;
    }

    private <T> ParsedValue parse(Setting<T> setting, String typed, String place) {
        try {
            String text = setting.type().trimmed(typed);
            T value = setting.type().parser().apply(text);

            if (value instanceof PinList later) {
                // Replacing the list would put the other signals back on default pins, which may be in other use.
                PinList merged = get(Setting.PINS).map(later::over).orElse(later);
                return new ParsedValue(merged, merged.toString(), place);
            }
            return new ParsedValue(value, setting.type().kept(text, value), place);
        } catch (IllegalArgumentException e) {
            throw blame(place, e);
        }
    }

    public SettingValues without(Setting<?> setting) {
        return put(setting, REMOVED);
    }

    private SettingValues put(Setting<?> setting, ParsedValue entry) {
        Map<Setting<?>, ParsedValue> next = new HashMap<>(entries);
        next.put(setting, entry);
        return new SettingValues(next);
    }

    private Optional<ParsedValue> entry(Setting<?> setting) {
        return isRemoved(setting) ? Optional.empty() : Optional.ofNullable(entries.get(setting));
    }

    /** Returns whether a setting was put back to its default, rather than never set. */
    boolean isRemoved(Setting<?> setting) {
        return REMOVED.equals(entries.get(setting));
    }

    boolean isOption(Setting<?> setting) {
        return entry(setting)
                .filter(entry -> entry.place.equals(OPTION + setting))
                .isPresent();
    }

    @SuppressWarnings("unchecked") // Only the setting's own parser makes its value.
    public <T> Optional<T> get(Setting<T> setting) {
        return entry(setting).map(entry -> (T) entry.value);
    }

    public Optional<String> text(Setting<?> setting) {
        return entry(setting).map(ParsedValue::text);
    }

    public boolean isOn(Setting<Boolean> setting) {
        return get(setting).orElse(false);
    }

    public boolean isSimulated() {
        return get(Setting.BACKEND).orElse(Setting.Backend.AUTO) == Setting.Backend.SIM;
    }

    /** Passes on a value if it is set, and blames its line or option for any refusal. */
    public <T> void use(Setting<T> setting, Consumer<T> use) {
        map(setting, value -> {
            use.accept(value);
            return setting;
        });
    }

    /** As {@link #use}, with a result. */
    <T, R> Optional<R> map(Setting<T> setting, Function<T, R> function) {
        try {
            return get(setting).map(function);
        } catch (IllegalArgumentException e) {
            throw blame(entry(setting).orElseThrow().place, e);
        }
    }

    /** Refuses a setting if it is set. */
    void refuse(Setting<?> setting, String why) {
        entry(setting).ifPresent(entry -> {
            throw new IllegalArgumentException(entry.place + ": " + why);
        });
    }

    private static IllegalArgumentException blame(String place, IllegalArgumentException cause) {
        return new IllegalArgumentException(place + ": " + cause.getMessage(), cause);
    }

    @Override
    public String toString() {
        StringJoiner options = new StringJoiner(" ");
        Setting.all().forEach(setting -> text(setting).ifPresent(text -> options.add(OPTION + setting + "=" + text)));
        return options.toString();
    }
}
