package org.lcm4j.cli.dialog;

import java.io.IOException;

/** The operator has quit, or the input has ended, before a question was answered. */
public final class Abandoned extends IOException {
    private static final long serialVersionUID = 1;

    Abandoned(String how) {
        super(how);
    }
}
