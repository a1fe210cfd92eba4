package org.lcm4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lcm4j.cli.call.Arguments;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.CommonOptions;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.cli.command.BacklightCommand;
import org.lcm4j.cli.command.ContrastCommand;
import org.lcm4j.cli.command.ControlCommands;
import org.lcm4j.cli.command.DrawingCommands;
import org.lcm4j.cli.command.KeyCommands;
import org.lcm4j.cli.command.PlayCommand;
import org.lcm4j.cli.command.ServeCommand;
import org.lcm4j.cli.command.StatusCommand;
import org.lcm4j.cli.command.TextCommand;
import org.lcm4j.cli.command.WiringCommand;
import org.lcm4j.cli.doctor.DoctorCommand;
import org.lcm4j.cli.inspect.InspectCommand;
import org.lcm4j.cli.setup.SetupCommand;
import org.lcm4j.internal.Spelling;

/** A parsed command line. Any option may stand before or after the command, so the command is found first. */
record CommandLine(Optional<String> command, Arguments arguments) {
    /** In the order of the help. */
    static final List<String> COMMANDS =
            List.of(("demo modules wiring setup doctor inspect text bar image qr pattern clear play"
                            + " backlight contrast sleep wake power-down status keys menu press serve screenshot raw")
                    .split(" "));

    /** Returns the command with this name. Only the one that runs is ever loaded. */
    static Command create(String name) {
        return switch (name) {
            case "demo" -> DrawingCommands.demo();
            case "modules" -> ControlCommands.modules();
            case "wiring" -> new WiringCommand();
            case "setup" -> new SetupCommand();
            case "doctor" -> new DoctorCommand();
            case "inspect" -> new InspectCommand();
            case "text" -> new TextCommand();
            case "image" -> DrawingCommands.image();
            case "bar" -> DrawingCommands.bar();
            case "qr" -> DrawingCommands.qr();
            case "pattern" -> DrawingCommands.pattern();
            case "clear" -> DrawingCommands.clear();
            case "play" -> new PlayCommand();
            case "backlight" -> new BacklightCommand();
            case "contrast" -> new ContrastCommand();
            case "sleep" -> ControlCommands.sleep();
            case "wake" -> ControlCommands.wake();
            case "power-down" -> ControlCommands.powerDown();
            case "keys" -> KeyCommands.keys();
            case "menu" -> KeyCommands.menu();
            case "press" -> KeyCommands.press();
            case "status" -> new StatusCommand();
            case "serve" -> new ServeCommand();
            case "screenshot" -> ControlCommands.screenshot();
            case "raw" -> ControlCommands.raw();
            default -> throw new IllegalStateException("there is no command " + name);
        };
    }

    static CommandLine parse(List<String> line) {
        List<String> words = new ArrayList<>(line);
        if (!words.isEmpty() && words.get(0).equals("help")) {
            words.set(0, CommonOptions.HELP.name());
        }
        // Those of any command that was named, so that a misspelt one gets a suggestion.
        List<Option> options = CommonOptions.and(List.of());
        for (int at = 0; at < words.size(); at++) {
            String command = words.get(at);
            if (COMMANDS.contains(command)) {
                Usage usage = create(command).usage();
                options = CommonOptions.and(usage.options());
                if (Arguments.firstWord(words, options) == at) {
                    words.remove(at);
                    Arguments arguments = Arguments.parse(words, options);
                    if (!onlyAsks(arguments)) {
                        arguments.checkCount(command, usage);
                    }
                    return new CommandLine(Optional.of(command), arguments);
                }
            }
        }
        return withoutCommand(Arguments.parse(words, options));
    }

    private static boolean onlyAsks(Arguments arguments) {
        return arguments.has(CommonOptions.HELP) || arguments.has(CommonOptions.VERSION);
    }

    private static CommandLine withoutCommand(Arguments arguments) {
        if (!arguments.words().isEmpty()) {
            String word = arguments.words().get(0);
            String hint = Spelling.hint(word, COMMANDS);
            throw new IllegalArgumentException(
                    "there is no command " + Spelling.quote(word) + "; " + hint + "'lcmctl --help' lists them");
        }
        if (!onlyAsks(arguments)) {
            throw new IllegalArgumentException(
                    "name a command; 'lcmctl --help' lists them, and 'lcmctl --sim demo' is a tour");
        }
        return new CommandLine(Optional.empty(), arguments);
    }
}
