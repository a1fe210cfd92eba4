package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcm;
import org.lcm4j.cli.command.io.Terminal;
import org.lcm4j.sim.Simulator;

/** Runs lcmctl in this process. Its "real" display is a simulator that outlives each command, as a module does. */
public final class Cli {
    private final @Nullable Simulator module;
    private final List<String> options;
    private InputStream in = InputStream.nullInputStream();

    /** What a command left behind, but for the hint at unlit glass, since most tests wire no backlight. */
    public record Result(int status, String out, String err) {
        public Result {
            err = err.replaceFirst(".* shows nothing unlit, .*\n", "");
        }
        /** Returns the output of a command that succeeded without a warning. */
        public String succeeded() {
            assertThat(err).isEmpty();
            assertThat(status).isZero();
            return out;
        }

        /** Returns the one line of a command that refused its input. */
        public String refused() {
            assertThat(status).as(err).isEqualTo(2);
            assertThat(out).isEmpty();
            assertThat(err).startsWith("lcmctl: ").hasLineCount(1);
            return err;
        }
    }

    private Cli(@Nullable Simulator module, List<String> options) {
        this.module = module;
        this.options = options;
    }

    /** Returns one that gives every command these options, and has no module on its pins. */
    public static Cli with(String... options) {
        return new Cli(null, List.of(options));
    }

    /** Returns one on a freshly booted board with this module, which the options must describe. */
    public static Cli wiredTo(Simulator module, String... options) {
        reboot();
        List<String> all = new ArrayList<>(List.of(
                "--module", module.module().id(), "--bus", module.wiring().bus().toString()));
        all.addAll(List.of(options));
        return new Cli(module, all);
    }

    /** Forgets what commands have remembered. */
    public static void reboot() {
        String directory =
                Objects.requireNonNull(System.getenv("LCMCTL_RUNTIME_DIR"), "set LCMCTL_RUNTIME_DIR, as pom.xml does");
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Files.createDirectories(Path.of(directory)), "lcmctl-*")) {
            for (Path file : files) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Cli reading(String text) {
        return reading(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    public Cli reading(InputStream input) {
        in = input;
        return this;
    }

    public Result run(Object... words) {
        return start(words).result();
    }

    /** Starts a command on a thread of its own. */
    public Running start(Object... words) {
        List<String> line = new ArrayList<>(options);
        Stream.of(words).map(Object::toString).forEach(line::add);
        return new Running(line);
    }

    /** A command that is under way. */
    public final class Running implements AutoCloseable {
        private final ByteArrayOutputStream out = new ByteArrayOutputStream();
        private final ByteArrayOutputStream err = new ByteArrayOutputStream();
        private final CompletableFuture<Integer> status;
        private final Lcmctl lcmctl;

        private Running(List<String> line) {
            Terminal terminal = Terminal.piped(in, out, err);
            lcmctl = new Lcmctl(
                    terminal, settings -> Lcm.of(settings).on(Objects.requireNonNull(module, "no module is wired")));
            status = CompletableFuture.supplyAsync(() -> lcmctl.run(line), task -> new Thread(task).start());
        }

        /** Returns the output once there is a whole line of it. */
        public String awaitLine() {
            await(() -> out.toString(StandardCharsets.UTF_8).contains("\n"));
            return out.toString(StandardCharsets.UTF_8);
        }

        public String outputSoFar() {
            return out.toString(StandardCharsets.UTF_8);
        }

        public String errorsSoFar() {
            return err.toString(StandardCharsets.UTF_8);
        }

        /** Waits for something that the command is to bring about before it ends. */
        public void await(BooleanSupplier condition) {
            while (!condition.getAsBoolean()) {
                assertThat(status).as(err::toString).isNotDone();
                assertThat(Thread.interrupted()).as("timed out").isFalse();
                LockSupport.parkNanos(5_000_000);
            }
        }

        /** Does something over and over until the command has ended. */
        public void awaitEnd(Runnable meanwhile) {
            while (!status.isDone()) {
                meanwhile.run();
                LockSupport.parkNanos(5_000_000);
            }
        }

        public Result result() {
            return new Result(status.join(), outputSoFar(), errorsSoFar());
        }

        /** Stops it as a signal does. */
        @Override
        public void close() {
            lcmctl.stop();
            status.join();
        }
    }
}
