package org.lcm4j.cli.command;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.cli.picture.DemoTour;
import org.lcm4j.cli.picture.TestPattern;
import org.lcm4j.graphics.image.Picture;
import org.lcm4j.graphics.image.Rendering;
import org.lcm4j.graphics.widget.QrCode;
import org.lcm4j.internal.MissingCharacters;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Layers;
import org.lcm4j.internal.locate.Display;

/** The commands that draw one thing and need few options. */
public final class DrawingCommands {
    private static final Option LABEL = Option.valued("--label", "TEXT", "Stands before the bar.");

    private DrawingCommands() {}

    private static Usage placed(String summary) {
        return new Usage(summary).option(Placement.ROW).option(Placement.FOR);
    }

    public static Command image() {
        Usage usage = placed("show a picture of any size")
                .takes(
                        Usage.Count.ONE,
                        Option.argument(Option.FILE, "A PNG, JPEG, GIF, BMP, Netpbm or XBM file; - is standard input."))
                .example("Show a logo", "lcmctl image logo.png")
                .example(
                        "Cover the glass with a photograph",
                        "lcmctl image --scale fill --dither atkinson portrait.jpg");
        RenderingOptions.ALL.forEach(usage::option);
        return Command.of(usage, call -> {
            Placement placement = new Placement(call);
            Rendering rendering = RenderingOptions.read(call, placement);
            placement.showAndFinish(Drawing.of(picture(call).render(rendering)));
        });
    }

    private static Picture picture(Invocation call) throws IOException {
        String name = call.arguments().get(0);
        if (!name.equals(TextInput.STANDARD_INPUT)) {
            return Picture.read(call.path(name));
        }
        try (Closeable hint = TextInput.hintIfSlow(call, "to show pictures as they come, use 'lcmctl play -'")) {
            return Picture.read(call.pipedPicture());
        }
    }

    public static Command qr() {
        return Command.of(
                placed("show a QR code")
                        .details(
                                "The code is as large as whole dots allow, and dark on light on any glass. On 64 rows, up to 53"
                                        + " characters get two dots a module, which a phone reads most easily.")
                        .takes(Usage.Count.ONE, Option.argument("TEXT", "What the code holds, exactly as given."))
                        .example("Let a phone join a network", "lcmctl qr 'WIFI:T:WPA;S:Workshop;P:correct horse;;'"),
                call -> {
                    Placement placement = new Placement(call);
                    placement.showAndFinish(Drawing.of(placement
                            .dotsFor("a QR code")
                            .drawn(QrCode.of(call.arguments().get(0)))));
                });
    }

    public static Command bar() {
        return Command.of(
                new Usage("show a bar on one row")
                        .takes(Usage.Count.ONE, Option.argument("PERCENT", "How full it is, 0 to 100."))
                        .option(Option.valued(
                                Placement.ROW.name(),
                                "N",
                                "The row that it replaces, counted from 1. The others stay. Default: 1."))
                        .option(Placement.FOR)
                        .option(LABEL)
                        .example("Show the volume for two seconds", "lcmctl bar 40 --row 2 --label Volume --for 2"),
                DrawingCommands::bar);
    }

    private static void bar(Invocation call) throws IOException {
        double percent =
                OptionValues.number("a bar's percentage", call.arguments().get(0), "%", 0, 100);
        Placement placement = new Placement(call, call.value(Placement.ROW).or(() -> Optional.of("1")));
        if (placement.newScreen().rows() > 1) {
            throw new IllegalArgumentException("a bar takes one row; give --row a single number");
        }

        String label = call.value(LABEL).orElse("");
        // On a graphic module the label arrives as dots, so the display cannot tell what its font lacked.
        if (placement.display.dots().isPresent() && !label.chars().allMatch(unit -> unit < 0x80)) {
            MissingCharacters missing = new MissingCharacters(placement.display.module());
            missing.check(placement.newScreen().line(0, label));
            missing.takeWarning().ifPresent(call::warn);
        }
        placement.showAndFinish(Layers.of(placement.open(Display.Purpose.DRAW)).bar(label, percent / 100));
    }

    public static Command pattern() {
        Usage usage = new Usage("show a test pattern")
                .takes(
                        Usage.Count.ONE,
                        Option.argument("NAME", "One of the patterns above.")
                                .suggesting(OptionValues.namesOf(TestPattern.values())))
                .option(Placement.FOR)
                .example("Check orientation and offset", "lcmctl pattern border");
        for (TestPattern pattern : TestPattern.values()) {
            usage.term(OptionValues.nameOf(pattern), pattern.purpose());
        }
        return Command.of(usage, call -> {
            TestPattern pattern =
                    OptionValues.choice("the pattern", call.arguments().get(0), TestPattern.values());
            Placement placement = new Placement(call);
            placement.showAndFinish(pattern.drawing(placement.display.dots(), placement.newScreen()));
        });
    }

    public static Command clear() {
        return Command.of(
                placed("reset the module and blank it")
                        .details(
                                "It starts the module afresh from any state, so it is also the cure for a garbled picture. With --row or --for there is no reset.")
                        .example("Blank the glass", "lcmctl clear"),
                call -> {
                    Placement placement = new Placement(call);
                    placement.open(Display.Purpose.RESET);
                    placement.showAndFinish(Drawing.of(placement.newScreen()));
                });
    }

    public static Command demo() {
        return Command.of(
                new Usage("take a twelve-second tour of the display")
                        .option(Placement.FOR)
                        .example("With no hardware", "lcmctl --sim demo")
                        .example("On a simulated character module", "lcmctl --sim --module agm2004a-802 demo"),
                call -> {
                    Placement placement = new Placement(call);
                    Display display = placement.display;
                    display.wake(placement.open(Display.Purpose.RESET));
                    DemoTour.play(display, frame -> placement.showFrame(frame, display.clock()));
                    display.awaitStill();
                });
    }
}
