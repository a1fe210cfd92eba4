package org.lcm4j.sim.internal.panel;

import org.lcm4j.api.module.VopCurve;

/** How far the liquid crystal turns, from 0 to 1, in a dot at rest and in a driven one. */
record Response(double atRest, double driven) {
    // How far past its window V0 must be, as a share of the typical voltage, until nothing can be read.
    private static final double FADE = 0.16;
    // What is lost at the very edge of the window.
    private static final double AT_EDGE = 0.1;

    static Response to(double v0, VopCurve.Point vop) {
        double edge = v0 < vop.typical() ? vop.min() : vop.max();
        double off = Math.abs(v0 - vop.typical());
        double allowed = Math.abs(edge - vop.typical());
        double loss = off < allowed
                ? AT_EDGE * (off / allowed) * (off / allowed)
                : Math.min(1, AT_EDGE + (off - allowed) / (FADE * vop.typical()));
        return v0 < vop.typical() ? new Response(0, 1 - loss) : new Response(loss, 1);
    }
}
