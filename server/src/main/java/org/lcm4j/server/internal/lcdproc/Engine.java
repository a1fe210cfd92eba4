package org.lcm4j.server.internal.lcdproc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lcm4j.server.internal.Stage;

/** The protocol without its sockets or its clock: lines in, replies and frames out, and when the next frame is due. */
final class Engine {
    static final long TICK_NANOS = 125_000_000;

    private interface Command {
        void run(Client client, List<String> words) throws Refusal;
    }

    private static final Set<String> BEFORE_HELLO = Set.of("hello", "bye", "test_func");

    private final Stage stage;
    private final Geometry geometry;
    private final Carousel carousel = new Carousel();
    private final Map<String, Command> commands = new HashMap<>();
    private long now;
    private long due = Screen.NEVER;

    Engine(Stage stage) {
        this.stage = stage;
        this.geometry = Geometry.of(stage.lcd());
        ScreenCommands screens = new ScreenCommands(geometry, carousel);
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

    private void setWidget(Client client, List<String> words) throws Refusal {
        if (WidgetCommands.set(client, words).equals(carousel.current())) {
            redraw();
        }
    }

    void execute(Client client, CharSequence line) {
        try {
            List<String> words = Words.split(line);
            String name = words.isEmpty() ? "" : words.get(0);
            Command command = commands.get(name);
            if (command == null) {
                throw new Refusal("Invalid command " + Words.quote(name));
            }
            if (!client.greeted && !BEFORE_HELLO.contains(name)) {
                throw new Refusal("Function returned error " + Words.quote(name));
            }
            command.run(client, words);
        } catch (Refusal e) {
            client.refuse(String.valueOf(e.getMessage()));
        }
    }

    void disconnect(Client client) {
        List<Screen> screens = List.copyOf(client.screens.values());
        for (Screen screen : screens) {
            screen.priority = Priority.HIDDEN;
        }
        for (Screen screen : screens) {
            carousel.remove(screen);
            redraw();
        }
    }

    /** Asks for a frame at the next tick. However fast clients write, the glass gets at most one a tick. */
    void redraw() {
        due = Math.min(due, now + 1);
    }

    /** Returns the tick at which {@link #advanceTo} next has work to do, or {@link Screen#NEVER}. */
    long due() {
        return due;
    }

    void advanceTo(long tick) {
        now = tick;
        carousel.advanceTo(tick);
        if (tick < due) {
            return;
        }
        carousel.choose();
        Screen screen = carousel.current();
        long wait = carousel.ticksUntilChange();
        due = wait == Screen.NEVER ? Screen.NEVER : now + Math.max(1, wait);
        if (screen == null) {
            stage.cover(null);
            return;
        }
        Page page = screen.draw(geometry);
        Light light = screen.effectiveLight();
        if (page.moves() || light.moves()) {
            redraw();
        }
        boolean urgent = screen.priority.isAbove(Priority.FOREGROUND);
        long held = stage.cover(new Stage.Cover(page.picture(), urgent, light.isLitAt(screen.age)));
        if (held > 0) {
            due = Math.min(due, now + 1 + held / TICK_NANOS);
        }
    }
}
