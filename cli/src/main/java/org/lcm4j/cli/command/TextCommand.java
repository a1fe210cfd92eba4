package org.lcm4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.cli.picture.TextFitter;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.graphics.VerticalAlign;
import org.lcm4j.internal.MissingCharacters;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.locate.FrameSpec;

/** {@code lcmctl text}. */
public final class TextCommand implements Command {
    private static final int MOST_SCROLLING_DOTS = 4096;

    private static final Option FILE = Option.valued("--file", Option.FILE, "Reads the text from a file.");
    private static final Option WRAP = Option.flag("--wrap", "Breaks long lines at words.");
    private static final Option ALIGN =
            Option.oneOf("--align", Align.values(), "Places each line across. Default: left.");
    private static final Option VALIGN =
            Option.oneOf("--valign", VerticalAlign.values(), "Places the lines up and down. Default: top.");
    static final Option FONT = Option.valued(
                    "--font",
                    "NAME|FILE",
                    "On a graphic module: small, large, digits, or a BDF, PCF, PSF or TrueType file.")
            .suggesting(List.of("small", "large", "digits"));
    private static final Option FONT_SIZE =
            Option.valued("--font-size", "DOTS", "The size of a TrueType font. Default: 12.");
    private static final Option ZOOM =
            Option.valued("--zoom", "TIMES", "Draws each dot of the font 2 to 8 times as large.");

    static final Option FOLLOW =
            Option.flag("--follow", "Shows the input as it comes, newest line last, until it ends.");
    private static final Option SCROLL = Option.flag(
            "--scroll",
            "Moves a line that is too long, until it is replaced. Without a server, the command stays to do it.");

    @Override
    public Usage usage() {
        return new Usage("show text, one line for each argument")
                .details("With no argument, it reads --file or standard input. A long line flows into spare rows; what"
                        + " still does not fit is cut, with a warning.")
                .takes(Usage.Count.ANY, Option.argument("TEXT", "A line. Put -- before one that looks like an option."))
                .option(Placement.ROW, Placement.FOR)
                .option(FOLLOW, SCROLL)
                .option(FILE, TextInput.ENCODING)
                .option(WRAP, ALIGN)
                .option(VALIGN, FONT)
                .option(FONT_SIZE, ZOOM)
                .example("Show two lines", "lcmctl text 'Kühlraum 2' '4.5 °C'")
                .example("Keep one row up to date", "lcmctl text --row 2 --scroll 'Now playing: The Blue Danube'")
                .example("Watch a log", "journalctl -f -o cat | lcmctl text --follow")
                .example("Show another command's output", "uptime -p | lcmctl text --wrap")
                .example(
                        "Fill the glass with one word",
                        "lcmctl text --font large --zoom 2 --align center --valign middle Open");
    }

    @Override
    public void run(Invocation call) throws IOException {
        Placement placement = new Placement(call);
        TextFitter fitter = new TextFitter(
                call.choice(ALIGN, Align.values()).orElse(Align.LEFT),
                call.choice(VALIGN, VerticalAlign.values()).orElse(VerticalAlign.TOP),
                call.has(WRAP));
        if (call.has(WRAP) && call.has(SCROLL)) {
            throw new IllegalArgumentException("a long line can --wrap or --scroll, but not both; leave one out");
        }
        boolean namesFont = call.value(FONT).isPresent()
                || call.value(FONT_SIZE).isPresent()
                || call.value(ZOOM).isPresent();
        // Cells scroll row by row, whereas dots move as one picture.
        boolean needsDots = placement.display.dots().isPresent() && !fitter.isPlain() && !call.has(SCROLL);
        FittedText text =
                new FittedText(call, placement, fitter, namesFont || needsDots ? placement.dotsFor("a font") : null);
        List<String> lines = call.arguments();
        if (lines.isEmpty() || lines.equals(List.of(TextInput.STANDARD_INPUT))) {
            String name = call.value(FILE).orElse(TextInput.STANDARD_INPUT);
            if (call.has(FOLLOW)) {
                text.follow(name);
            } else {
                placement.showAndFinish(text.fit(List.of(TextInput.readAll(call, name))));
            }
        } else {
            for (Option forInput : List.of(FILE, TextInput.ENCODING, FOLLOW)) {
                if (forInput.isFlag()
                        ? call.has(forInput)
                        : call.value(forInput).isPresent()) {
                    throw new IllegalArgumentException(
                            forInput.name() + " does not go with text in arguments; leave one out");
                }
            }
            placement.showAndFinish(text.fit(List.of(String.join("\n", lines))));
        }
    }

