package org.lcm4j.sim;

import java.util.EnumMap;
import java.util.Map;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.VopCurve;
import org.lcm4j.sim.internal.render.GlassImage;

/** Flaws of the glass itself, which no command can mend. */
final class Defects {
    private static final double DIMMED = 0.45;
    private static final double CROSSTALK = 0.5;

    /** What a flaw does to its dots. */
    enum Effect {
        MISSING,
        EXTRA,
        DIM
    }

    private final Map<Effect, Framebuffer> flawed = new EnumMap<>(Effect.class);
    private final int width;
    private final int height;
    private boolean crosstalk;

    Defects(int width, int height) {
        this.width = width;
        this.height = height;
    }

    void addRow(Effect effect, int y) {
        for (int x = 0; x < width; x++) {
            addDot(effect, x, y);
        }
    }

    void addColumn(Effect effect, int x) {
        for (int y = 0; y < height; y++) {
            addDot(effect, x, y);
        }
    }

    void addDot(Effect effect, int x, int y) {
        Checks.range("a column of the glass", x, 0, width - 1);
        Checks.range("a row of the glass", y, 0, height - 1);
        flawed.computeIfAbsent(effect, unused -> new Framebuffer(width, height)).set(x, y);
    }

    void addCrosstalk() {
        crosstalk = true;
    }

    void mend() {
        flawed.clear();
        crosstalk = false;
    }

    /** Turns what the controller drives into what the glass shows. */
    Framebuffer applyTo(Framebuffer dots) {
        for (Map.Entry<Effect, Framebuffer> flaw : flawed.entrySet()) {
            for (int x = 0; flaw.getKey() != Effect.DIM && x < width; x++) {
                dots.setStrip(x, 0, flaw.getValue().strip(x, 0), flaw.getKey() == Effect.EXTRA ? -1L : 0);
            }
        }
        return dots;
    }

    /** Returns the shades of a glass whose sound dots turn as far as {@code response} says. */
    GlassImage.Shades shades(Framebuffer dots, CrystalResponse response) {
        Framebuffer dim = flawed.getOrDefault(Effect.DIM, new Framebuffer(width, height));
        return new Flawed(dots, dim.copy(), crosstalk ? CROSSTALK : 0, response);
    }

    private record Flawed(Framebuffer dots, Framebuffer dim, double leak, CrystalResponse response)
            implements GlassImage.Shades {
        @Override
        public double at(int x, int y) {
            double drivenShare = (double) Long.bitCount(dots.strip(x, 0)) / dots.height();
            double drive = dots.get(x, y) ? (dim.get(x, y) ? DIMMED : 1) : leak * drivenShare;
            return response.atRest() + (response.driven() - response.atRest()) * drive;
        }
    }

    /** How far the liquid crystal turns, from 0 to 1, in a dot at rest and in a driven one. */
    record CrystalResponse(double atRest, double driven) {
        // How far past its window V0 must be, as a share of the typical voltage, until nothing can be read.
        private static final double FADE = 0.16;
        // What is lost at the very edge of the window.
        private static final double AT_EDGE = 0.1;

        static CrystalResponse to(double v0, VopCurve.Point vop) {
            double edge = v0 < vop.typical() ? vop.min() : vop.max();
            double off = Math.abs(v0 - vop.typical());
            double allowed = Math.abs(edge - vop.typical());
            double loss = off < allowed
                    ? AT_EDGE * (off / allowed) * (off / allowed)
                    : Math.min(1, AT_EDGE + (off - allowed) / (FADE * vop.typical()));
            return v0 < vop.typical() ? new CrystalResponse(0, 1 - loss) : new CrystalResponse(loss, 1);
        }
    }
}
