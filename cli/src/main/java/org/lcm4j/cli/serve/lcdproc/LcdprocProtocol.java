package org.lcm4j.cli.serve.lcdproc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.lcm4j.Lcd;
import org.lcm4j.cli.serve.lcdproc.ScreenPainter.CellGeometry;
import org.lcm4j.cli.serve.screens.Priority;
import org.lcm4j.cli.serve.screens.ScreenStage;
import org.lcm4j.internal.MenuWords;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.KeyEvent;

/** The protocol without its sockets. It takes lines and keys, and gives replies, and screens and a menu for the stage. */
final class LcdprocProtocol implements ScreenStage.Guest {
    // A label that is too long for its row moves for so long after a key. Then the server sleeps again.
    private static final long MENU_SCROLL_TICKS = 120;

    private interface Command {
        void run(LcdprocClient client, List<String> words) throws CommandRefused;
    }

    private static final Set<String> BEFORE_HELLO = Set.of("hello", "bye", "test_func");

    private final ScreenStage stage;
    private final ClientMenus menus;
    private final KeyReservations reservations = new KeyReservations();
    private final CellGeometry geometry;
    private final Map<String, Command> commands = new HashMap<>();
    private long lastKeyAt;
    private long menuMovedAt;

    LcdprocProtocol(Lcd lcd, ScreenStage stage) {
        this.stage = stage;
        menus = new ClientMenus(
                () -> MenuWords.of(SessionLcd.sessionOf(lcd).shape().locale()));
        stage.host(this);
        geometry = CellGeometry.of(lcd);
        ScreenCommands screens = new ScreenCommands(geometry, stage.rotation);
        commands.put("hello", (client, words) -> client.hello(words, geometry));
        commands.put("bye", (client, words) -> client.leaving = true);
        commands.put("test_func", LcdprocClient::echo);
        commands.put("noop", (client, words) -> client.send("noop complete"));
        commands.put("info", (client, words) -> client.info(words, geometry));
        commands.put("sleep", LcdprocClient::sleep);
        commands.put("output", LcdprocClient::output);
        commands.put("client_set", LcdprocClient::setName);
        commands.put("client_add_key", reservations::add);
        commands.put("client_del_key", reservations::delete);
        commands.put("backlight", redrawing(LcdprocClient::setBacklight));
        commands.put("screen_add", redrawing(screens::add));
        commands.put("screen_del", redrawing(screens::delete));
        commands.put("screen_set", redrawing(screens::set));
        commands.put("widget_add", ScreenCommands::addWidget);
        commands.put("widget_del", redrawing(ScreenCommands::deleteWidget));
        commands.put("widget_set", this::setWidget);
        commands.put("menu_add_item", redrawing(menus::add));
        commands.put("menu_del_item", redrawing(menus::delete));
        commands.put("menu_set_item", redrawing(menus::set));
        commands.put("menu_goto", redrawing(menus::goTo));
        commands.put("menu_set_main", redrawing(menus::setMain));
    }

    private Command redrawing(Command command) {
        return (client, words) -> {
            command.run(client, words);
            stage.redraw();
        };
    }

    private void setWidget(LcdprocClient client, List<String> words) throws CommandRefused {
        if (ScreenCommands.setWidget(client, words).equals(stage.rotation.current())) {
            stage.redraw();
        }
    }

    void execute(LcdprocClient client, CharSequence line) {
        try {
            List<String> words = ProtocolText.split(line);
            String name = words.isEmpty() ? "" : words.get(0);
            String quoted = ProtocolText.quote(name);
            Command command = CommandRefused.ifAbsent(commands.get(name), "Invalid command " + quoted);
            CommandRefused.unless(client.greeted || BEFORE_HELLO.contains(name), "Function returned error " + quoted);
            command.run(client, words);
        } catch (CommandRefused e) {
            client.refuse(String.valueOf(e.getMessage()));
        }
    }

    void disconnect(LcdprocClient client) {
        reservations.removeAll(client);
        menus.removeAll(client);
        stage.redraw();
        List<ClientScreen> screens = List.copyOf(client.screens.values());
        screens.forEach(screen -> screen.priority = Priority.HIDDEN);
        screens.forEach(stage.rotation::remove);
    }

    @Override
    public boolean hasMenuOpen() {
        return menus.navigator.isOpen();
    }

    @Override
    public Drawing drawMenu(DisplayShape shape, IntConsumer missing) {
        if (stage.now() - lastKeyAt < MENU_SCROLL_TICKS) {
            stage.redraw();
            if (stage.now() % 3 == 0 && stage.now() > Math.max(lastKeyAt, menuMovedAt)) {
                menuMovedAt = stage.now();
                menus.navigator.tick();
            }
        }
        return menus.navigator.draw(shape, MenuWords.of(shape.locale()), missing);
    }

    @Override
    public boolean takes(KeyEvent event) {
        ClientScreen screen = !hasMenuOpen() && stage.rotation.current() instanceof ClientScreen own ? own : null;
        Key key = event.key();
        boolean isDelivered = reservations.deliver(event, screen == null ? null : screen.client);
        lastKeyAt = stage.now();
        if (hasMenuOpen()) {
            if (!isDelivered) {
                menus.key(event);
            }
            return true;
        }
        if (event.equals(new KeyEvent(Key.ENTER, KeyEvent.Kind.LONG_PRESS))) {
            // The way to the menu for a knob whose switch a client has taken.
            menus.open(key);
        } else if (!isDelivered
                && event.kind() == KeyEvent.Kind.PRESS
                && List.of(Key.ESCAPE, Key.MENU, Key.ENTER).contains(key)
                && !menus.open(key)
                && key.equals(Key.ENTER)
                && screen != null) {
            screen.isHeld = !screen.isHeld;
        }
        return isDelivered;
    }

    /** Returns false once the display has been turned, and so has another size. */
    boolean fitsDisplay() {
        return geometry.equals(CellGeometry.of(geometry.lcd()));
    }
}
