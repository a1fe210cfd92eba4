package org.lcm4j.graphics.image;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.DotPitch;
import org.lcm4j.graphics.Canvas;

/** The area and the glass that a picture is rendered for, and how. Immutable. */
public final class Rendering {
    /** The area in dots, and how many times as high as wide a dot is. */
    record GlassArea(int width, int height, Polarity polarity, double dotAspect) {}

    final GlassArea glass;

    /** Null for dot for dot. */
    final @Nullable Scaling scaling;

    final Dither dither;
    final Subject subject;
    final boolean inverted;

    private Rendering(GlassArea glass, @Nullable Scaling scaling, Dither dither, Subject subject, boolean inverted) {
        this.glass = glass;
        this.scaling = scaling;
        this.dither = Objects.requireNonNull(dither, "dither");
        this.subject = Objects.requireNonNull(subject, "subject");
        this.inverted = inverted;
    }

    /** Returns the rendering that fits a picture into so many dots, with its subject and dither judged from it. */
    public static Rendering of(int width, int height, Polarity polarity) {
        Checks.range("a rendering's width", width, 1, Framebuffer.MAX_SIDE);
        Checks.range("a rendering's height", height, 1, Framebuffer.MAX_SIDE);
        GlassArea glass = new GlassArea(width, height, Objects.requireNonNull(polarity, "polarity"), 1);
        return new Rendering(glass, Scaling.FIT, Dither.AUTO, Subject.AUTO, false);
    }

    /** Returns the same for the size and the glass of a canvas. */
    public static Rendering of(Canvas canvas) {
        return of(canvas.width(), canvas.height(), canvas.polarity());
    }

    /** Returns a copy with another scaling. */
    public Rendering withScaling(Scaling newScaling) {
        return new Rendering(glass, Objects.requireNonNull(newScaling, "scaling"), dither, subject, inverted);
    }

    /** Returns a copy that draws one dot for each pixel, centred and clipped. */
    public Rendering unscaled() {
        return new Rendering(glass, null, dither, subject, inverted);
    }

    /**
     * Returns a copy that keeps a photograph in proportion on dots that are not square. For a display that is turned by
     * 90 or 270 degrees, swap the module's pitch across and down.
     */
    public Rendering withDotPitch(DotPitch pitch) {
        GlassArea pitched = new GlassArea(glass.width, glass.height, glass.polarity, pitch.down() / pitch.across());
        return new Rendering(pitched, scaling, dither, subject, inverted);
    }

    /** Returns a copy with another dither. */
    public Rendering withDither(Dither newDither) {
        return new Rendering(glass, scaling, newDither, subject, inverted);
    }

    /** Returns a copy with another subject. */
    public Rendering withSubject(Subject newSubject) {
        return new Rendering(glass, scaling, dither, newSubject, inverted);
    }

    /** Returns a copy that inverts every dot of the picture, but not its margins. */
    public Rendering inverted() {
        return new Rendering(glass, scaling, dither, subject, !inverted);
    }
}