    /** Lays text out as the options say, in dots if there are any and otherwise in cells. */
    private static final class FittedText {
        private final Invocation call;
        private final Placement placement;
        private final TextFitter fitter;
        private final @Nullable FrameSpec dots;
        private final @Nullable Font font;
        private final @Nullable MissingCharacters missing;

        FittedText(Invocation call, Placement placement, TextFitter fitter, @Nullable FrameSpec dots)
                throws IOException {
            this.call = call;
            this.placement = placement;
            this.fitter = fitter;
            this.dots = dots;
            font = dots == null ? null : font(call);
            missing = dots == null ? null : new MissingCharacters(placement.display.module());
        }

        void follow(String name) throws IOException {
            int rows = dots == null || font == null
                    ? placement.newScreen().rows()
                    : Math.max(1, dots.height() / font.height());
            LatestLines input =
                    call.closeAtEnd(new LatestLines(TextInput.bytes(call, name), TextInput.encoding(call), rows));
            for (Optional<List<String>> lines = input.next(); lines.isPresent(); lines = input.next()) {
                placement.showNext(fit(lines.get()));
                placement.display.stayConnected();
            }
            placement.finish();
        }

        /** Returns the parts below each other. Where they wrap, the first ones make room for the last. */
        Drawing fit(List<String> parts) {
            String text = String.join("\n", parts);
            Drawing drawing;
            boolean fitted;
            if (dots != null && font != null && missing != null) {
                int longest = call.has(SCROLL)
                        ? PlainText.lines(text).stream()
                                .mapToInt(font::width)
                                .max()
                                .orElse(0)
                        : 0;
                FrameSpec area = new FrameSpec(
                        Math.max(dots.width(), Math.min(longest, MOST_SCROLLING_DOTS)), dots.height(), dots.polarity());
                TextLayout layout = fitter.layout(text, font, area);
                fitted = !layout.isCut();
                drawing = Drawing.of(
                        area.drawn(canvas -> canvas.onMissing(missing::add).draw(layout)));
                missing.takeWarning().ifPresent(call::warn);
            } else {
                TextScreen seen = placement.newScreen();
                int longest = call.has(SCROLL) ? Math.min(TextScreen.width(text), Drawing.LONGEST_LINE) : 0;
                drawing = Drawing.of(new TextScreen(Math.max(seen.columns(), longest), seen.rows()));
                fitted = fitter.write(text, drawing.screen(), seen.columns());
            }
            if (!fitted && fitter.wraps() && parts.size() > 1) {
                return fit(parts.subList(1, parts.size()));
            }
            if (!fitted) {
                call.warn("the text was cut to fit " + room());
            }
            return drawing;
        }

        private String room() {
            TextScreen seen = placement.newScreen();
            return (dots == null
                            ? seen.columns() + "x" + seen.rows() + " characters"
                            : dots.width() + "x" + dots.height() + " dots")
                    + (call.has(SCROLL)
                            ? "; up to " + (dots == null ? Drawing.LONGEST_LINE : MOST_SCROLLING_DOTS)
                                    + " scroll across"
                            : "");
        }
    }

    private static Font font(Invocation call) throws IOException {
        String name = call.value(FONT).orElse("small");
        Optional<Integer> size =
                call.value(FONT_SIZE).map(dots -> OptionValues.integer(FONT_SIZE.name(), dots, 4, 256));
        int zoom = call.value(ZOOM)
                .map(times -> OptionValues.integer(ZOOM.name(), times, 1, 8))
                .orElse(1);
        Optional<Font> builtIn = builtIn(name);
        if (builtIn.isPresent()) {
            if (size.isPresent()) {
                throw new IllegalArgumentException(
                        "--font-size is for TrueType files; enlarge a built-in font with --zoom");
            }
            return builtIn.get().scaled(zoom);
        }
        Path file = call.path(name);
        if (!Files.exists(file)) {
            throw new IOException(
                    "there is no font " + Spelling.quote(name) + "; give small, large, digits or a font's file");
        }
        Font font = size.isPresent() ? Font.load(file, size.get()) : Font.load(file);
        font.warning().ifPresent(call::warn);
        return font.scaled(zoom);
    }

    static Optional<Font> builtIn(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "small" -> Optional.of(Font.small());
            case "large" -> Optional.of(Font.large());
            case "digits" -> Optional.of(Font.digits());
            default -> Optional.empty();
        };
    }
}
