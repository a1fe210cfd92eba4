package org.lcm4j.cli.serve.net;

/** Steps of shutting down. */
public final class Closing {
    private Closing() {}

    /** Closes a socket or the like, whose descriptor is gone even if closing fails. */
    public static void quietly(AutoCloseable resource) {
        try {
            resource.close();
        } catch (Exception e) {
            System.getLogger("org.lcm4j").log(System.Logger.Level.DEBUG, "closing failed", e);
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
