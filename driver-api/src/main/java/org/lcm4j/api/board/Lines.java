package org.lcm4j.api.board;

/**
 * GPIO lines that are written as a group, so that a board that can change eight at once does. Lines named in one call
 * may change together or in any order; calls take effect in the order they are made, before they return.
 */
public interface Lines extends AutoCloseable {
    /** Sets the outputs in {@code mask} to their bits in {@code levels}. */
    void write(int mask, int levels);

    /** Turns the lines in {@code mask} into inputs. The others keep their levels. */
    void makeInputs(int mask);

    /** Turns the lines in {@code mask} back into outputs, at their bits in {@code levels}. */
    void makeOutputs(int mask, int levels);

    /** Returns the levels of the inputs in {@code mask}; all other bits are 0. */
    int read(int mask);

    /** Gives the lines back without changing their levels. */
    @Override
    void close();
}
