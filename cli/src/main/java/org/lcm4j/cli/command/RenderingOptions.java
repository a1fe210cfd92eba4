package org.lcm4j.cli.command;

import java.util.List;
import org.lcm4j.api.module.DotPitch;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.graphics.image.Dither;
import org.lcm4j.graphics.image.Rendering;
import org.lcm4j.graphics.image.Scaling;
import org.lcm4j.graphics.image.Subject;
import org.lcm4j.internal.locate.Display;
import org.lcm4j.internal.locate.FrameSpec;

/** How pictures become dots, for {@code image} and {@code play}. */
final class RenderingOptions {
    private static final Option SCALE = Option.oneOf(
            "--scale",
            ScaleChoice.values(),
            "Shows the whole picture, crops it to the glass, distorts it, or keeps it dot for dot. Default: fit.");
    private static final Option DITHER = Option.oneOf(
            "--dither", Dither.values(), "How shades become dots. Default: crisp line art, dithered photographs.");
    private static final Option SUBJECT = Option.oneOf(
            "--subject", Subject.values(), "What the picture is. A photograph is never shown as a negative.");
    private static final Option INVERT = Option.flag("--invert", "Inverts the picture, but not its margins.");

    static final List<Option> ALL = List.of(SCALE, DITHER, SUBJECT, INVERT);

    private enum ScaleChoice {
        FIT,
        FILL,
        STRETCH,
        NONE
    }

    private RenderingOptions() {}

    static Rendering read(Invocation call, Placement placement) {
        FrameSpec dots = placement.dotsFor("a picture");
        ScaleChoice scale = call.choice(SCALE, ScaleChoice.values()).orElse(ScaleChoice.FIT);
        Rendering rendering = Rendering.of(dots.width(), dots.height(), dots.polarity())
                .withDotPitch(pitch(placement.display))
                .withDither(call.choice(DITHER, Dither.values()).orElse(Dither.AUTO))
                .withSubject(call.choice(SUBJECT, Subject.values()).orElse(Subject.AUTO));
        rendering =
                scale == ScaleChoice.NONE ? rendering.unscaled() : rendering.withScaling(Scaling.valueOf(scale.name()));
        return call.has(INVERT) ? rendering.inverted() : rendering;
    }

    private static DotPitch pitch(Display display) {
        DotPitch pitch = display.module().dotPitch();
        boolean isUpright = display.dots().orElseThrow().width() != ((GraphicModule) display.module()).width();
        return isUpright ? new DotPitch(pitch.down(), pitch.across(), pitch.gap()) : pitch;
    }
}
