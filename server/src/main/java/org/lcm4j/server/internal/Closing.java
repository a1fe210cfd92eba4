package org.lcm4j.server.internal;

/** Steps of shutting down. */
public final class Closing {
    private Closing() {}

    /** Closes a socket or the like, whose descriptor is gone even if closing fails. Returns whether it did not. */
    @SuppressWarnings("CanIgnoreReturnValueSuggester")
    public static boolean quietly(AutoCloseable resource) {
        try {
            resource.close();
            return true;
        } catch (Exception e) {
            return false;
        }
    }

    /** Waits for a thread that has been told to end. */
    public static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
