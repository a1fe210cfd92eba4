package org.lcm4j.verification.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the released manual's calls of lcmctl, and of curl to its server, on the simulator. No other program is run. */
@Execution(ExecutionMode.CONCURRENT)
class ReleasedCommandsIT {
    static List<Manual.Block> blocks() throws IOException {
        return Manual.released().blocks("sh").stream()
                .filter(block -> !ShellCommand.in(block).isEmpty())
                .toList();
    }

    static List<Manual.Block> settingsFiles() throws IOException {
        return Manual.released().blocks("toml");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("settingsFiles")
    void aSettingsFileIsRead(Manual.Block block, @TempDir Path folder) throws Exception {
        try (Scratch scratch = new Scratch(folder)) {
            Files.writeString(folder.resolve("config.toml"), block.text());
            scratch.lcmctl(List.of("--sim", "wiring")).succeed();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("blocks")
    void runs(Manual.Block block, @TempDir Path folder) throws Exception {
        List<ShellCommand> commands = ShellCommand.in(block);
        String address = freeAddress();
        try (Scratch scratch = new Scratch(folder)) {
            Scratch.Run server = null;
            for (ShellCommand command : commands) {
                boolean needsServer =
                        command.hasAny("press", "screenshot") || block.page().endsWith("recipes.md");
                if (server == null && needsServer) {
                    server = scratch.lcmctl(List.of("--sim", "serve"));
                    server.getGoing();
                }
                if (command.program().equals("curl")) {
                    scratch.start(command.toString(), curl(command, address)).succeed();
                } else if (command.hasAny("serve")) {
                    server = scratch.lcmctl(simulated(command, address));
                    server.getGoing();
                } else {
                    runToItsEnd(command, scratch.lcmctl(simulated(command, address)));
                }
            }
            if (server != null) {
                server.process().destroy();
                server.succeed();
            }
        }
    }

    private static void runToItsEnd(ShellCommand command, Scratch.Run run) throws Exception {
        if (command.hasAny("setup", "inspect") && command.producer().isEmpty()) {
            run.getGoing();
        } else if (command.hasAny("keys", "menu")) {
            // These print nothing until a key is pressed.
            run.keepGoing(3);
        } else if (command.hasAny("--loop", "--scroll")) {
            run.type(input(command.producer())).keepGoing(3);
        } else {
            run.type(input(command.producer())).succeed();
        }
        run.process().destroy();
        assertThat(run.process().waitFor(30, TimeUnit.SECONDS))
                .as("%s ignores SIGTERM", command)
                .isTrue();
    }

    private static String input(List<String> producer) {
        if (producer.isEmpty()) {
            return "";
        }
        if (producer.get(0).equals("yes")) {
            return (producer.get(1) + "\n").repeat(100);
        }
        if (producer.get(0).equals("printf")) {
            String format = producer.get(1).translateEscapes();
            List<String> values = producer.subList(2, producer.size());
            return values.isEmpty()
                    ? format
                    : String.join("", values.stream().map(format::formatted).toList());
        }
        return "A line\n";
    }

    private static List<String> simulated(ShellCommand command, String address) {
        List<String> words = new ArrayList<>(command.words());
        for (int at = 1; at < words.size(); at++) {
            switch (words.get(at - 1)) {
                case "--backend" -> words.set(at, "sim");
                case "--config" ->
                    words.set(at, Path.of(words.get(at)).getFileName().toString());
                case "--http", "--lcdproc" -> words.set(at, address);
                default -> {}
            }
        }
        if (command.hasAny("--module") && !command.hasAny("--config")) {
            words.addAll(0, List.of("--config", "empty.toml"));
        }
        if (!command.hasAny("--sim", "--backend")) {
            words.add(0, "--sim");
        }
        return words;
    }

    private static List<String> curl(ShellCommand command, String address) {
        assertThat(command.words()).last().asString().startsWith("localhost:8080/");
        List<String> words = new ArrayList<>(List.of("curl", "--silent", "--show-error", "--fail"));
        command.words().forEach(word -> words.add(word.replace("localhost:8080", address)));
        return words;
    }

    private static String freeAddress() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            return "127.0.0.1:" + socket.getLocalPort();
        }
    }
}
