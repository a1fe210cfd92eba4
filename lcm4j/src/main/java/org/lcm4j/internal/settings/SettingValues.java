package org.lcm4j.internal.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.keys.KeyWiring;
import org.lcm4j.st7565r.internal.St7565;

/** The value of each setting that is set, with where it came from, so that an error can say so. Immutable. */
public final class SettingValues {
    private static final String OPTION = "--";
    private static final String TOP_LEVEL = "";

    private final Map<String, List<ParsedValue>> tables;
    private final List<ParsedValue> options;
    private final Map<Setting<?>, ParsedValue> entries = new HashMap<>();

    /** A value, the text that it was read from, and the option or line that gave it. No value means the default. */
    record ParsedValue(Setting<?> setting, Optional<Object> value, String text, String place) {
        static <T> ParsedValue of(Setting<T> setting, String typed, String place) {
            try {
                String text = setting.type().trimmed(typed);
                T value = setting.type().parse(text);
                WiringSettings.checkAlone(setting, value);
                return new ParsedValue(
                        setting, Optional.of(value), setting.type().kept(text, value), place);
            } catch (IllegalArgumentException e) {
                throw blame(place, e);
            }
        }

        static ParsedValue unset(Setting<?> setting, String place) {
            return new ParsedValue(setting, Optional.empty(), "", place);
        }
    }

    /** The base of the public settings class, through which this package reaches its typed values. */
    public static class Holder {
        private final SettingValues values;

        protected Holder(SettingValues values) {
            this.values = values;
        }
    }

    /** Lays the options over the chosen display's table, and that over the file's top level. */
    private SettingValues(Map<String, List<ParsedValue>> tables, List<ParsedValue> options) {
        this.tables = tables;
        this.options = options;
        layAll(tables.getOrDefault(TOP_LEVEL, List.of()));
        for (ParsedValue option : options) {
            if (option.setting == Setting.DISPLAY && option.value.isPresent()) {
                // A trim is tuned for one piece of glass, so not even the same type of module inherits it.
                entries.remove(Setting.TRIM);
                layAll(tables.getOrDefault(option.text, List.of()));
            }
        }
        layAll(options);
    }

    /** Lays values over the earlier ones. If they name another module, the earlier module's figures go. */
    private void layAll(List<ParsedValue> layer) {
        for (ParsedValue entry : layer) {
            if (entry.value.isPresent()) {
                ModuleSettings.replacedBy(entry.setting).stream()
                        .filter(this::has)
                        .forEach(earlier -> entries.put(earlier, ParsedValue.unset(earlier, entry.place)));
            }
            if (entry.setting == Setting.MODULE
                    && has(Setting.MODULE)
                    && entry.value.isPresent()
                    && !entry.value.equals(get(Setting.MODULE))) {
                // A size is never harmful, and a panel that is named by its controller cannot do without one.
                boolean needsSize = ModuleNames.controllers().contains(entry.value.get());
                entries.replaceAll(
                        (setting, earlier) -> setting.describesModule() && !(setting == Setting.SIZE && needsSize)
                                ? ParsedValue.unset(setting, entry.place)
                                : earlier);
            }
        }
        layer.forEach(this::lay);
    }

    private void lay(ParsedValue entry) {
        Setting<?> setting = entry.setting;
        if (entry.value.orElse(null) instanceof PinList later) {
            // Replacing the list would put the other signals back on default pins, which may be in other use.
            PinList merged = get(Setting.PINS).map(later::over).orElse(later);
            entries.put(setting, new ParsedValue(setting, Optional.of(merged), merged.toString(), entry.place));
            return;
        }
        entries.put(setting, entry);
        if (entry.value.isPresent() && (setting == Setting.AMBIENT || setting == Setting.SENSOR)) {
            Setting<?> other = setting == Setting.AMBIENT ? Setting.SENSOR : Setting.AMBIENT;
            entries.put(other, ParsedValue.unset(other, entry.place));
        }
    }

    public static SettingValues none() {
        return ofFile(Map.of());
    }

    /** Takes each display's table by its name, and the top level by the empty name. */
    static SettingValues ofFile(Map<String, List<ParsedValue>> tables) {
        return new SettingValues(tables, List.of());
    }

    public static SettingValues of(Holder settings) {
        return settings.values;
    }

    /** Sets a value over what a file or an earlier option gave. */
    public SettingValues withOption(Setting<?> setting, String text) {
        return with(ParsedValue.of(setting, text, OPTION + setting));
    }

    public SettingValues without(Setting<?> setting) {
        return with(ParsedValue.unset(setting, OPTION + setting));
    }

