package org.lcm4j.examples;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcm4j.examples.hello.Hello;
import org.lcm4j.examples.kit.Kiosk;
import org.lcm4j.examples.kit.Options;
import org.lcm4j.examples.monitor.SystemMonitor;
import org.lcm4j.examples.notices.NoticeBoard;
import org.lcm4j.examples.queue.QueueKiosk;

/** The examples by name, each with its own options. */
enum Example {
    HELLO("A greeting, which stays on the glass.", options -> new Hello(options.warnings())),
    SYSTEM_MONITOR("CPU, memory, disk, temperature and address of this machine.", SystemMonitor::of),
    QUEUE(
            "Take-a-number, with two buttons. In the simulator, t takes and n calls the next.",
            QueueKiosk::of,
            new Option("counter", "FILE", "Where the numbers are kept. Default: in ~/.local/state/lcm4j."),
            new Option("buttons", "TAKE,NEXT", "Their pins. Default: 22,23, or 9,10 on an 8-bit bus."),
            new Option("url", "URL", "What the QR code holds; a ticket's has its number appended.")),
    NOTICE_BOARD(
            "The texts and pictures in a folder, in turn.",
            NoticeBoard::of,
            new Option("folder", "FOLDER", "The notices. Default: a sample."),
            new Option("dwell", "SECONDS", "How long each page stays. Default: 5."));

    private final String summary;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Factory factory;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Option> options;

    Example(String summary, Factory factory, Option... options) {
        this.summary = summary;
        this.factory = factory;
        this.options = List.of(options);
    }

    static Example named(String name) {
        for (Example example : values()) {
            if (example.toString().equalsIgnoreCase(name)) {
                return example;
            }
        }
        String names = Stream.of(values()).map(Example::toString).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("there is no example '" + name + "'; start with one of " + names);
    }

    static String help() {
        StringBuilder help = new StringBuilder("Usage: java -jar examples.jar NAME [OPTION...]\n\n");
        for (Example example : values()) {
            help.append("  %-16s%s\n".formatted(example, example.summary));
            for (Option option : example.options) {
                help.append("      %-22s%s\n".formatted("--" + option.name + " " + option.value, option.help));
            }
        }
        return help + """

                For all of them:
                      --sim                 Runs on a simulated module, shown in the terminal.
                      --module ID           The module; this and the other display options are lcmctl's.
                      --snapshot FILE       With --sim: saves the glass at exit as .png, .pbm or .txt.
                      --seconds N           Stops after so long. Default: at Ctrl-C or SIGTERM.
                      --verbose             Adds a stack trace to an error.
                """;
    }

    Set<String> optionNames() {
        return Stream.concat(Stream.of("seconds"), options.stream().map(Option::name))
                .collect(Collectors.toSet());
    }

    Kiosk prepare(Options given) throws IOException {
        return factory.prepare(given);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private record Option(String name, String value, String help) {}

    private interface Factory {
        Kiosk prepare(Options options) throws IOException;
    }
}
