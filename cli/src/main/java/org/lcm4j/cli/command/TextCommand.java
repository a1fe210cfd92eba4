package org.lcm4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.cli.command.TextFitter.LongLines;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.VerticalAlign;
import org.lcm4j.internal.Failure;
import org.lcm4j.internal.Spelling;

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
                .option(Placement.ROW, Placement.FOR, Placement.ALERT, FOLLOW, SCROLL, FILE, TextInput.ENCODING)
                .option(WRAP, ALIGN, VALIGN, FONT, FONT_SIZE, ZOOM)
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
        TextFitter fitter = fitter(call, placement);
        List<String> lines = call.arguments();
        String name = call.value(FILE).orElse(TextInput.STANDARD_INPUT);
        if (!lines.isEmpty() && !lines.equals(List.of(TextInput.STANDARD_INPUT))) {
            for (Option forInput : List.of(FILE, TextInput.ENCODING, FOLLOW)) {
                if (call.value(forInput).isPresent()) {
                    throw new IllegalArgumentException(
                            forInput.name() + " does not go with text in arguments; leave one out");
                }
            }
            placement.showAndFinish(fitter.fit(List.of(String.join("\n", lines))));
        } else if (call.has(FOLLOW)) {
            LatestLines input = call.closeAtEnd(
                    new LatestLines(TextInput.bytes(call, name), TextInput.encoding(call), fitter.rows()));
            for (Optional<List<String>> latest = input.next(); latest.isPresent(); latest = input.next()) {
                input.fault().ifPresent(fault -> {
                    call.warn("the input " + fault);
                    call.exitWith(Failure.WRONG_INPUT);
                });
                latest.get().forEach(line -> warnOfCursor(call, line));
                placement.showNext(fitter.fit(latest.get().stream()
                        .map(line -> PlainText.lines(line).get(0))
                        .toList()));
            }
            placement.display.awaitDone();
        } else {
            String text = TextInput.readAll(call, name);
            warnOfCursor(call, text);
            placement.showAndFinish(fitter.fit(List.of(text)));
        }
    }

    private static void warnOfCursor(Invocation call, String text) {
        if (text.indexOf('\033') >= 0
                && Pattern.compile("\033\\[[0-9;]*[A-FHfd]").matcher(text).find()) {
            call.warn(
                    "the input moves a cursor, as top and watch do, so its lines may run together; print whole screens"
                            + " instead, as in: while printf '\\f'; date; do sleep 1; done | lcmctl text --follow");
        }
    }

    private static TextFitter fitter(Invocation call, Placement placement) throws IOException {
        if (call.has(WRAP) && call.has(SCROLL)) {
            throw new IllegalArgumentException("a long line can --wrap or --scroll, but not both; leave one out");
        }
        LongLines longLines = call.has(WRAP) ? LongLines.WRAP : call.has(SCROLL) ? LongLines.SCROLL : LongLines.FLOW;
        Align across = call.choice(ALIGN, Align.values()).orElse(Align.LEFT);
        VerticalAlign down = call.choice(VALIGN, VerticalAlign.values()).orElse(VerticalAlign.TOP);
        boolean namesFont = call.value(FONT).isPresent()
                || call.value(FONT_SIZE).isPresent()
                || call.value(ZOOM).isPresent();
        if (namesFont) {
            placement.dotsFor("a font");
        }
        // Dots can be placed more finely than cells, but would scroll as one picture and not row by row.
        boolean isPlaced = call.has(WRAP) || (!call.has(SCROLL) && (across != Align.LEFT || down != VerticalAlign.TOP));
        boolean inDots = namesFont || (isPlaced && placement.shape().isGraphic());
        if (call.has(SCROLL)) {
            placement.display.inRealTime();
        }
        return new TextFitter(
                placement, across, down, longLines, inDots ? Optional.of(font(call)) : Optional.empty(), call::warn);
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

    private static Optional<Font> builtIn(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "small" -> Optional.of(Font.small());
            case "large" -> Optional.of(Font.large());
            case "digits" -> Optional.of(Font.digits());
            default -> Optional.empty();
        };
    }
}
