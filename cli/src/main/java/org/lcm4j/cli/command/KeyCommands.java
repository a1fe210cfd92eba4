package org.lcm4j.cli.command;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.keys.KeyWiring;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.layers.Layers;
import org.lcm4j.internal.locate.Display;
import org.lcm4j.internal.menu.MenuSession;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.internal.settings.WiringSettings;
import org.lcm4j.keys.Key;

/** The commands for buttons, knobs and input devices. */
public final class KeyCommands {
    private static final int ESCAPED = 3;
    private static final int MOST_WAITING_KEYS = 4096;
    private static final Option TITLE =
            Option.valued("--title", "TEXT", "Stands above the items, where there is room.");

    private KeyCommands() {}

    public static Command keys() {
        return new Usage("print each key's name as it is pressed")
                .details(
                        "It runs until Ctrl-C, and prints a held key again as it repeats. Keys that a menu takes are left out. Without a server it keeps the"
                                + " display to itself, so start 'lcmctl serve' if other commands are to draw meanwhile.")
                .example("Try two buttons", "lcmctl --buttons up=20,down=21 keys")
                .runs(KeyCommands::printKeys);
    }

    private static void printKeys(Invocation call) throws IOException {
        call.becomeService();
        Display display = display(call);
        // An empty name ends the loop. A stalled reader loses keys, and holds up nobody else.
        BlockingQueue<String> names = new LinkedBlockingQueue<>(MOST_WAITING_KEYS);
        // Only a simulator that is drawn on keeps real time.
        KeyHub keys =
                KeyHub.of(display.open(isSimulatedHere(display) ? Display.Purpose.OVERLAY : Display.Purpose.ADJUST)
                        .keys());
        display.stayConnected();
        keys.listen(event -> {
            if (event.isStroke()) {
                names.offer(event.key().name());
            }
        });
        call.closeAtEnd(() -> {
            names.clear();
            names.add("");
        });
        if (takesTypedKeys(call, display)) {
            keys.terminal(() -> names.offer(""));
        }
        try {
            for (String name = names.take();
                    !name.isEmpty() && !call.terminal().out().checkError();
                    name = names.take()) {
                call.terminal().out().println(name);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static Command press() {
        return new Usage("press a key of the running server")
                .takes(
                        Usage.Count.ONE,
                        Option.argument("NAME", "A key, such as up, down, enter, escape or clockwise.")
                                .suggesting(List.of(
                                        "up down left right enter escape menu clockwise anticlockwise".split(" "))))
                .example("Work a menu from another computer", "lcmctl press enter")
                .runs(call -> {
                    Key key = Key.named(call.arguments().get(0));
                    call.servedDisplay("only a server's keys can be pressed").press(key);
                });
    }

    public static Command menu() {
        return new Usage("let a person choose an item, and print it")
                .details(
                        "The menu lies over the picture until enter or escape is pressed. After escape nothing is printed, and the status is 3.")
                .takes(Usage.Count.ANY, Option.argument("ITEM", "One choice."))
                .option(TITLE)
                .example("Ask what to do", "lcmctl menu --title Power Reboot 'Shut down'")
                .runs(KeyCommands::choose);
    }

    private static void choose(Invocation call) throws IOException {
        List<String> items = call.arguments();
        if (items.isEmpty()) {
            throw new IllegalArgumentException("menu needs its items, as in: lcmctl menu Tea Coffee");
        }
        Display display = display(call);
        Lcd lcd = display.open(Display.Purpose.OVERLAY);
        display.stayConnected();
        KeyHub keys = KeyHub.of(lcd.keys());
        if (takesTypedKeys(call, display)) {
            // Not before the menu shows, or keys from a pipe would be lost.
            AtomicBoolean started = new AtomicBoolean();
            Compositor.of(lcd).onChange(() -> {
                if (!started.getAndSet(true)) {
                    keys.inTurn(() -> keys.terminal(() -> keys.press(Key.ESCAPE)));
                }
            });
        }
        try {
            OptionalInt chosen =
                    MenuSession.choose(Layers.of(lcd), keys, call.value(TITLE).orElse(""), items);
            display.close();
            if (chosen.isPresent()) {
                call.print(items.get(chosen.getAsInt()) + "\n");
            } else {
                call.exitWith(ESCAPED);
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException("the menu was interrupted");
        }
    }

    private static boolean isSimulatedHere(Display display) {
        return display.settings().isSimulated() && !display.isServed();
    }

    private static boolean takesTypedKeys(Invocation call, Display display) {
        return isSimulatedHere(display)
                && !Setting.INPUT.isSet(display.settings())
                && call.terminal().in().equals(System.in);
    }

    private static Display display(Invocation call) throws IOException {
        call.reserveOutput();
        Display display = call.display();
        Settings settings = display.settings();
        if (!display.isServed()
                && !settings.isSimulated()
                && WiringSettings.keys(SettingValues.of(settings)).equals(KeyWiring.NONE)
                && settings.wiring()
                        .backpack()
                        .map(Backpack::keyBits)
                        .orElse(Map.of())
                        .isEmpty()) {
            throw new IllegalArgumentException(
                    "this display has no keys; name them with --buttons, --encoder or --input");
        }
        return display;
    }
}
