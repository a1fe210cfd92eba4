package org.lcm4j.cli.command;

import java.util.List;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.graphics.image.Dither;
import org.lcm4j.graphics.image.Rendering;
import org.lcm4j.graphics.image.Scaling;
import org.lcm4j.graphics.image.Subject;
import org.lcm4j.internal.locate.FrameSpec;

/** How pictures become dots, for {@code image} and {@code play}. */
final class RenderingOptions {
    private static final Option SCALE = Option.oneOf(
            "--scale",
            Scaling.values(),
            "Shows the whole picture, crops it to the glass, or distorts it. Default: fit.");
    private static final Option DITHER = Option.oneOf(
            "--dither", Dither.values(), "How shades become dots. Default: crisp line art, dithered photographs.");
    private static final Option SUBJECT = Option.oneOf(
            "--subject", Subject.values(), "What the picture is. A photograph is never shown as a negative.");
    private static final Option INVERT = Option.flag("--invert", "Inverts the picture, but not its margins.");

    static final List<Option> ALL = List.of(SCALE, DITHER, SUBJECT, INVERT);

    private RenderingOptions() {}

    static Rendering read(Invocation call, FrameSpec dots) {
        Rendering rendering = Rendering.of(dots.width(), dots.height(), dots.polarity())
                .withScaling(call.choice(SCALE, Scaling.values()).orElse(Scaling.FIT))
                .withDither(call.choice(DITHER, Dither.values()).orElse(Dither.AUTO))
                .withSubject(call.choice(SUBJECT, Subject.values()).orElse(Subject.AUTO));
        return call.has(INVERT) ? rendering.inverted() : rendering;
    }
}
