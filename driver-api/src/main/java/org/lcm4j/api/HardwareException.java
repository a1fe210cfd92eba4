package org.lcm4j.api;

/**
 * A device is missing, forbidden, busy or failing. The message names it and, where there is one, the remedy. A wrong
 * argument or setting is an {@link IllegalArgumentException} instead.
 */
public final class HardwareException extends RuntimeException {
    /** Makes one with a message that a user can act on. */
    public HardwareException(String message) {
        super(message);
    }

    /** Makes one with a message that a user can act on, and the failure behind it. */
    public HardwareException(String message, Throwable cause) {
        super(message, cause);
    }
}
