package org.lcm4j.cli.serve.lcdproc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcm4j.keys.KeyEvent;

/** Which clients have asked for which keys. Keys have LCDd's names: ours with a capital, such as {@code Up}. */
final class KeyReservations {
    private record Reservation(
            String key, boolean exclusive, @Nullable LcdprocClient client) {}

    private final List<Reservation> reservations = new ArrayList<>();

    /** The server holds the menu's keys as LCDd does with its usual settings. */
    KeyReservations() {
        for (String key : List.of("Escape", "Enter", "Up", "Down", "Left", "Right")) {
            reservations.add(new Reservation(key, key.equals("Escape"), null));
        }
    }

    void add(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() > 1, "Usage: client_add_key [-exclusively|-shared] {<key>}+");
        String first = words.get(1);
        boolean exclusive = first.equals("-exclusively");
        if (first.startsWith("-") && !first.equals("-shared") && !exclusive) {
            client.refuse("Invalid option: " + first);
        }
        for (String key : words.subList(first.startsWith("-") ? 2 : 1, words.size())) {
            Reservation wanted = new Reservation(ClientLimits.id(key), exclusive, client);
            if (reservations.stream().anyMatch(held -> held.key.equals(key) && (exclusive || held.exclusive))) {
                client.refuse("Could not reserve key \"" + key + "\"");
            } else if (!reservations.contains(wanted)) {
                ClientLimits.check(
                        (int) reservations.stream()
                                        .filter(held -> client.equals(held.client))
                                        .count()
                                + 1,
                        ClientLimits.KEYS_A_CLIENT,
                        "keys");
                reservations.add(wanted);
            }
        }
        client.succeed();
    }

    void delete(LcdprocClient client, List<String> words) throws CommandRefused {
        CommandRefused.unless(words.size() > 1, "Usage: client_del_key {<key>}+");
        reservations.removeIf(held -> client.equals(held.client) && words.lastIndexOf(held.key) > 0);
        client.succeed();
    }

    void removeAll(LcdprocClient client) {
        reservations.removeIf(held -> client.equals(held.client));
    }

    /**
     * Gives a key to the client that holds it exclusively, else to the one whose screen shows, if that shares it. A knob
     * is {@code Down} and {@code Up} to a client that does not ask for it by name. Returns whether a client has the key.
     */
    boolean deliver(KeyEvent event, @Nullable LcdprocClient showing) {
        String name = event.key().name();
        String own = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        for (String key : List.of(own, own.replace("Anticlockwise", "Up").replace("Clockwise", "Down"))) {
            for (Reservation held : reservations) {
                if (held.key.equals(key) && held.client != null && (held.exclusive || held.client.equals(showing))) {
                    if (event.isStroke()) {
                        held.client.send("key " + key);
                    }
                    return true;
                }
            }
        }
        return false;
    }
}
