package org.lcm4j.internal.layers;

/** A layer over the picture. It covers only the rows that it has been given. */
public interface Layer extends AutoCloseable {
    /** Replaces the layer's rows, or all of it. A drawing's time is ignored. A closed layer shows nothing. */
    void show(Drawing drawing);

    /** Takes the layer away, which uncovers what lies beneath. */
    @Override
    void close();
}
