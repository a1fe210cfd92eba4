package org.lcm4j.cli.command;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lcm4j.api.TextFile;
import org.lcm4j.cli.call.Arguments;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Failure;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.cli.io.Terminal;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.locate.Display;
import org.lcm4j.server.internal.http.CommandRunner;

/** Runs commands inside a server, for HTTP. Nothing that it is given can name a file or describe the display. */
public final class ServedCommands implements CommandRunner {

    private final Function<Consumer<String>, Display> display;

    /** Takes the way to the server's display, which is given where a command's warnings go, and closed after it. */
    public ServedCommands(Function<Consumer<String>, Display> display) {
        this.display = display;
    }

    @Override
    public Result run(String name, List<Map.Entry<String, String>> options, byte[] body) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(body),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false,
                false);
        try {
            Command command = command(name);
            Arguments arguments = arguments(name, command.usage(), options, body);
            try (Invocation call = Invocation.within(() -> display.apply(terminal::warn), arguments, terminal)) {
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

    private static Command command(String name) {
        return switch (name) {
            case "text" -> new TextCommand();
            case "image" -> DrawingCommands.image();
            case "bar" -> DrawingCommands.bar();
            case "backlight" -> new BacklightCommand();
            case "press" -> KeyCommands.press();
            case "screenshot" -> ControlCommands.screenshot();
            case "status" -> new StatusCommand();
            default -> throw new IllegalArgumentException("there is no command " + Spelling.quote(name) + " here");
        };
    }

    private static Arguments arguments(String name, Usage usage, List<Map.Entry<String, String>> given, byte[] body)
            throws IOException {
        List<Option> allowed = usage.options().stream()
                .filter(option -> !option.label().equals(Option.FILE) && !option.equals(TextCommand.FOLLOW))
                .toList();
        List<Map.Entry<Option, String>> options = new ArrayList<>();
        for (Map.Entry<String, String> entry : given) {
            Option option = Arguments.named("--" + entry.getKey(), allowed);
            if (option.equals(TextCommand.FONT)
                    && TextCommand.builtIn(entry.getValue()).isEmpty()) {
                throw new IllegalArgumentException(
                        "there is no font " + Spelling.quote(entry.getValue()) + " here; give small, large or digits");
            }
            options.add(Map.entry(option, option.isFlag() && entry.getValue().isEmpty() ? "true" : entry.getValue()));
        }
        List<String> words = switch (name) {
            case "text", "image", "screenshot" -> List.of(TextInput.STANDARD_INPUT);
            case "status" -> {
                options.add(Map.entry(StatusCommand.JSON, "true"));
                yield List.of();
            }
            default ->
                TextFile.open(new ByteArrayInputStream(body))
                        .readAll()
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(String::strip)
                        .toList();
        };
        Arguments arguments = new Arguments(options, words);
        arguments.checkCount(name, usage);
        return arguments;
    }
}
