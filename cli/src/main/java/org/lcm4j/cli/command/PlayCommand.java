package org.lcm4j.cli.command;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.TextFile;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.graphics.BitOrder;
import org.lcm4j.graphics.image.Frame;
import org.lcm4j.graphics.image.Frames;
import org.lcm4j.graphics.image.Rendering;
import org.lcm4j.internal.layers.Drawing;

/** {@code lcmctl play}. */
public final class PlayCommand implements Command {
    private static final Option FPS =
            Option.valued("--fps", "RATE", "Frames a second, in place of a GIF's own delays.");
    private static final Option LOOP = Option.flag("--loop", "Plays a file over and over, until Ctrl-C.");

    private static final int HEAD_BYTES = 4096;
    // About a kilobyte each.
    private static final int MOST_KEPT_FRAMES = 10_000;

    @Override
    public Usage usage() {
        Usage usage = new Usage("show frames as they come")
                .details(
                        "Any module takes screens of text between form feeds. A graphic one also takes a GIF, or concatenated"
                                + " pictures; in PBM, 1 is a driven dot. Frames go as fast as the bus allows, unless"
                                + " they have delays of their own or --fps is given. The last one stays.")
                .details("A file is checked to its end before anything is shown. A pipe may be endless.")
                .takes(Usage.Count.ONE, Option.argument(Option.FILE, "The frames; - is standard input."))
                .option(FPS, LOOP)
                .option(Placement.FOR, Placement.ALERT, TextInput.ENCODING)
                .example("Play an animation until Ctrl-C", "lcmctl play --loop spinner.gif")
                .example(
                        "Make a character module a clock",
                        "while date '+%T%n%F'; do printf '\\f'; sleep 1; done | lcmctl play -");
        DrawingCommands.RENDERING.forEach(usage::option);
        return usage;
    }

    @Override
    public void run(Invocation call) throws IOException {
        Placement placement = new Placement(call);
        String name = call.arguments().get(0);
        boolean isFile = !name.equals(TextInput.STANDARD_INPUT) && Files.isRegularFile(call.path(name));
        boolean isStream = name.equals(TextInput.STANDARD_INPUT) || (!isFile && Files.exists(call.path(name)));
        if (call.has(LOOP) && isStream) {
            throw new IllegalArgumentException("--loop needs a regular file, since a stream cannot be read again");
        }
        Optional<Double> rate = call.value(FPS).map(word -> OptionValues.number(FPS.name(), word, "", 0.001, 10_000));
        boolean takesPictures = placement.shape().isGraphic();
        try (InputStream in = new BufferedInputStream(
                takesPictures && name.equals(TextInput.STANDARD_INPUT)
                        ? call.pipedPicture()
                        : TextInput.bytes(call, name))) {
            boolean isPictures = takesPictures && call.value(TextInput.ENCODING).isEmpty() && startsAsPicture(in);
            for (Option foreign : isPictures ? List.<Option>of() : DrawingCommands.RENDERING) {
                if (call.value(foreign).isPresent()) {
                    throw new IllegalArgumentException(
                            foreign.name() + " is for pictures, and these frames are taken as text; leave it out");
                }
            }
            if (!isPictures && isFile) {
                checkScreens(call, name);
            }
            BitOrder order = DrawingCommands.bitOrder(call);
            Player player = new Player(call, placement, rate);
            do {
                if (!player.lap.isEmpty()) {
                    player.repeatLap();
                } else if (isPictures) {
                    player.pictures(isFile ? Frames.open(call.path(name), order) : Frames.open(in, order));
                } else {
                    player.screens(isFile ? TextInput.open(call, name) : TextInput.open(call, in));
                }
                // A still stays by itself, and showing it over and over would only keep a core busy.
            } while (call.has(LOOP) && player.count > 1 && player.hasTime);
        }
        placement.display.awaitDone();
    }

