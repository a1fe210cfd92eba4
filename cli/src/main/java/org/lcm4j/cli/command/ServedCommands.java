package org.lcm4j.cli.command;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.lcm4j.Settings;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.cli.command.io.Terminal;
import org.lcm4j.internal.Failure;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.settings.Arguments;
import picocli.CommandLine.Model.CommandSpec;

/** Runs commands inside a server, for its socket and for HTTP. Nothing that it is given can name a file or describe the display. */
public final class ServedCommands {
    /** What a command does with the body of an HTTP request. */
    public enum BodyUse {
        /** Reads it as its input. */
        INPUT,
        /** Takes it as its argument, if it has one. */
        ARGUMENT,
        /** None, since it only tells something. */
        NONE
    }

    private record Served(Supplier<Command> command, BodyUse body) {}

    private static final Map<String, Served> COMMANDS = new TreeMap<>(Map.ofEntries(
            served("text", TextCommand::new, BodyUse.INPUT),
            served("image", DrawingCommands::image, BodyUse.INPUT),
            served("show", PageCommands::show, BodyUse.INPUT),
            served("set", PageCommands::set, BodyUse.INPUT),
            served("bar", DrawingCommands::bar, BodyUse.ARGUMENT),
            served("qr", DrawingCommands::qr, BodyUse.ARGUMENT),
            served("pattern", DrawingCommands::pattern, BodyUse.ARGUMENT),
            served("clear", DrawingCommands::clear, BodyUse.ARGUMENT),
            served("page", PageCommands::page, BodyUse.ARGUMENT),
            served("dismiss", ControlCommands::dismiss, BodyUse.ARGUMENT),
            served("backlight", BacklightCommand::new, BodyUse.ARGUMENT),
            served("sleep", ControlCommands::sleep, BodyUse.ARGUMENT),
            served("wake", ControlCommands::wake, BodyUse.ARGUMENT),
            served("press", KeyCommands::press, BodyUse.ARGUMENT),
            served("screenshot", ControlCommands::screenshot, BodyUse.NONE),
            served("status", StatusCommand::new, BodyUse.NONE)));

    private final Session session;
    private final Settings settings;

    /**
     * What a command left behind.
     *
     * @param status lcmctl's exit status
     * @param message the error, or else any warnings
     */
    @SuppressWarnings("ArrayRecordComponent") // Written once to a socket, and never compared.
    public record Result(int status, byte[] output, String message) {}

    public ServedCommands(Session session, Settings settings) {
        this.session = session;
        this.settings = settings;
    }

    private static Map.Entry<String, Served> served(String name, Supplier<Command> command, BodyUse body) {
        return Map.entry(name, new Served(command, body));
    }

    /** Returns the names of the commands, with commas between them. */
    public static String names() {
        return String.join(", ", COMMANDS.keySet());
    }

    /** Returns nothing for a name that is none of the commands. */
    public static Optional<BodyUse> bodyUseOf(String name) {
        return Optional.ofNullable(COMMANDS.get(name)).map(Served::body);
    }

    /** Runs a command line that starts with the command's name. Any number of threads may call it at once. */
    public Result run(List<String> line, byte[] input) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try {
            String name = line.isEmpty() ? "" : line.get(0);
            Command command = Optional.ofNullable(COMMANDS.get(name))
                    .orElseThrow(() -> new IllegalArgumentException(
                            "there is no command " + Spelling.quote(name) + " here; start with one of " + names()))
                    .command()
                    .get();
            Arguments arguments = parse(command.usage(), line);
            try (Invocation call = Invocation.within(
                    session, settings, arguments, Terminal.piped(new ByteArrayInputStream(input), out, err))) {
                command.run(call);
            }
            return new Result(
                    0,
                    out.toByteArray(),
                    err.toString(StandardCharsets.UTF_8).replace("lcmctl: ", "").strip());
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            Failure failure = Failure.of(e);
            return new Result(failure.status(), new byte[0], failure.message());
        }
    }

    private static Arguments parse(Usage usage, List<String> line) {
        CommandSpec allowed = CommandSpec.create();
        for (Option option : usage.options()) {
            if (!option.label().equals(Option.FILE) && !option.equals(TextCommand.FOLLOW)) {
                allowed.addOption(option.spec().build());
            }
        }
        Arguments arguments = Arguments.parse(allowed, line).checked().afterFirstWord();
        usage.checkCount(line.get(0), arguments.words());
        return arguments;
    }
}
