package org.lcm4j.server.internal.http;

import java.util.List;
import java.util.Map;

/** Runs one of lcmctl's commands on the served display, so that HTTP gives the command line's results and messages. */
public interface CommandRunner {
    /**
     * Runs a command. Any number of threads may call it at once.
     *
     * @param options their names without the dashes; a switch has an empty value
     * @param body the command's argument, or the content of its file
     */
    Result run(String command, List<Map.Entry<String, String>> options, byte[] body);

    /**
     * What a command left behind.
     *
     * @param status lcmctl's exit status
     * @param message the error, or else any warnings
     */
    @SuppressWarnings("ArrayRecordComponent") // Written once to a socket, and never compared.
    record Result(int status, byte[] output, String message) {}
}
