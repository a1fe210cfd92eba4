package org.lcm4j;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lcm4j.internal.Failure;
import picocli.CommandLine.ParameterException;

/**
 * Runs a program that takes {@code lcmctl}'s display options, so that it answers {@code --help}, and a mistake with one line
 * and an exit status.
 *
 * <pre>{@code
 * public static void main(String[] arguments) {
 *     Program.main(arguments, "Shows a greeting.", options -> {
 *         try (Lcd lcd = Lcm.connect(Settings.fromArguments(options))) {
 *             lcd.text("Hello");
 *         }
 *     });
 * }
 * }</pre>
 */
public final class Program {
    private static final String DISPLAY_OPTIONS = """

            The display's options are those of lcmctl, over its settings file. Among them:
              --sim          Runs on a simulated module, shown in the terminal.
              --module ID    The module.
              --config FILE  The settings file.
              --verbose      Adds a stack trace to an error.
            """;

    /** What a program does with its arguments. An interrupt is a regular end. */
    @FunctionalInterface
    public interface Body {
        /** Does it. */
        void run(List<String> arguments) throws IOException, InterruptedException;
    }

    private Program() {}

    /** Runs it, and ends the process unless its {@linkplain #run status} is 0. */
    public static void main(String[] arguments, String help, Body body) {
        int status = run(List.of(arguments), help, body, System.out::print, System.err::println);
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Prints the help or runs it, and returns 0, or 2 for wrong input, or 1 for any other failure. */
    public static int run(
            List<String> arguments, String help, Body body, Consumer<String> out, Consumer<String> errors) {
        Stream.of(help, body, out, errors).forEach(Objects::requireNonNull);
        if (arguments.contains("--help") || arguments.contains("-h")) {
            out.accept(help.stripTrailing() + "\n" + DISPLAY_OPTIONS);
            return 0;
        }
        try {
            // Java has already lost the letters, and a file's name or a QR code would be wrong without them.
            if (String.join("", arguments).indexOf('\ufffd') >= 0) {
                throw new IllegalArgumentException(
                        "an option has letters that this locale cannot spell; set LC_ALL=C.UTF-8");
            }
            body.run(
                    arguments.stream().filter(word -> !word.equals("--verbose")).toList());
            return 0;
        } catch (InterruptedException e) {
            return 0;
        } catch (IOException | RuntimeException e) {
            Failure failure =
                    Failure.of(e instanceof ParameterException ? new IllegalArgumentException(e.getMessage(), e) : e);
            errors.accept(failure.message());
            if (arguments.contains("--verbose")) {
                StringWriter trace = new StringWriter();
                e.printStackTrace(new PrintWriter(trace));
                errors.accept(trace.toString());
            }
            return failure.status();
        }
    }
}
