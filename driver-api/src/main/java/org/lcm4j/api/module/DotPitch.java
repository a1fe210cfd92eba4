package org.lcm4j.api.module;

import org.lcm4j.api.internal.Checks;

/**
 * The grid of dots, in millimetres.
 *
 * @param across from one column to the next
 * @param down from one row to the next
 * @param gap left between neighbouring dots
 */
public record DotPitch(double across, double down, double gap) {
    /** Refuses a grid that no panel has. */
    public DotPitch {
        Checks.range("the dot pitch across", across, 0.05, 5);
        Checks.range("the dot pitch down", down, across / 2, across * 2);
        Checks.range("the gap between dots", gap, 0, Math.min(across, down) / 2);
    }
}
