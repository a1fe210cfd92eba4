package org.lcm4j.cli.command;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.module.DotPitch;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.cli.command.picture.DemoTour;
import org.lcm4j.cli.command.picture.TestPattern;
import org.lcm4j.graphics.BitOrder;
import org.lcm4j.graphics.image.Dither;
import org.lcm4j.graphics.image.Picture;
import org.lcm4j.graphics.image.Rendering;
import org.lcm4j.graphics.image.Scaling;
import org.lcm4j.graphics.image.Subject;
import org.lcm4j.graphics.widget.QrCode;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.DisplayShape;

/** The commands that draw one thing and need few options. */
public final class DrawingCommands {
    private static final Option LABEL = Option.valued("--label", "TEXT", "Stands before the bar.");

    private static final Option SCALE = Option.oneOf(
            "--scale",
            ScaleChoice.values(),
            "Shows the whole picture, crops it to the glass, distorts it, or keeps it dot for dot. Default: fit.");
    private static final Option DITHER = Option.oneOf(
            "--dither", Dither.values(), "How shades become dots. Default: crisp line art, dithered photographs.");
    private static final Option SUBJECT = Option.oneOf(
            "--subject", Subject.values(), "What the picture is. Line art is crisp, and a photograph is dithered.");
    private static final Option INVERT = Option.flag("--invert", "Inverts the picture, but not its margins.");
    private static final Option BIT_ORDER = Option.oneOf(
            "--bit-order",
            BitOrder.values(),
            "A C array's bytes: rows with the left dot in the highest or lowest bit, or columns with the top dot in"
                    + " the lowest or highest.");

    static final List<Option> RENDERING = List.of(SCALE, DITHER, SUBJECT, INVERT, BIT_ORDER);

    private enum ScaleChoice {
        FIT,
        FILL,
        STRETCH,
        NONE
    }

    private DrawingCommands() {}

    private static Usage placed(String summary) {
        return new Usage(summary).option(Placement.ROW, Placement.FOR, Placement.ALERT);
    }

    public static Command image() {
        Usage usage = placed("show a picture of any size")
                .takes(
                        Usage.Count.ONE,
                        Option.argument(
                                Option.FILE,
                                "A PNG, JPEG, GIF, BMP, WebP, Netpbm or XBM file, or a C array; - is standard input."))
                .example("Show a logo", "lcmctl image logo.png")
                .example(
                        "Cover the glass with a photograph",
                        "lcmctl image --scale fill --dither atkinson portrait.jpg");
        RENDERING.forEach(usage::option);
        return usage.runs(call -> {
            Placement placement = new Placement(call);
            Rendering rendering = rendering(call, placement);
            placement.showAndFinish(Drawing.of(picture(call).render(rendering)));
        });
    }

    private static Picture picture(Invocation call) throws IOException {
        String name = call.arguments().get(0);
        if (!name.equals(TextInput.STANDARD_INPUT)) {
            return Picture.read(call.path(name), bitOrder(call));
        }
        try (Closeable hint = TextInput.hintIfSlow(call, "to show pictures as they come, use 'lcmctl play -'")) {
            return Picture.read(call.pipedPicture(), bitOrder(call));
        }
    }

    static @Nullable BitOrder bitOrder(Invocation call) {
        return call.choice(BIT_ORDER, BitOrder.values()).orElse(null);
    }

    public static Command qr() {
        return placed("show a QR code")
                .details(
                        "The code is as large as whole dots allow, and dark on light on any glass. On 64 rows, up to 53"
                                + " characters get two dots a module, which a phone reads most easily.")
                .takes(Usage.Count.ONE, Option.argument("TEXT", "What the code holds, exactly as given."))
                .example("Let a phone join a network", "lcmctl qr 'WIFI:T:WPA;S:Workshop;P:correct horse;;'")
                .runs(call -> {
                    Placement placement = new Placement(call);
                    placement.showAndFinish(placement
                            .dotsFor("a QR code")
                            .drawn(QrCode.of(call.arguments().get(0))));
                });
    }

