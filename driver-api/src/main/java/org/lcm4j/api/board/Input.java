package org.lcm4j.api.board;

/** A GPIO line that is watched for edges. */
public interface Input extends AutoCloseable {
    /** Returns the line's present level. Any thread may ask. */
    boolean isHigh();

    /** Stops watching and gives the line back. */
    @Override
    void close();
}
