package org.lcm4j.cli.command;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.lcm4j.api.TextFile;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.internal.Spelling;

/** Text from a file or from standard input. */
final class TextInput {
    static final String STANDARD_INPUT = "-";
    static final Option ENCODING = Option.valued(
            "--encoding",
            "NAME",
            "The text's encoding, such as windows-1251. Default: UTF-8, or what a byte-order mark declares.");

    private static final long HINT_MILLIS = 1500;

    private TextInput() {}

    /** Says on standard error what to do about input that does not end, unless it is closed in time. */
    static Closeable hintIfSlow(Invocation call, String remedy) {
        Future<?> hint = CompletableFuture.runAsync(
                () -> call.terminal().err().println("lcmctl: waiting for the input to end; " + remedy),
                CompletableFuture.delayedExecutor(HINT_MILLIS, TimeUnit.MILLISECONDS));
        return () -> hint.cancel(false);
    }

    /** Returns the whole text of a file, a pipe or the keyboard. */
    static String readAll(Invocation call, String name) throws IOException {
        boolean isPipe =
                name.equals(STANDARD_INPUT) ? !call.terminal().isKeyboard() : !Files.isRegularFile(call.path(name));
        try (TextFile input = open(call, name);
                Closeable hint = isPipe ? hintIfSlow(call, "to show each line as it comes, add --follow") : null) {
            return input.readAll();
        }
    }

    static InputStream bytes(Invocation call, String name) throws IOException {
        return name.equals(STANDARD_INPUT) ? call.terminal().in() : UserFiles.open(call.path(name));
    }

    static TextFile open(Invocation call, InputStream in) {
        return TextFile.open(in, encoding(call));
    }

    static TextFile open(Invocation call, String name) throws IOException {
        Charset encoding = encoding(call);
        if (name.equals(STANDARD_INPUT)) {
            if (call.terminal().isKeyboard()) {
                call.terminal().err().println("Type the text, and end it with Ctrl-D.");
            }
            return open(call, call.terminal().in());
        }
        return TextFile.open(call.path(name), encoding);
    }

    static Charset encoding(Invocation call) {
        Optional<String> name = call.value(ENCODING);
        try {
            return name.map(String::strip).map(Charset::forName).orElse(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "there is no encoding " + Spelling.quote(name.orElseThrow())
                            + "; give a name such as utf-8, latin2, windows-1251 or shift_jis",
                    e);
        }
    }
}
