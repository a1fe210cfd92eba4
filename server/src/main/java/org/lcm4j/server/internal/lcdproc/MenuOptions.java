package org.lcm4j.server.internal.lcdproc;

import java.util.HashMap;
import java.util.Map;

/** The options that each type of menu item takes. */
final class MenuOptions {
    /** What may follow an option. */
    enum Value {
        TEXT,
        NUMBER,
        FLAG,
        TICK,
        RESULT;

        boolean accepts(String word) {
            return switch (this) {
                case TEXT -> true;
                case NUMBER -> ProtocolText.strictNumber(word).isPresent();
                case FLAG -> word.equals("true") || word.equals("false");
                case TICK -> word.equals("on") || word.equals("off") || word.equals("gray");
                case RESULT -> word.equals("none") || word.equals("close") || word.equals("quit");
            };
        }
    }

    private static final Map<String, Value> COMMON =
            Map.of("-text", Value.TEXT, "-is_hidden", Value.FLAG, "-prev", Value.TEXT, "-next", Value.TEXT);
    private static final Map<String, Map<String, Value>> BY_TYPE = Map.of(
            "menu", Map.of(),
            "action", Map.of("-menu_result", Value.RESULT),
            "checkbox", Map.of("-value", Value.TICK, "-allow_gray", Value.FLAG),
            "ring", Map.of("-value", Value.NUMBER, "-strings", Value.TEXT),
            "slider", options("-value -minvalue -maxvalue -stepsize", "", "-mintext -maxtext"),
            "numeric", options("-value -minvalue -maxvalue", "", ""),
            "alpha",
                    options(
                            "-minlength -maxlength",
                            "-allow_caps -allow_noncaps -allow_numbers",
                            "-value -password_char -allowed_extra"),
            "ip", Map.of("-value", Value.TEXT, "-v6", Value.FLAG));

    private MenuOptions() {}

    private static Map<String, Value> options(String numbers, String flags, String texts) {
        Map<String, Value> options = new HashMap<>();
        Map.of(Value.NUMBER, numbers, Value.FLAG, flags, Value.TEXT, texts).forEach((value, names) -> {
            for (String name : names.split(" ", -1)) {
                options.put(name, value);
            }
        });
        return options;
    }

    static boolean isType(String word) {
        return BY_TYPE.containsKey(word);
    }

    static Value find(String type, String option) throws CommandRefused {
        CommandRefused.unless(option.startsWith("-"), "Found non-option: " + ProtocolText.quote(option));
        Value value = BY_TYPE.getOrDefault(type, COMMON).getOrDefault(option, COMMON.get(option));
        if (value != null) {
            return value;
        }
        boolean known = BY_TYPE.values().stream().anyMatch(options -> options.containsKey(option));
        throw new CommandRefused(
                (known ? "Option not valid for menuitem type: " : "Unknown option: ") + ProtocolText.quote(option));
    }
}
