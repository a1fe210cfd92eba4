package org.lcm4j.verification.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One boot of the kernel rig: a list of named shell commands, each with its own output and part of the trace. */
final class Guest {
    static final String CONTROL = "/sys/kernel/debug/fakepi/ctl";
    /** Under emulation, compiling costs more than it saves. */
    static final String JAVA = "java -Xint -XX:+UseSerialGC";

    private static final Path MODULE =
            Path.of(System.getProperty("basedir", ".")).toAbsolutePath();

    private final Path directory;
    private final StringBuilder script = new StringBuilder();
    private Trace trace = new Trace(List.of());

    private Guest(Path directory) {
        this.directory = directory;
    }

    /** Boots a guest for each backend, side by side. */
    static Map<String, Guest> bootBoth(String suite, Preparation preparation) {
        return Stream.of("linux", "pi4j")
                .parallel()
                .collect(Collectors.toMap(backend -> backend, backend -> boot(suite, backend, preparation, "")));
    }

    /** Boots one guest with Debian's systemd and udev. Its trace goes on to the end of the shutdown. */
    static Guest bootSystemd(Preparation preparation) {
        return boot("systemd", "auto", preparation, "s");
    }

    private static Guest boot(String suite, String backend, Preparation preparation, String flags) {
        Guest guest = new Guest(MODULE.resolve("target/kernel-rig/" + suite + "-" + backend));
        try {
            guest.empty();
            preparation.prepare(guest, backend);
            guest.run(flags);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("cannot run the kernel rig in " + guest.directory, e);
        }
        return guest;
    }

    private void empty() throws IOException {
        try (Stream<Path> old = Files.walk(Files.createDirectories(directory))) {
            for (Path file : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    /** Copies a file or a tree, named from this module's directory, to the guest's working directory. */
    void copy(String source, String name) throws IOException {
        Path root = MODULE.resolve(source);
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                Files.copy(file, directory.resolve(name).resolve(root.relativize(file)));
            }
        }
    }

    void write(String name, String content) throws IOException {
        Files.writeString(directory.resolve(name), content);
    }

    void add(String name, String command) {
        script.append("""
                echo 'mark %1$s' >%2$s
                (%3$s) >%1$s.out 2>%1$s.err
                echo $? >%1$s.status
                """.formatted(name, CONTROL, command));
    }

    private void run(String flags) throws IOException, InterruptedException {
        write("script", script.toString());
        String run = MODULE.resolve("kernel-rig/run").toString();
        Process rig = new ProcessBuilder(run, "-" + flags + "t", "trace", "--", "sh", "script")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(rig.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(rig.waitFor()).as("the rig's status, after:%n%s", output).isZero();
        trace = Trace.parse(read("trace"));
    }

    Outcome outcome(String name) {
        int status = Integer.parseInt(read(name + ".status").strip());
        return new Outcome(status, read(name + ".out"), read(name + ".err"), trace(name));
    }

    Trace trace(String mark) {
        return trace.marked(mark);
    }

    /** Returns the trace from the boot to the end of a case. */
    Trace traceThrough(String mark) {
        return trace.through(mark);
    }

    /** Returns the outcome of a case that must have succeeded, with no message but the hint at unlit glass. */
    Outcome success(String name) {
        Outcome outcome = outcome(name);
        assertThat(outcome.err().replaceFirst(".* shows nothing unlit, .*\n", ""))
                .as("standard error of %s", name)
                .isEmpty();
        assertThat(outcome.status()).as("the status of %s", name).isZero();
        return outcome;
    }

    private String read(String name) {
        try {
            return Files.readString(directory.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    record Outcome(int status, String out, String err, Trace trace) {}

    interface Preparation {
        void prepare(Guest guest, String backend) throws IOException;
    }
}
