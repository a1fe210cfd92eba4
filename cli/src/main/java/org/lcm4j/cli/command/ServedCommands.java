package org.lcm4j.cli.command;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lcm4j.api.TextFile;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Failure;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.cli.io.Terminal;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.locate.Display;
import org.lcm4j.internal.settings.Arguments;
import org.lcm4j.server.internal.http.CommandRunner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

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
        Terminal terminal = Terminal.piped(new ByteArrayInputStream(body), out, err);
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
        CommandSpec allowed = CommandSpec.create();
        usage.options().stream()
                .filter(option -> !option.label().equals(Option.FILE) && !option.equals(TextCommand.FOLLOW))
                .forEach(option -> allowed.addOption(option.spec().build()));
        List<String> line = new ArrayList<>();
        for (Map.Entry<String, String> entry : given) {
            String key = "--" + entry.getKey();
            OptionSpec option = Optional.ofNullable(allowed.optionsMap().get(key))
                    .orElseThrow(() -> Arguments.unknown(allowed, key));
            if (key.equals(TextCommand.FONT.name())
                    && TextCommand.builtIn(entry.getValue()).isEmpty()) {
                throw new IllegalArgumentException(
                        "there is no font " + Spelling.quote(entry.getValue()) + " here; give small, large or digits");
            }
            line.add(option.typeInfo().isBoolean() && entry.getValue().isEmpty() ? key : key + "=" + entry.getValue());
        }
        List<String> words = switch (name) {
            case "text", "image", "screenshot" -> List.of(TextInput.STANDARD_INPUT);
            case "status" -> {
                line.add(StatusCommand.JSON.name());
                yield List.of();
            }
            default ->
                TextFile.open(new ByteArrayInputStream(body))
                        .readAll()
                        .lines()
                        .filter(word -> !word.isBlank())
                        .map(String::strip)
                        .toList();
        };
        usage.checkCount(name, words);
        line.add("--");
        line.addAll(words);
        return Arguments.parse(allowed, line);
    }
}
