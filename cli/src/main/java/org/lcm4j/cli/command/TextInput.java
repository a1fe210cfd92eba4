package org.lcm4j.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import org.lcm4j.api.TextFile;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.internal.Spelling;

/** Text from a file or from standard input. */
final class TextInput {
    static final String STANDARD_INPUT = "-";
    static final Option ENCODING = Option.valued(
            "--encoding",
            "NAME",
            "The text's encoding, such as windows-1251. UTF-8, UTF-16 and Windows-1252 need none.");

    private TextInput() {}

    static TextFile open(Invocation call, String name) throws IOException {
        Optional<Charset> encoding = encoding(call);
        if (name.equals(STANDARD_INPUT)) {
            InputStream in = call.terminal().in();
            if (call.terminal().isKeyboard()) {
                call.terminal().err().println("Type the text, and end it with Ctrl-D.");
            }
            return encoding.isPresent() ? TextFile.open(in, encoding.get()) : TextFile.open(in);
        }
        return encoding.isPresent() ? TextFile.open(call.path(name), encoding.get()) : TextFile.open(call.path(name));
    }

    private static Optional<Charset> encoding(Invocation call) {
        Optional<String> name = call.value(ENCODING);
        try {
            return name.map(String::strip).map(Charset::forName);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "there is no encoding " + Spelling.quote(name.orElseThrow())
                            + "; give a name such as utf-8, latin2, windows-1251 or shift_jis",
                    e);
        }
    }
}