    /** Tells pictures from text by the start of the input, and waits for no more than a first screen. */
    private static boolean startsAsPicture(InputStream in) throws IOException {
        byte[] head = new byte[HEAD_BYTES];
        in.mark(HEAD_BYTES);
        int length = 0;
        String start = "";
        // Netpbm, GIF, PNG, JPEG, WebP, a C array or SVG. Other formats show by not being text.
        Pattern picture = Pattern.compile(
                "^[\\s\u00ef\u00bb\u00bf\u00fe\u00ff]*P[1-7]\\s*(#|\\d+\\s+[\\d#]|WIDTH)|^(GIF8[79]a|\u0089PNG|\u00ff\u00d8|RIFF(?s:.){0,4}WEBP)|#define|0x\\p{XDigit}+\\s*,\\s*0x|[bB][01]{5,}\\s*,\\s*0?[bB][01]|<svg");
        for (int count = 0;
                count >= 0
                        && length < HEAD_BYTES
                        && start.indexOf('\f') < 0
                        && !picture.matcher(start).find(); ) {
            count = in.read(head, length, HEAD_BYTES - length);
            length += Math.max(0, count);
            start = new String(head, 0, length, StandardCharsets.ISO_8859_1).replace("\0", "");
        }
        in.reset();
        // In an encoding that takes every byte, so that only binary data is refused, and text gets the advice for text.
        try (TextFile text = TextFile.open(new ByteArrayInputStream(head, 0, length), StandardCharsets.ISO_8859_1)) {
            return picture.matcher(start).find() || text.nextScreen().isEmpty();
        } catch (IOException binary) {
            return true;
        }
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
    private static final class Player {
        private final Invocation call;
        private final Placement placement;
        private final Optional<Double> rate;
        // The pictures of a loop, since decoding and scaling cost far more than showing. Empty if they are too many.
        private final List<Frame> lap = new ArrayList<>();
        private @Nullable FrameSchedule schedule;
        private boolean hasTime = true;
        private long count;

        Player(Invocation call, Placement placement, Optional<Double> rate) {
            this.call = call;
            this.placement = placement;
            this.rate = rate;
        }

        void pictures(Frames opened) throws IOException {
            try (Frames frames = opened) {
                frames.warning().ifPresent(call::warn);
                Rendering rendering = DrawingCommands.rendering(call, placement);
                Optional<Frame> next = frames.next(rendering);
                while (next.isPresent()
                        && show(Drawing.of(next.get().dots()), next.get().delay())) {
                    if (call.has(LOOP) && count <= MOST_KEPT_FRAMES) {
                        lap.add(next.get());
                    } else {
                        lap.clear();
                    }
                    next = frames.next(rendering);
                }
                frames.warning().ifPresent(call::warn);
            }
        }

        void repeatLap() {
            for (int i = 0; i < lap.size() && hasTime; i++) {
                show(Drawing.of(lap.get(i).dots()), lap.get(i).delay());
            }
        }

        void screens(TextFile opened) throws IOException {
            try (TextFile screens = opened) {
                Optional<String> next = screens.nextScreen();
                while (next.isPresent() && show(layOut(next.get()), Duration.ZERO)) {
                    next = screens.nextScreen();
                }
            }
            if (count == 0) {
                throw new IOException("there is nothing to play; give screens of text with form feeds between them");
            }
        }

        private Drawing layOut(String text) {
            TextScreen screen = placement.shape().newScreen();
            List<String> lines = PlainText.lines(text);
            // A form feed on a line of its own leaves a line end that no row is meant for.
            boolean spareLineEnd = lines.size() > screen.rows() && lines.get(0).isEmpty();
            screen.flow(spareLineEnd ? String.join("\n", lines.subList(1, lines.size())) : text);
            if (screen.wasCut()) {
                call.warn("a screen was cut to fit " + screen.columns() + "x" + screen.rows() + " characters");
            }
            return Drawing.of(screen);
        }

        private boolean show(Drawing frame, Duration delay) {
            if (schedule == null) {
                placement.display.sessionToDraw();
                boolean takesRealTime = rate.isPresent() || call.has(LOOP);
                schedule = new FrameSchedule(takesRealTime ? Clock.system() : placement.display.clock(), rate);
            }
            schedule.await(delay);
            count++;
            hasTime = placement.showFrame(frame);
            return hasTime;
        }
    }
}
