package org.lcm4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextFile;
import org.lcm4j.api.TextScreen;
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
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.locate.Display;
import org.lcm4j.internal.locate.FrameSpec;

/** {@code lcmctl text}. */
public final class TextCommand implements Command {
    private static final Option FILE = Option.valued("--file", Option.FILE, "Reads the text from a file.");
    private static final Option WRAP = Option.flag("--wrap", "Breaks long lines at words.");
    private static final Option ALIGN =
            Option.oneOf("--align", Align.values(), "Places each line across. Default: left.");
    private static final Option VALIGN =
            Option.oneOf("--valign", VerticalAlign.values(), "Places the lines up and down. Default: top.");
    private static final Option FONT = Option.valued(
                    "--font",
                    "NAME|FILE",
                    "On a graphic module: small, large, digits, or a BDF, PCF, PSF or TrueType file.")
            .suggesting(List.of("small", "large", "digits"));
    private static final Option FONT_SIZE =
            Option.valued("--font-size", "DOTS", "The size of a TrueType font. Default: 12.");
    private static final Option ZOOM =
            Option.valued("--zoom", "TIMES", "Draws each dot of the font 2 to 8 times as large.");

    @Override
    public Usage usage() {
        return new Usage("show text, one line for each argument")
                .details("With no argument, it reads --file or standard input. A long line flows into spare rows; what"
                        + " still does not fit is cut, with a warning.")
                .takes(Usage.Count.ANY, Option.argument("TEXT", "A line. Put -- before one that looks like an option."))
                .option(FILE)
                .option(TextInput.ENCODING)
                .option(WRAP)
                .option(ALIGN)
                .option(VALIGN)
                .option(FONT)
                .option(FONT_SIZE)
                .option(ZOOM)
                .example("Show two lines", "lcmctl text 'Kühlraum 2' '4.5 °C'")
                .example("Show another command's output", "uptime -p | lcmctl text --wrap")
                .example(
                        "Fill the glass with one word",
                        "lcmctl text --font large --zoom 2 --align center --valign middle Open");
    }

    @Override
    public void run(Invocation call) throws IOException {
        Display display = call.display();
        TextFitter fitter = new TextFitter(
                call.choice(ALIGN, Align.values()).orElse(Align.LEFT),
                call.choice(VALIGN, VerticalAlign.values()).orElse(VerticalAlign.TOP),
                call.has(WRAP));
        boolean namesFont = call.value(FONT).isPresent()
                || call.value(FONT_SIZE).isPresent()
                || call.value(ZOOM).isPresent();
        if (namesFont || (display.dots().isPresent() && !fitter.isPlain())) {
            FrameSpec dots = display.dotsFor("a font");
            Font font = font(call);
            TextLayout layout = fitter.layout(text(call), font, dots);
            if (layout.isCut()) {
                call.warn("the text was cut to fit " + dots.width() + "x" + dots.height() + " dots");
            }
            Framebuffer frame = dots.drawn(layout);
            display.openGraphic().show(frame);
        } else {
            TextScreen screen = display.newScreen();
            if (!fitter.write(text(call), screen)) {
                call.warn("the text was cut to fit " + screen.columns() + "x" + screen.rows() + " characters");
            }
            display.open(Display.Purpose.DRAW).show(screen);
        }
    }

    private static String text(Invocation call) throws IOException {
        List<String> lines = call.arguments();
        if (lines.isEmpty() || lines.equals(List.of(TextInput.STANDARD_INPUT))) {
            try (TextFile input = TextInput.open(call, call.value(FILE).orElse(TextInput.STANDARD_INPUT))) {
                return input.readAll();
            }
        }
        for (Option forFiles : List.of(FILE, TextInput.ENCODING)) {
            if (call.value(forFiles).isPresent()) {
                throw new IllegalArgumentException(
                        forFiles.name() + " does not go with text in arguments; leave one out");
            }
        }
        return String.join("\n", lines);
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
        return (size.isPresent() ? Font.load(file, size.get()) : Font.load(file)).scaled(zoom);
    }

    private static Optional<Font> builtIn(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "small" -> Optional.of(Font.small());
            case "large" -> Optional.of(Font.large());
            case "digits" -> Optional.of(Font.digits());
            default -> Optional.empty();
        };
    }
}
