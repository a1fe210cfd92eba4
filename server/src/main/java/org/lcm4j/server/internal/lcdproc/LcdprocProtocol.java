package org.lcm4j.server.internal.lcdproc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lcm4j.server.internal.Stage;
import org.lcm4j.server.internal.lcdproc.ClientScreen.Priority;
import org.lcm4j.server.internal.lcdproc.ScreenPainter.CellGeometry;

/** The protocol without its sockets or its clock: lines in, replies and frames out, and when the next frame is due. */
final class LcdprocProtocol {
    static final long TICK_NANOS = 125_000_000;

    private interface Command {
        void run(LcdprocClient client, List<String> words) throws CommandRefused;
    }

    private static final Set<String> BEFORE_HELLO = Set.of("hello", "bye", "test_func");

    private final Stage stage;
    private final CellGeometry geometry;
    private final ScreenRotation rotation = new ScreenRotation();
    private final Map<String, Command> commands = new HashMap<>();
    private long now;
    private long due = ClientScreen.NEVER;

    LcdprocProtocol(Stage stage) {
        this.stage = stage;
        this.geometry = CellGeometry.of(stage.lcd());
        ScreenCommands screens = new ScreenCommands(geometry, rotation);
        commands.put("hello", (client, words) -> ClientCommands.hello(client, words, geometry));
        commands.put("bye", (client, words) -> client.leaving = true);
        commands.put("test_func", ClientCommands::echo);
        commands.put("noop", (client, words) -> client.send("noop complete"));
        commands.put("info", (client, words) -> ClientCommands.info(client, words, geometry));
        commands.put("sleep", ClientCommands::sleep);
        commands.put("output", ClientCommands::output);
        commands.put("client_set", ClientCommands::set);
        commands.put("client_add_key", ClientCommands::addKey);
        commands.put("client_del_key", ClientCommands::deleteKey);
        commands.put("backlight", redrawing(ClientCommands::backlight));
        commands.put("screen_add", redrawing(screens::add));
        commands.put("screen_del", redrawing(screens::delete));
        commands.put("screen_set", redrawing(screens::set));
        commands.put("widget_add", WidgetCommands::add);
        commands.put("widget_del", redrawing(WidgetCommands::delete));
        commands.put("widget_set", this::setWidget);
        commands.put("menu_add_item", (client, words) -> client.menu.add(client, words));
        commands.put("menu_del_item", (client, words) -> client.menu.delete(client, words));
        commands.put("menu_set_item", (client, words) -> client.menu.set(client, words));
        commands.put("menu_goto", (client, words) -> client.menu.goTo(client, words));
        commands.put("menu_set_main", (client, words) -> client.menu.setMain(client, words));
    }

    private Command redrawing(Command command) {
        return (client, words) -> {
            command.run(client, words);
            redraw();
        };
    }

    private void setWidget(LcdprocClient client, List<String> words) throws CommandRefused {
        if (WidgetCommands.set(client, words).equals(rotation.current())) {
            redraw();
        }
    }

    void execute(LcdprocClient client, CharSequence line) {
        try {
            List<String> words = ProtocolText.split(line);
            String name = words.isEmpty() ? "" : words.get(0);
            Command command = commands.get(name);
            if (command == null) {
                throw new CommandRefused("Invalid command " + ProtocolText.quote(name));
            }
            if (!client.greeted && !BEFORE_HELLO.contains(name)) {
                throw new CommandRefused("Function returned error " + ProtocolText.quote(name));
            }
            command.run(client, words);
        } catch (CommandRefused e) {
            client.refuse(String.valueOf(e.getMessage()));
        }
    }

    void disconnect(LcdprocClient client) {
        List<ClientScreen> screens = List.copyOf(client.screens.values());
        for (ClientScreen screen : screens) {
            screen.priority = Priority.HIDDEN;
        }
        for (ClientScreen screen : screens) {
            rotation.remove(screen);
            redraw();
        }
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
        rotation.choose();
        ClientScreen screen = rotation.current();
        long wait = rotation.ticksUntilChange();
        due = wait == ClientScreen.NEVER ? ClientScreen.NEVER : now + Math.max(1, wait);
        if (screen == null) {
            stage.cover(null);
            return;
        }
        ScreenPainter painter = screen.draw(geometry);
        BacklightRequest light = screen.effectiveLight();
        if (painter.moves() || light.moves()) {
            redraw();
        }
        boolean urgent = screen.priority.isAbove(Priority.FOREGROUND);
        long held = stage.cover(new Stage.Cover(painter.picture(), urgent, light.isLitAt(screen.age)));
        if (held > 0) {
            due = Math.min(due, now + 1 + held / TICK_NANOS);
        }
    }
}
