package org.lcm4j.cli.command;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.menu.MenuSession;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.settings.Setting;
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
        ChosenDisplay display = display(call);
        // An empty name ends the loop. A stalled reader loses keys, and holds up nobody else.
        BlockingQueue<String> names = new LinkedBlockingQueue<>(MOST_WAITING_KEYS);
        KeyHub keys = display.session().keys();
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
                    call.servedDisplay("only a server's keys can be pressed").change(new Change.Press(key.name()));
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
        ChosenDisplay display = display(call);
        Session session = display.sessionToDraw();
        KeyHub keys = session.keys();
        // Not before the menu shows, or keys from a pipe would be lost.
        Runnable onceShown =
                takesTypedKeys(call, display) ? () -> keys.terminal(() -> keys.press(Key.ESCAPE)) : () -> {};
        try {
            OptionalInt chosen = MenuSession.choose(session, call.value(TITLE).orElse(""), items, onceShown);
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

    static boolean takesTypedKeys(Invocation call, ChosenDisplay display) {
        return display.isOwnSimulator()
                && !Setting.INPUT.isSet(display.settings())
                && call.terminal().in().equals(System.in);
    }

    private static ChosenDisplay display(Invocation call) throws IOException {
        call.reserveOutput();
        ChosenDisplay display = call.display().inRealTime();
        if (!display.report().hasKeys()) {
            throw new IllegalArgumentException(
                    "this display has no keys; name them with --buttons, --encoder or --input");
        }
        return display;
    }
}
