package org.lcm4j.cli.serve.lcdproc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lcm4j.cli.serve.lcdproc.ClientScreen.Priority;
import org.lcm4j.cli.serve.lcdproc.ScreenPainter.CellGeometry;
import org.lcm4j.internal.MissingCharacters;
import org.lcm4j.internal.Steps;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.KeyEvent;

/** The protocol without its sockets or its clock. It takes lines and keys, and gives replies and frames. */
final class LcdprocProtocol {
    static final long TICK_NANOS = 125_000_000;
    // A label that is too long for its row moves for so long after a key. Then the server sleeps again.
    private static final long MENU_SCROLL_TICKS = 120;

    private interface Command {
        void run(LcdprocClient client, List<String> words) throws CommandRefused;
    }

    private static final Set<String> BEFORE_HELLO = Set.of("hello", "bye", "test_func");

    private final LocalSession session;
    private final MissingCharacters missing;
    private final KeyHub.LayerListener menuKeys;
    private final ClientMenus menus = new ClientMenus();
    private final KeyReservations reservations = new KeyReservations();
    private final CellGeometry geometry;
    private final ScreenRotation rotation = new ScreenRotation();
    private final Map<String, Command> commands = new HashMap<>();
    private @Nullable Overlay layer;
    private Runnable releaseKeys = () -> {};
    private long lastKeyAt;
    private long now;
    private long due = ClientScreen.NEVER;

    /** While a menu is open it takes all keys, and {@code onKey} must then bring each to {@link #key} on this thread. */
    LcdprocProtocol(LocalSession session, Consumer<KeyEvent> onKey) {
        this.session = session;
        missing = new MissingCharacters(session::module, session::warn);
        menuKeys = onKey::accept;
        geometry = CellGeometry.of(SessionLcd.on(session));
        ScreenCommands screens = new ScreenCommands(geometry, rotation);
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
            redraw();
        };
    }

    private void setWidget(LcdprocClient client, List<String> words) throws CommandRefused {
        if (ScreenCommands.setWidget(client, words).equals(rotation.current)) {
            redraw();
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
        redraw();
        List<ClientScreen> screens = List.copyOf(client.screens.values());
        screens.forEach(screen -> screen.priority = Priority.HIDDEN);
        screens.forEach(rotation::remove);
    }

    /** Asks for a frame at the next tick. However fast clients write, the glass gets at most one a tick. */
    void redraw() {
        due = Math.min(due, now + 1);
    }

    /** Returns the tick at which {@link #advanceTo} next has work to do, or {@link ClientScreen#NEVER}. */
    long due() {
        return due;
    }

    void advanceTo(long tick) {
        now = tick;
        rotation.advanceTo(tick);
        if (tick < due) {
            return;
        }
        long topMenu = session.topMenu();
        rotation.covered =
                menus.navigator.isOpen() || (topMenu != Overlay.NONE && (layer == null || topMenu != layer.id()));
        rotation.choose();
        long wait = rotation.ticksUntilChange();
        due = wait == ClientScreen.NEVER ? ClientScreen.NEVER : now + Math.max(1, wait);
        if (menus.navigator.isOpen() && now - lastKeyAt < MENU_SCROLL_TICKS) {
            redraw();
            if (now % 3 == 0) {
                menus.navigator.tick();
            }
        }
        show();
    }

    /** Takes a key that no other menu has taken. */
    void key(KeyEvent event) {
        ClientScreen screen = menus.navigator.isOpen() ? null : rotation.current;
        Key key = event.key();
        boolean isDelivered = reservations.deliver(event, screen == null ? null : screen.client);
        lastKeyAt = now;
        if (menus.navigator.isOpen()) {
            if (!isDelivered) {
                menus.key(event);
            }
        } else if (event.equals(new KeyEvent(Key.ENTER, KeyEvent.Kind.LONG_PRESS))) {
            // The way to the menu for a knob whose switch a client has taken.
            menus.open(key);
        } else if (!isDelivered && event.kind() == KeyEvent.Kind.PRESS) {
            serverKey(key);
        }
        redraw();
        // At once, and not at the next tick, so that the keys feel quick.
        if (menus.navigator.isOpen()) {
            showMenu();
        }
    }

    private void serverKey(Key key) {
        if (key.equals(Key.LEFT) || key.equals(Key.RIGHT)) {
            rotation.step(key.equals(Key.LEFT) ? -1 : 1);
        } else if (List.of(Key.ESCAPE, Key.MENU, Key.ENTER).contains(key)
                && !menus.open(key)
                && key.equals(Key.ENTER)) {
            rotation.held = !rotation.held;
        }
    }

    private void show() {
        ClientScreen screen = rotation.current;
        if (menus.navigator.isOpen()) {
            showMenu();
        } else if (screen == null) {
            closeLayer();
        } else {
            ScreenPainter painter = screen.draw(geometry);
            BacklightRequest light = screen.effectiveLight();
            if (painter.moves || light.moves()) {
                redraw();
            }
            boolean urgent = screen.priority.isAbove(Priority.FOREGROUND);
            showOnLayer(
                    urgent ? Overlay.Level.ALERT : Overlay.Level.SCREEN,
                    painter.picture(),
                    light.isLitAt(screen.age) ? UnaryOperator.identity() : Overlay::dark);
        }
    }

    private void showMenu() {
        showOnLayer(Overlay.Level.MENU, menus.navigator.drawOn(session.shape().blank()), UnaryOperator.identity());
    }

    private void showOnLayer(Overlay.Level level, Drawing picture, UnaryOperator<Overlay> light) {
        Overlay old = layer;
        Overlay next = old != null && old.level() == level ? old : Overlay.at(level);
        if (!next.equals(old)) {
            releaseKeys.run();
        }
        releaseKeys = session.keys().onLayer(next.id(), menuKeys);
        layer = next;
        // The old layer goes last, so that what lies beneath it never shows between the two.
        Steps.runAll(() -> session.change(new Change.ShowOver(light.apply(next), picture)), () -> {
            if (old != null && old.id() != next.id()) {
                session.change(new Change.Remove(old.id()));
            }
        });
        missing.warnOf(picture);
    }

    /** Returns false once the display has been turned, and so has another size. */
    boolean fitsDisplay() {
        return geometry.columns() == session.shape().columns()
                && geometry.rows() == session.shape().rows();
    }

    private void closeLayer() {
        releaseKeys.run();
        Overlay old = layer;
        layer = null;
        if (old != null) {
            session.change(new Change.Remove(old.id()));
        }
    }
}
