package org.lcm4j.cli.command;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.Query;

/** {@code lcmctl backlight}. */
public final class BacklightCommand implements Command {
    private static final Option FADE =
            Option.valued("--fade", "SECONDS", "Gets there gradually, and returns when it has.");
    private static final Option LEVEL = Option.valued("--level", "0-100", "The level of a colour. Default: 100.");
    private static final int HEX_DIGITS = 6;

    @Override
    public Usage usage() {
        return new Usage("set the backlight's level or colour")
                .details("Levels are perceptual, and 100 is the most that the LED may take at the present temperature."
                        + " On returns to the level before off. The picture stays.")
                .takes(
                        Usage.Count.ONE,
                        Option.argument(
                                        "LEVEL",
                                        "0 to 100, on or off; for RGB also a colour, such as amber or '#ff8000'.")
                                .suggesting(List.of("on", "off", "white", "red", "green", "blue", "amber")))
                .option(FADE, LEVEL)
                .example("Dim to a third, over two seconds", "lcmctl backlight 33 --fade 2")
                .example("Show a colour at half brightness", "lcmctl --module 64128k-rgb backlight amber --level 50");
    }

    @Override
    public void run(Invocation call) throws IOException {
        ChosenDisplay display = call.display();
        if (display.module() instanceof CharacterModule cells && cells.controller() == CharacterController.WS0010) {
            call.warn(display.module() + " is an OLED, and has no backlight; 'lcmctl sleep' makes it dark");
            return;
        }
        String word = call.arguments().get(0).strip().toLowerCase(Locale.ROOT);
        boolean isColour = isColour(word);
        if (!isColour && call.value(LEVEL).isPresent()) {
            throw new IllegalArgumentException("--level goes with a colour; leave it out");
        }
        Double level =
                word.equals("on") ? null : level(isColour ? call.value(LEVEL).orElse("on") : word);
        if (level != null
                && level > 0
                && level <= 0.01
                && call.value(LEVEL).orElse(word).matches(".*[.,]\\d*")) {
            call.warn("levels run from 0 to 100, so that is almost dark; did you mean " + Decimals.of(level * 10_000, 1)
                    + "?");
        }
        Optional<Rgb> colour = isColour ? colour(display, word) : Optional.empty();
        Optional<Duration> fade = call.value(FADE).map(seconds -> OptionValues.seconds(FADE.name(), seconds, 0));

        display.change(new Change.Light(level, colour.orElse(null), fade.orElse(Duration.ZERO)));
        if (display.session().ask(Query.LIGHT).isDimmable()) {
            fade.ifPresent(time -> call.pause(display.clock(), time));
        } else if (fade.isPresent() || (level != null && level > 0 && level < 1)) {
            call.warn("this backlight is on a switch, so it can only be on or off");
        }
    }

    private static boolean isColour(String word) {
        boolean isNumber = word.matches("[-+.,0-9].*") && !word.matches("[0-9a-f]{" + HEX_DIGITS + "}");
        return !isNumber && !word.equals("on") && !word.equals("off");
    }

    private static double level(String word) {
        return switch (word) {
            case "on" -> 1;
            case "off" -> 0;
            default -> OptionValues.number("a backlight level", word, "%", 0, 100) / 100;
        };
    }

    /** Returns nothing for white on a backlight that has no other colour. */
    private static Optional<Rgb> colour(ChosenDisplay display, String word) {
        if (display.shape().hasColours()) {
            return Optional.of(Rgb.parse(word));
        }
        if (word.equals("white")) {
            return Optional.empty();
        }
        throw new IllegalArgumentException(
                "a backlight level is 0 to 100, on or off, not " + Spelling.quote(word) + "; "
                        + (display.module().backlight().isRgb()
                                ? "colours need three channels in --backlight-pwm"
                                : display.module() + " has no colours"));
    }
}
