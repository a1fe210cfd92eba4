package org.lcm4j.cli.serve.http;

/** Ends a request with an HTTP status and a message for the person who sent it. */
final class HttpRefusal extends Exception {
    final int status;

    HttpRefusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }
}
