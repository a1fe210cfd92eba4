package org.lcm4j.internal;

/** Runs the steps of closing something. */
public final class Steps {
    private Steps() {}

    /** Runs them in order, each whatever became of those before, and throws the first failure. */
    public static void runAll(Runnable... steps) {
        RuntimeException first = null;
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (RuntimeException e) {
                if (first == null) {
                    first = e;
                } else {
                    first.addSuppressed(e);
                }
            }
        }
        if (first != null) {
            throw first;
        }
    }

    /** Cleans up after a failure, and returns that to be thrown. */
    public static <E extends Throwable> E after(E failure, Runnable cleanUp) {
        try {
            cleanUp.run();
        } catch (RuntimeException e) {
            failure.addSuppressed(e);
        }
        return failure;
    }
}
