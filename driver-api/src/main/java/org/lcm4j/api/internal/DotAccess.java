package org.lcm4j.api.internal;

/** Opens a {@link DotStore}. It is a class apart, since whatever the store declares is inherited into the public API. */
public final class DotAccess {
    private DotAccess() {}

    public static long[] strips(DotStore frame) {
        return frame.words;
    }
}