    private SettingValues with(ParsedValue option) {
        List<ParsedValue> next = new ArrayList<>(options);
        if (!(option.value.orElse(null) instanceof PinList)) {
            next.removeIf(earlier -> earlier.setting == option.setting);
        }
        next.add(option);
        return new SettingValues(tables, next);
    }

    /** Returns the names of the file's display tables. */
    public List<String> displays() {
        return tables.keySet().stream().filter(name -> !name.equals(TOP_LEVEL)).toList();
    }

    /** Returns one of the file's displays, without any option. The top level's name is empty. */
    public SettingValues filed(String display) {
        return display.equals(TOP_LEVEL) ? ofFile(tables) : ofFile(tables).withOption(Setting.DISPLAY, display);
    }

    /** Returns the wiring of each display of the file, but for those whose settings do not fit together. */
    public List<Wiring> wiringsOfFile() {
        List<Wiring> wirings = new ArrayList<>();
        for (String name : displays().isEmpty() ? Set.<String>of() : tables.keySet()) {
            try {
                wirings.add(filed(name).wiring());
            } catch (IllegalArgumentException misfit) {
                // It is reported when that display is used.
            }
        }
        return wirings;
    }

    public LcdModule module() {
        return ModuleSettings.module(this);
    }

    public Wiring wiring() {
        return WiringSettings.wiring(this, module());
    }

    /** Returns the buttons, the knob and the input devices. */
    public KeyWiring keys() {
        return new KeyWiring(
                get(Setting.BUTTONS).orElse(Map.of()),
                get(Setting.ENCODER).orElse(List.of()),
                get(Setting.ENCODER_STEPS).orElse(KeyWiring.NONE.encoderSteps()),
                get(Setting.INPUT).orElse(List.of()),
                get(Setting.LONG_PRESS));
    }

    /** Returns the trim. One that is stored in a file is held to what the glass may get, so that the file still opens. */
    public Volts trim() {
        if (has(Setting.TRIM) && !isOption(Setting.TRIM) && module() instanceof GraphicModule module) {
            return map(Setting.TRIM, stored -> St7565.safeTrim(module, stored)).orElseThrow();
        }
        return get(Setting.TRIM).orElse(new Volts(0));
    }

    /** Returns a line for each setting that has no effect, or may not mean what its writer thought. */
    public List<String> warnings() {
        return SettingWarnings.of(this);
    }

    /** Refuses a display that the file does not have. */
    public void checkDisplay() {
        Optional<String> name = get(Setting.DISPLAY);
        if (name.isPresent() && !tables.containsKey(name.get())) {
            refuse(
                    Setting.DISPLAY,
                    "the settings have no display " + Spelling.quote(name.get()) + "; "
                            + Spelling.hint(name.get(), displays())
                            + (displays().isEmpty()
                                    ? "add a table [display.NAME], or run 'lcmctl setup --display NAME'"
                                    : "they have " + String.join(", ", displays())));
        }
    }

    private Optional<ParsedValue> entry(Setting<?> setting) {
        return Optional.ofNullable(entries.get(setting)).filter(entry -> entry.value.isPresent());
    }

    /** Returns whether a setting was put back to its default, rather than never set. */
    boolean isRemoved(Setting<?> setting) {
        return entries.containsKey(setting) && !has(setting);
    }

    public boolean has(Setting<?> setting) {
        return entry(setting).isPresent();
    }

    /** Returns a remark on a setting that is set, after its option or its line. */
    Optional<String> remark(Setting<?> setting, String remark) {
        return entry(setting)
                .map(entry -> entry.place + ": " + remark
                        + (isInherited(setting)
                                ? "; to drop it for this display, write " + setting + " = \"\" in its table"
                                : ""));
    }

    /** Returns whether a display's table is chosen, and this comes from the top level of the file. */
    boolean isInherited(Setting<?> setting) {
        return has(Setting.DISPLAY)
                && tables.getOrDefault(TOP_LEVEL, List.of()).stream()
                        .anyMatch(top -> top.place.equals(
                                entry(setting).map(ParsedValue::place).orElse("")));
    }

    /** Refuses a setting that this kind of display lacks, unless it is there for the file's other displays. */
    void refuseOwn(Setting<?> setting, String why) {
        if (!isInherited(setting)) {
            refuse(setting, why);
        }
    }

    boolean isOption(Setting<?> setting) {
        return entry(setting)
                .filter(entry -> entry.place.equals(OPTION + setting))
                .isPresent();
    }

    @SuppressWarnings("unchecked") // Only the setting's own parser makes its value.
    public <T> Optional<T> get(Setting<T> setting) {
        return entry(setting).map(entry -> (T) entry.value.orElseThrow());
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
        remark(setting, why).ifPresent(message -> {
            throw new IllegalArgumentException(message);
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
