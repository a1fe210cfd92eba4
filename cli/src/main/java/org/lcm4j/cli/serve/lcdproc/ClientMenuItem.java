package org.lcm4j.cli.serve.lcdproc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.internal.menu.MenuControl;
import org.lcm4j.internal.menu.MenuEntry;

/** An item of a client's menu. It keeps its options as the client sent them, and tells the client what the keys do to it. */
final class ClientMenuItem implements MenuEntry {
    static final String ROOT = "_client_menu_";
    private static final List<String> CHECKBOX_STATES = List.of("off", "on", "gray");

    // Each type's options with LCDd's defaults. The default also shows what kind of value an option takes.
    private static final String COMMON = "-text= -is_hidden=false -prev= -next= ";
    private static final Map<String, Map<String, String>> BY_TYPE = Map.of(
            "menu", defaults(""),
            "action", defaults("-menu_result=none"),
            "checkbox", defaults("-value=off -allow_gray=false"),
            "ring", defaults("-value=0 -strings="),
            "slider", defaults("-value=25 -minvalue=0 -maxvalue=100 -stepsize=1 -mintext= -maxtext="),
            "numeric", defaults("-value=0 -minvalue=0 -maxvalue=100"),
            "alpha",
                    defaults("-value= -minlength=0 -maxlength=10 -allow_caps=true -allow_noncaps=false"
                            + " -allow_numbers=true -allowed_extra=-./ -password_char="),
            "ip", defaults("-value=192.168.1.245 -v6=false"));

    final LcdprocClient client;
    final String id;
    final String type;
    final @Nullable ClientMenuItem parent;
    final List<ClientMenuItem> children = new ArrayList<>();
    final Map<String, String> options = new HashMap<>();
    private final ClientMenus menus;

    ClientMenuItem(ClientMenus menus, LcdprocClient client, @Nullable ClientMenuItem parent, String id, String type)
            throws CommandRefused {
        options.putAll(CommandRefused.ifAbsent(BY_TYPE.get(type), "Invalid menuitem type"));
        this.menus = menus;
        this.client = client;
        this.parent = parent;
        this.id = id;
        this.type = type;
    }

    private static Map<String, String> defaults(String options) {
        return Stream.of((COMMON + options).strip().split(" ", -1))
                .map(option -> option.split("=", -1))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
    }

    void requireOption(String option) throws CommandRefused {
        CommandRefused.unless(option.startsWith("-"), "Found non-option: " + ProtocolText.quote(option));
        boolean known = BY_TYPE.values().stream().anyMatch(each -> each.containsKey(option));
        CommandRefused.unless(
                options.containsKey(option),
                (known ? "Option not valid for menuitem type: " : "Unknown option: ") + ProtocolText.quote(option));
    }

    void set(String option, String value) throws CommandRefused {
        String usual = BY_TYPE.getOrDefault(type, Map.of()).getOrDefault(option, "");
        OptionalLong number = ProtocolText.strictNumber(value);
        boolean fits = switch (usual) {
            case "true", "false" -> value.equals("true") || value.equals("false");
            case "off" -> CHECKBOX_STATES.contains(value);
            case "none" -> List.of("none", "close", "quit").contains(value);
            default -> ProtocolText.strictNumber(usual).isEmpty() || number.isPresent();
        };
        CommandRefused.unless(fits, "Could not interpret value at option: " + ProtocolText.quote(option));
        CommandRefused.unless(
                !option.equals("-maxlength") || (number.orElse(0) >= 0 && number.orElse(0) <= 1000),
                "Value out of range at option: " + ProtocolText.quote(option));
        if (option.equals("-prev") || option.equals("-next")) {
            CommandRefused.unless(
                    List.of("_quit_", "_close_", "_none_").contains(value) || client.menuItems.containsKey(value),
                    "Cannot find " + (option.equals("-prev") ? "predecessor" : "successor") + " '" + value
                            + "' for item '" + id + "'");
            CommandRefused.unless(
                    option.equals("-prev") || !type.equals("menu"),
                    "Cannot set successor of '" + id + "': wrong type 'menu'");
        }
        int others = client.menuItems.values().stream()
                        .flatMap(item -> item.options.values().stream())
                        .mapToInt(String::length)
                        .sum()
                - get(option).length();
        ClientLimits.check(others + value.length(), ClientLimits.CHARACTERS_A_CLIENT, "characters in menus");
        options.put(
                option.equals("-menu_result") ? "-next" : option,
                option.equals("-menu_result") ? "_" + value + "_" : value);
    }

