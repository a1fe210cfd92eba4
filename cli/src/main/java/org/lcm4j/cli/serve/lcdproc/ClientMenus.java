package org.lcm4j.cli.serve.lcdproc;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.internal.MenuWords;
import org.lcm4j.internal.menu.MenuControl;
import org.lcm4j.internal.menu.MenuEntry;
import org.lcm4j.internal.menu.MenuNavigator;
import org.lcm4j.internal.menu.PlainEntry;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.KeyEvent;

/** The {@code menu_} commands, and the main menu, which has an entry for each client with a menu. */
final class ClientMenus {
    private static final String NO_MENU = "Cannot find menu id";

    final MenuNavigator navigator = new MenuNavigator();
    private final List<ClientMenuItem> roots = new ArrayList<>();
    private final MenuEntry main;
    private final MenuEntry back;
    private @Nullable ClientMenuItem customMain;
    private Key lastKey = Key.ESCAPE;
    private boolean needsBack;

    ClientMenus(Supplier<MenuWords> words) {
        main = new PlainEntry(() -> words.get().get("menu"), () -> list(roots.stream()));
        back = new PlainEntry(
                () -> words.get().get("back"),
                () -> new MenuControl.Trigger(() -> navigator.key(new KeyEvent(Key.ESCAPE, KeyEvent.Kind.PRESS))));
    }

    /** Opens the main menu, if there is one. Whoever opens it with enter may have no escape key, and gets a way back. */
    boolean open(Key key) {
        needsBack = key.equals(Key.ENTER);
        navigator.goTo(customMain != null ? pathTo(customMain) : roots.isEmpty() ? List.of() : List.of(main));
        return navigator.isOpen();
    }

    void key(KeyEvent event) {
        lastKey = event.key();
        navigator.key(event);
    }

    MenuControl list(Stream<ClientMenuItem> items) {
        return new MenuControl.Submenu(Stream.concat(items, needsBack ? Stream.of(back) : Stream.<MenuEntry>of())
                .toList());
    }

    /** A hidden item is in no list, so its path starts with itself. */
    List<MenuEntry> pathTo(@Nullable ClientMenuItem item) {
        List<MenuEntry> path = new ArrayList<>();
        if (item != null && !item.is("-is_hidden") && !item.equals(customMain)) {
            path.addAll(pathTo(item.parent));
        }
        path.add(item == null ? main : item);
        return path;
    }

    List<MenuEntry> pathOutOf(ClientMenuItem item) {
        return item.equals(customMain) || roots.isEmpty() ? List.of() : pathTo(item.parent);
    }

    /** Enter follows a checkbox's or a ring's {@code -next}; left and right only change the value. */
    void changedInList(ClientMenuItem item) {
        if (lastKey.equals(Key.ENTER)) {
            navigator.goTo(item.next(navigator.path()));
        }
    }

    void add(LcdprocClient client, List<String> words) throws CommandRefused {
        String name = CommandRefused.ifAbsent(client.name, "You need to give your client a name first");
        CommandRefused.unless(
                words.size() >= 4, "Usage: menu_add_item <menuid> <newitemid> <type> [<text>] [<option>]+");
        boolean isFirst = client.menuItems.isEmpty() && words.get(1).isEmpty();
        ClientMenuItem parent = isFirst
                ? new ClientMenuItem(this, client, null, ClientMenuItem.ROOT, "menu")
                : menu(client, words.get(1));
        String id = ClientLimits.id(words.get(2));
        CommandRefused.unless(
                !id.isEmpty() && !id.equals(ClientMenuItem.ROOT) && !client.menuItems.containsKey(id),
                "Item id already in use");
        ClientMenuItem item = new ClientMenuItem(this, client, parent, id, words.get(3));
        ClientLimits.check(client.menuItems.size(), ClientLimits.MENU_ITEMS_A_CLIENT, "menu items");
        boolean hasText = words.size() > 4 && !words.get(4).startsWith("-");
        item.set("-text", hasText ? words.get(4) : "");
        if (isFirst) {
            parent.options.put("-text", name);
            client.menuItems.put(parent.id, parent);
            roots.add(parent);
        }
        client.menuItems.put(id, item);
        parent.children.add(item);
        setOptions(item, words.listIterator(hasText ? 5 : 4));
    }

    void delete(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 3, "Usage: menu_del_item <menuid> <itemid>");
        CommandRefused.unless(!client.menuItems.isEmpty(), "Client has no menu");
        remove(item(client, words));
        if (client.menuItems.size() == 1) {
            removeAll(client);
        }
        client.succeed();
    }

    void removeAll(LcdprocClient client) {
        ClientMenuItem root = client.menuItems.get(ClientMenuItem.ROOT);
        if (root != null) {
            remove(root);
        }
    }

    void set(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() >= 4, "Usage: menu_set_item <menuid> <itemid> {<option>}+");
        setOptions(item(client, words), words.listIterator(3));
    }

    void goTo(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 2 || words.size() == 3, "Usage: menu_goto <menuid> [<predecessor_id>]");
        ClientMenuItem item = menu(client, words.get(1));
        navigator.goTo(pathTo(item));
        setOptions(item, (words.size() == 3 ? List.of("-prev", words.get(2)) : List.<String>of()).iterator());
    }

    void setMain(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() == 2, "Usage: menu_set_main <menuid>");
        String id = words.get(1);
        customMain = id.equals("_main_") || (id.isEmpty() && client.menuItems.isEmpty()) ? null : menu(client, id);
        client.succeed();
    }

    /** Each wrong option is refused by itself, and {@code success} follows all the same. */
    private static void setOptions(ClientMenuItem item, Iterator<String> words) {
        while (words.hasNext()) {
            String option = words.next();
            try {
                item.requireOption(option);
                CommandRefused.unless(words.hasNext(), "Missing value at option: " + ProtocolText.quote(option));
                item.set(option, words.next());
            } catch (CommandRefused e) {
                item.client.refuse(String.valueOf(e.getMessage()));
            }
        }
        item.client.succeed();
    }

    private static ClientMenuItem menu(LcdprocClient client, String id) throws CommandRefused {
        return CommandRefused.ifAbsent(client.menuItems.get(id.isEmpty() ? ClientMenuItem.ROOT : id), NO_MENU);
    }

    private static ClientMenuItem item(LcdprocClient client, List<String> words) throws CommandRefused {
        menu(client, words.get(1));
        return CommandRefused.ifAbsent(client.menuItems.get(words.get(2)), "Cannot find item");
    }

    private void remove(ClientMenuItem item) {
        item.client.menuItems.values().removeIf(each -> each.isWithin(item));
        (item.parent == null ? roots : item.parent.children).remove(item);
        customMain = customMain != null && customMain.isWithin(item) ? null : customMain;
        if (roots.isEmpty()
                || navigator.path().stream()
                        .anyMatch(open -> open instanceof ClientMenuItem each && each.isWithin(item))) {
            navigator.goTo(pathOutOf(item));
        }
    }
}
