package org.lcm4j.server.internal.socket;

import java.util.List;
import java.util.Objects;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.text.PlainText;

/** The first byte of a reply, and the exceptions that it stands for. */
final class Outcome {
    static final int DONE = 0;
    static final int NOT_YOUR_TURN = 1;
    private static final int WRONG_ARGUMENT = 2;
    private static final int HARDWARE = 3;
    private static final int UNSUPPORTED = 4;
    private static final int WRONG_STATE = 5;

    private Outcome() {}

    static Message done() {
        return new Message().putByte(DONE);
    }

    static Message failed(RuntimeException e) {
        int kind = e instanceof IllegalArgumentException
                ? WRONG_ARGUMENT
                : e instanceof HardwareException
                        ? HARDWARE
                        : e instanceof UnsupportedOperationException ? UNSUPPORTED : WRONG_STATE;
        return new Message().putByte(kind).putText(Objects.requireNonNullElse(e.getMessage(), e.toString()));
    }

    static RuntimeException failure(int kind, Message reply) {
        List<String> lines = PlainText.lines(reply.getText());
        String message = String.join("\n", lines);
        return switch (kind) {
            case WRONG_ARGUMENT -> new IllegalArgumentException(message);
            case HARDWARE -> new HardwareException(message);
            case UNSUPPORTED -> new UnsupportedOperationException(message);
            default -> new IllegalStateException(message);
        };
    }
}
