package org.lcm4j.cli.dialog;

import java.io.IOException;

/** The operator has quit, or the input has ended, before a question was answered. */
public final class NoAnswerException extends IOException {
    private static final long serialVersionUID = 1;

    NoAnswerException(String how) {
        super(how);
    }
}
