package org.lcm4j.server.internal.lcdproc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A client's menu. With no keys to open it by, it is never shown: only what decides a reply is kept. */
final class MenuItems {
    private static final String NO_MENU = "Cannot find menu id";
    private static final Set<String> ENDS = Set.of("_quit_", "_close_", "_none_");

    private record Item(String parent, String type) {}

    private final Map<String, Item> items = new HashMap<>();

    void add(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(client.named, "You need to give your client a name first");
        CommandRefused.unless(
                words.size() >= 4, "Usage: menu_add_item <menuid> <newitemid> <type> [<text>] [<option>]+");
        String parent = words.get(1);
        CommandRefused.unless(parent.isEmpty() || items.containsKey(parent), NO_MENU);
        String id = ClientLimits.id(words.get(2));
        CommandRefused.unless(!id.isEmpty() && !items.containsKey(id), "Item id already in use");
        CommandRefused.unless(MenuOptions.isType(words.get(3)), "Invalid menuitem type");
        ClientLimits.check(items.size() + 1, ClientLimits.MENU_ITEMS_A_CLIENT, "menu items");
        items.put(id, new Item(parent, words.get(3)));
        int options = words.size() > 4 && !words.get(4).startsWith("-") ? 5 : 4;
        check(client, id, words.subList(options, words.size()));
    }

    void delete(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 3, "Usage: menu_del_item <menuid> <itemid>");
        CommandRefused.unless(!items.isEmpty(), "Client has no menu");
        requireMenu(words.get(1));
        find(words.get(2));
        remove(words.get(2));
        client.succeed();
    }

    void set(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() >= 4, "Usage: menu_set_item <menuid> <itemid> {<option>}+");
        requireMenu(words.get(1));
        check(client, words.get(2), words.subList(3, words.size()));
    }

    void goTo(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 2 || words.size() == 3, "Usage: menu_goto <menuid> [<predecessor_id>]");
        requireMenu(words.get(1));
        if (words.size() == 3) {
            checkLink(client, "predecessor", words.get(1), words.get(2));
        }
        client.succeed();
    }

    void setMain(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 2, "Usage: menu_set_main <menuid>");
        String id = words.get(1);
        CommandRefused.unless(id.isEmpty() || id.equals("_main_") || items.containsKey(id), NO_MENU);
        client.succeed();
    }

    private void check(LcdprocClient client, String id, List<String> options) throws CommandRefused {
        String type = find(id).type();
        for (int i = 0; i < options.size(); i++) {
            String option = options.get(i);
            try {
                MenuOptions.Value value = MenuOptions.find(type, option);
                CommandRefused.unless(i + 1 < options.size(), "Missing value at option: " + ProtocolText.quote(option));
                String given = options.get(++i);
                CommandRefused.unless(
                        value.accepts(given), "Could not interpret value at option: " + ProtocolText.quote(option));
                if (option.equals("-prev") || option.equals("-next")) {
                    checkLink(client, option.equals("-prev") ? "predecessor" : "successor", id, given);
                }
            } catch (CommandRefused e) {
                client.refuse(String.valueOf(e.getMessage()));
            }
        }
        client.succeed();
    }

    private void checkLink(LcdprocClient client, String role, String id, String target) {
        if (!ENDS.contains(target) && !items.containsKey(target)) {
            client.refuse("Cannot find " + role + " '" + target + "' for item '" + id + "'");
        }
    }

    private void requireMenu(String id) throws CommandRefused {
        CommandRefused.unless(id.isEmpty() ? !items.isEmpty() : items.containsKey(id), NO_MENU);
    }

    private Item find(String id) throws CommandRefused {
        return CommandRefused.ifAbsent(items.get(id), "Cannot find item");
    }

    private void remove(String id) {
        items.remove(id);
        for (String other : List.copyOf(items.keySet())) {
            Item item = items.get(other);
            if (item != null && item.parent().equals(id)) {
                remove(other);
            }
        }
    }
}
