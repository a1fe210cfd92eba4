package org.lcm4j.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.io.NativeText;
import org.lcm4j.cli.command.io.Terminal;
import org.lcm4j.internal.Failure;
import org.lcm4j.internal.settings.Arguments;
import org.lcm4j.internal.settings.Setting;

/** Runs a command line, and turns whatever goes wrong into a short message and an exit status. */
public final class Lcmctl {

    private final Terminal terminal;
    private final Function<Settings, LcdBuilder<?, ?>> builders;
    private volatile @Nullable Invocation call;
    private volatile boolean stopped;

    /** Makes one that reads and writes there. */
    public Lcmctl(Terminal terminal) {
        this(terminal, Lcm::of);
    }

    /** Makes one whose real displays come from these builders, so that a test can put a simulator on their pins. */
    public Lcmctl(Terminal terminal, Function<Settings, LcdBuilder<?, ?>> builders) {
        this.terminal = terminal;
        this.builders = builders;
    }

    /** Runs one command, and returns its exit status. */
    public int run(List<String> words) {
        try {
            return dispatch(TypedLine.parse(NativeText.arguments(words)));
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
            Failure failure = Failure.of(e);
            // A command that was stopped finds its display closed, which is no news.
            if (!stopped) {
                terminal.err().println("lcmctl: " + failure.message());
                if (words.contains(TypedLine.VERBOSE)) {
                    e.printStackTrace(terminal.err());
                }
            }
            return failure.status();
        }
    }

    /**
     * Ends the running command from another thread, between two transfers, as a signal asks.
     *
     * @return whether that was the command's regular end, as it is a server's
     */
    public boolean stop() {
        Invocation current = call;
        if (current == null) {
            return false;
        }
        stopped = true;
        try {
            current.close();
            return current.isService();
        } catch (IOException | HardwareException e) {
            terminal.err().println("lcmctl: " + Failure.of(e).message());
            return false;
        }
    }

    /** Refuses a command line that does not parse. Nothing is read or run. */
    public static void checkSyntax(List<String> words) {
        TypedLine.parse(words);
    }

    private int dispatch(TypedLine line) throws IOException {
        Optional<String> command = line.command();
        Arguments arguments = line.arguments();
        if (arguments.has(TypedLine.VERSION)) {
            terminal.out()
                    .println("lcmctl "
                            + Objects.requireNonNullElse(
                                    getClass().getPackage().getImplementationVersion(), "(unpackaged)"));
        } else if (command.isEmpty() || arguments.has(TypedLine.HELP)) {
            terminal.out().print(HelpModel.help(command, arguments.has(TypedLine.VERBOSE)));
        } else {
            try (Invocation current = new Invocation(arguments, terminal, builders)) {
                call = current;
                for (Setting<?> setting : Setting.all()) {
                    if (setting.topic() == Setting.Topic.SERVER
                            && setting != Setting.SOCKET
                            && arguments.value("--" + setting).isPresent()
                            && !List.of("serve", "setup", "doctor").contains(command.get())) {
                        current.warn("--" + setting + ": it has no effect except with 'lcmctl serve'");
                    }
                }
                Commands.create(command.get()).run(current);
                return current.status();
            }
        }
        return 0;
    }
}
