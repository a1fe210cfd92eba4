package org.lcm4j.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.text.PlainText;

/** What a command that went wrong has to say, and its exit status. */
public record Failure(int status, String message) {
    private static final int FAULT = 1;
    public static final int WRONG_INPUT = 2;

    /** Returns the failure that this was thrown for. Its message is safe for a terminal. */
    public static Failure of(Throwable thrown) {
        Throwable cause = thrown instanceof UncheckedIOException ? Objects.requireNonNull(thrown.getCause()) : thrown;
        boolean isInput = cause instanceof IllegalArgumentException
                || cause instanceof UnsupportedOperationException
                || cause instanceof IOException;
        String message = isInput || cause instanceof HardwareException
                ? Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                : "unexpected failure: " + cause + "; run it again with --verbose for the details";
        return new Failure(
                isInput ? WRONG_INPUT : FAULT,
                message.lines().map(PlainText::forTerminal).collect(Collectors.joining("\n")));
    }
}
