package org.lcm4j.graphics.image;

import java.util.Objects;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.graphics.Canvas;

/** The area and the glass that a picture is rendered for, and how. Immutable. */
public final class Rendering {
    final int width;
    final int height;
    final Polarity polarity;
    final Scaling scaling;
    final Dither dither;
    final Subject subject;
    final boolean inverted;

    private Rendering(
            int width,
            int height,
            Polarity polarity,
            Scaling scaling,
            Dither dither,
            Subject subject,
            boolean inverted) {
        this.width = Checks.range("a rendering's width", width, 1, Framebuffer.MAX_SIDE);
        this.height = Checks.range("a rendering's height", height, 1, Framebuffer.MAX_SIDE);
        this.polarity = Objects.requireNonNull(polarity, "polarity");
        this.scaling = Objects.requireNonNull(scaling, "scaling");
        this.dither = Objects.requireNonNull(dither, "dither");
        this.subject = Objects.requireNonNull(subject, "subject");
        this.inverted = inverted;
    }

    /** Returns the rendering that fits a picture into so many dots, with its subject and dither judged from it. */
    public static Rendering of(int width, int height, Polarity polarity) {
        return new Rendering(width, height, polarity, Scaling.FIT, Dither.AUTO, Subject.AUTO, false);
    }

    /** Returns the same for the size and the glass of a canvas. */
    public static Rendering of(Canvas canvas) {
        return of(canvas.width(), canvas.height(), canvas.polarity());
    }

    /** Returns a copy with another scaling. */
    public Rendering withScaling(Scaling newScaling) {
        return new Rendering(width, height, polarity, newScaling, dither, subject, inverted);
    }

    /** Returns a copy with another dither. */
    public Rendering withDither(Dither newDither) {
        return new Rendering(width, height, polarity, scaling, newDither, subject, inverted);
    }

    /** Returns a copy with another subject. */
    public Rendering withSubject(Subject newSubject) {
        return new Rendering(width, height, polarity, scaling, dither, newSubject, inverted);
    }

    /** Returns a copy that inverts every dot of the picture, but not its margins. */
    public Rendering inverted() {
        return new Rendering(width, height, polarity, scaling, dither, subject, !inverted);
    }
}