    public static Command bar() {
        return new Usage("show a bar on one row")
                .takes(
                        Usage.Count.ONE,
                        Option.argument(
                                "PERCENT",
                                "How full it is, 0 to 100; or unavailable, for an empty bar and two dashes."))
                .option(Option.valued(
                        Placement.ROW.name(),
                        "N",
                        "The row that it replaces, counted from 1. The others stay. Default: 1."))
                .option(Placement.FOR, Placement.ALERT, LABEL)
                .example("Show the volume for two seconds", "lcmctl bar 40 --row 2 --label Volume --for 2")
                .runs(DrawingCommands::bar);
    }

    private static void bar(Invocation call) throws IOException {
        String word = call.arguments().get(0).strip();
        // As Home Assistant and others write a reading that they do not have.
        boolean isAbsent =
                List.of("unavailable", "unknown", "none", "null", "nan", "--").contains(word.toLowerCase(Locale.ROOT));
        double percent = isAbsent ? Double.NaN : OptionValues.number("a bar's percentage", word, "%", 0, 100);
        Placement placement = new Placement(call, call.value(Placement.ROW).or(() -> Optional.of("1")));
        if (placement.shape().rows() > 1) {
            throw new IllegalArgumentException("a bar takes one row; give --row a single number");
        }

        String label = call.value(LABEL).orElse("");
        placement.missing.check(placement.shape().newScreen().line(0, label));
        placement.showAndFinish(placement.shape().bar(label, percent / 100));
    }

    public static Command pattern() {
        Usage usage = new Usage("show a test pattern")
                .takes(
                        Usage.Count.ONE,
                        Option.argument("NAME", "One of the patterns above.")
                                .suggesting(OptionValues.namesOf(TestPattern.values())))
                .option(Placement.FOR, Placement.ALERT)
                .example("Check orientation and offset", "lcmctl pattern border");
        for (TestPattern pattern : TestPattern.values()) {
            usage.term(OptionValues.nameOf(pattern), pattern.purpose());
        }
        return usage.runs(call -> {
            TestPattern pattern =
                    OptionValues.choice("the pattern", call.arguments().get(0), TestPattern.values());
            Placement placement = new Placement(call);
            placement.showAndFinish(pattern.drawing(placement.shape()));
        });
    }

    public static Command clear() {
        return placed("reset the module and blank it")
                .details(
                        "It starts the module afresh from any state, so it is also the cure for a garbled picture. With --row or --for there is no reset.")
                .example("Blank the glass", "lcmctl clear")
                .runs(call -> {
                    Placement placement = new Placement(call);
                    resetUnlessPartial(placement);
                    placement.showAndFinish(Drawing.of(placement.shape().newScreen()));
                });
    }

    public static Command demo() {
        return new Usage("take a twelve-second tour of the display")
                .option(Placement.FOR, Placement.ALERT)
                .example("With no hardware", "lcmctl --sim demo")
                .example("On a simulated character module", "lcmctl --sim --module agm2004a-802 demo")
                .runs(call -> {
                    Placement placement = new Placement(call);
                    ChosenDisplay display = placement.display;
                    resetUnlessPartial(placement);
                    display.change(Change.Action.WAKE);
                    DemoTour.play(display, placement::showFrame);
                    display.awaitDone();
                });
    }

    private static void resetUnlessPartial(Placement placement) {
        if (placement.replacesPicture()) {
            placement.display.change(Change.Action.RESET);
        }
    }

    /** Returns how pictures are to become dots, for {@code image} and {@code play}. */
    static Rendering rendering(Invocation call, Placement placement) {
        DisplayShape dots = placement.dotsFor("a picture");
        ScaleChoice scale = call.choice(SCALE, ScaleChoice.values()).orElse(ScaleChoice.FIT);
        Rendering rendering = Rendering.of(dots.width(), dots.height(), dots.polarity())
                .withDotPitch(pitch(placement.display))
                .withDither(call.choice(DITHER, Dither.values()).orElse(Dither.AUTO))
                .withSubject(call.choice(SUBJECT, Subject.values()).orElse(Subject.AUTO));
        rendering =
                scale == ScaleChoice.NONE ? rendering.unscaled() : rendering.withScaling(Scaling.valueOf(scale.name()));
        return call.has(INVERT) ? rendering.inverted() : rendering;
    }

    private static DotPitch pitch(ChosenDisplay display) {
        DotPitch pitch = display.module().dotPitch();
        boolean isTurned = display.shape().width() != ((GraphicModule) display.module()).width();
        return isTurned ? new DotPitch(pitch.down(), pitch.across(), pitch.gap()) : pitch;
    }
}
