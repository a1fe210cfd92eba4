package org.lcm4j.internal;

/** Where warnings go when the application has not asked for them. */
public final class Warnings {
    private Warnings() {}

    public static void log(String message) {
        logger().log(System.Logger.Level.WARNING, message);
    }

    /** Runs the application's code on a thread of ours, which must outlive its mistakes. */
    public static void survive(String what, Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            logger().log(System.Logger.Level.ERROR, what + " failed", e);
        }
    }

    // Not a constant: finding the logging backend is slow, and most runs never warn.
    private static System.Logger logger() {
        return System.getLogger("org.lcm4j");
    }
}
