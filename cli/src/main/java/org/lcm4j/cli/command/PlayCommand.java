package org.lcm4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.TextFile;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.graphics.image.Frame;
import org.lcm4j.graphics.image.Frames;
import org.lcm4j.graphics.image.Rendering;
import org.lcm4j.internal.locate.Display;
import org.lcm4j.internal.locate.FrameSpec;

/** {@code lcmctl play}. */
public final class PlayCommand implements Command {
    private static final Option FPS =
            Option.valued("--fps", "RATE", "Frames a second, in place of a GIF's own delays.");
    private static final Option LOOP = Option.flag("--loop", "Plays a file over and over, until Ctrl-C.");

    @Override
    public Usage usage() {
        Usage usage = new Usage("show frames as they come")
                .details(
                        "A graphic module takes concatenated PBM images, in which 1 is a driven dot, or a GIF. A character"
                                + " module takes screens of text between form feeds. Frames go as fast as the bus allows, unless"
                                + " they have delays of their own or --fps is given. The last one stays.")
                .details("A file is checked to its end before anything is shown. A pipe may be endless.")
                .takes(Usage.Count.ONE, Option.argument(Option.FILE, "The frames; - is standard input."))
                .option(FPS)
                .option(LOOP)
                .option(TextInput.ENCODING)
                .example("Play an animation until Ctrl-C", "lcmctl play --loop spinner.gif")
                .example(
                        "Make a character module a clock",
                        "while date '+%T%n%F'; do printf '\\f'; sleep 1; done | lcmctl play -");
        RenderingOptions.ALL.forEach(usage::option);
        return usage;
    }

    @Override
    public void run(Invocation call) throws IOException {
        Display display = call.display();
        String name = call.arguments().get(0);
        boolean isFile = !name.equals(TextInput.STANDARD_INPUT) && Files.isRegularFile(call.path(name));
        boolean isStream = name.equals(TextInput.STANDARD_INPUT) || (!isFile && Files.exists(call.path(name)));
        if (call.has(LOOP) && isStream) {
            throw new IllegalArgumentException("--loop needs a regular file, since a stream cannot be read again");
        }
        Optional<Double> rate = call.value(FPS).map(word -> OptionValues.number(FPS.name(), word, "", 0.001, 10_000));
        Show show = new Show(call, display, rate);
        Optional<FrameSpec> dots = display.dots();
        for (Option foreign : dots.isPresent() ? List.of(TextInput.ENCODING) : RenderingOptions.ALL) {
            if (call.value(foreign).isPresent()) {
                throw new IllegalArgumentException(foreign.name() + " is not for the kind of frames that "
                        + display.module() + " takes; leave it out");
            }
        }
        if (dots.isEmpty() && isFile) {
            checkScreens(call, name);
        }
        do {
            if (dots.isPresent()) {
                show.frames(name, RenderingOptions.read(call, dots.get()));
            } else {
                show.screens(name);
            }
            // A still stays by itself, and showing it over and over would only keep a core busy.
        } while (call.has(LOOP) && show.count > 1);
    }

    private static void checkScreens(Invocation call, String name) throws IOException {
        try (TextFile screens = TextInput.open(call, name)) {
            Optional<String> screen;
            do {
                screen = screens.nextScreen();
            } while (screen.isPresent());
        }
    }

    /** Opens the display only once there is a first frame for it. */
    private static final class Show {
        private final Invocation call;
        private final Display display;
        private final Optional<Double> rate;
        private @Nullable Pace pace;
        private @Nullable Lcd lcd;
        private boolean warned;
        private long count;

        Show(Invocation call, Display display, Optional<Double> rate) {
            this.call = call;
            this.display = display;
            this.rate = rate;
        }

        void frames(String name, Rendering rendering) throws IOException {
            try (Frames frames = name.equals(TextInput.STANDARD_INPUT)
                    ? Frames.open(call.pipedPicture())
                    : Frames.open(call.path(name))) {
                for (Optional<Frame> next = frames.next(rendering); next.isPresent(); next = frames.next(rendering)) {
                    ((GraphicLcd) whenDue(next.get().delay())).show(next.get().dots());
                }
            }
        }

        void screens(String name) throws IOException {
            TextScreen screen = display.newScreen();
            try (TextFile screens = TextInput.open(call, name)) {
                for (Optional<String> next = screens.nextScreen(); next.isPresent(); next = screens.nextScreen()) {
                    layOut(next.get(), screen);
                    whenDue(Duration.ZERO).show(screen);
                }
            }
            if (lcd == null) {
                throw new IOException("there is nothing to play; give screens of text with form feeds between them");
            }
        }

        private void layOut(String text, TextScreen screen) {
            List<String> lines = PlainText.lines(text);
            // A form feed on a line of its own leaves a line end that no row is meant for.
            boolean spareLineEnd = lines.size() > screen.rows() && lines.get(0).isEmpty();
            screen.flow(spareLineEnd ? String.join("\n", lines.subList(1, lines.size())) : text);
            if (screen.wasCut() && !warned) {
                call.warn("a screen was cut to fit " + screen.columns() + "x" + screen.rows() + " characters");
                warned = true;
            }
        }

        private Lcd whenDue(Duration delay) {
            if (lcd == null || pace == null) {
                lcd = display.open(Display.Purpose.DRAW);
                boolean takesRealTime = rate.isPresent() || call.has(LOOP);
                pace = new Pace(takesRealTime ? Clock.system() : display.clock(), rate);
            }
            pace.await(delay);
            count++;
            return lcd;
        }
    }
}