    boolean is(String option) {
        return get(option).equals("true");
    }

    /** Returns whether it is that item, or lies within it. */
    boolean isWithin(ClientMenuItem other) {
        return equals(other) || (parent != null && parent.isWithin(other));
    }

    @Override
    public String label() {
        return ProtocolText.decode(get("-text"));
    }

    @Override
    public MenuControl control() {
        int min = number("-minvalue");
        int max = Math.max(min, number("-maxvalue"));
        int value = Math.max(min, Math.min(max, number("-value")));
        return switch (type) {
            case "menu" -> menus.list(children.stream().filter(child -> !child.is("-is_hidden")));
            case "action" -> new MenuControl.Trigger(() -> client.send("menuevent select " + id));
            case "checkbox" ->
                new MenuControl.Checkbox(
                        CHECKBOX_STATES.indexOf(get("-value")),
                        is("-allow_gray") ? 3 : 2,
                        state -> updateInList(CHECKBOX_STATES.get(state)));
            case "ring" -> {
                List<String> names = Stream.of(get("-strings").split("\t", -1))
                        .map(ProtocolText::decode)
                        .toList();
                yield new MenuControl.Ring(
                        names, Math.floorMod(number("-value"), names.size()), index -> updateInList("" + index));
            }
            case "slider" ->
                new MenuControl.Quantity(
                        value,
                        min,
                        max,
                        Math.max(1, number("-stepsize")),
                        "",
                        next -> slide((int) next, min, max),
                        next -> {});
            case "numeric" ->
                new MenuControl.Quantity(value, min, max, 1, "", next -> {}, next -> report("update", "" + (int) next));
            case "alpha" -> letters();
            default ->
                is("-v6")
                        ? new MenuControl.Letters(
                                ProtocolText.decode(get("-value")),
                                "0123456789abcdef:",
                                2,
                                39,
                                "",
                                next -> report("update", next))
                        : new MenuControl.Ipv4(ProtocolText.decode(get("-value")), next -> report("update", next));
        };
    }

    private MenuControl letters() {
        String alphabet = (is("-allow_caps") ? "ABCDEFGHIJKLMNOPQRSTUVWXYZ" : "")
                + (is("-allow_noncaps") ? "abcdefghijklmnopqrstuvwxyz" : "")
                + (is("-allow_numbers") ? "0123456789" : "")
                + ProtocolText.decode(get("-allowed_extra"));
        return new MenuControl.Letters(
                ScreenPainter.slice(ProtocolText.decode(get("-value")), 0, number("-maxlength")),
                alphabet,
                number("-minlength"),
                number("-maxlength"),
                ScreenPainter.slice(ProtocolText.decode(get("-password_char")), 0, 1),
                next -> report("update", ProtocolText.encodeLike(get("-value") + get("-allowed_extra"), next)));
    }

    @Override
    public void entered() {
        client.send("menuevent enter " + id);
    }

    @Override
    public void left() {
        client.send("menuevent leave " + id);
    }

    @Override
    public List<MenuEntry> next(List<MenuEntry> usual) {
        // An action, a checkbox and a ring are worked in their list, which stays open unless they say otherwise.
        boolean inList = List.of("action", "checkbox", "ring").contains(type);
        return follow(
                get("-next").isEmpty() && inList ? "_none_" : get("-next"), inList && parent != null ? parent : this);
    }

    @Override
    public List<MenuEntry> previous(List<MenuEntry> usual) {
        return follow(get("-prev"), this);
    }

    private List<MenuEntry> follow(String link, ClientMenuItem open) {
        return switch (link) {
            case "_quit_" -> List.of();
            case "_none_" -> menus.pathTo(open);
            default ->
                client.menuItems.containsKey(link) ? menus.pathTo(client.menuItems.get(link)) : menus.pathOutOf(open);
        };
    }

    private void updateInList(String value) {
        report("update", value);
        menus.changedInList(this);
    }

    // A step against the end of the range is reported too, as LCDd does.
    private void slide(int next, int min, int max) {
        report(next == max || (next > min && next > number("-value")) ? "plus" : "minus", "" + next);
    }

    private void report(String event, String value) {
        options.put("-value", value);
        client.send("menuevent " + event + " " + id + " " + value);
    }

    private String get(String option) {
        return options.getOrDefault(option, "");
    }

    private int number(String option) {
        return (int) ProtocolText.strictNumber(get(option)).orElse(0);
    }
}
