package org.lcm4j.cli.setup.doctor;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.picture.TestPattern;
import org.lcm4j.cli.setup.dialog.Dialog;
import org.lcm4j.cli.setup.dialog.Question;
import org.lcm4j.cli.setup.wiring.BacklightCircuit;
import org.lcm4j.cli.setup.wiring.WiringGuide;

/** Has the operator say what the glass shows, which no bus can tell, and works out the likely cause from that. */
public record GlassQuestions(Invocation call, Dialog dialog, ChosenDisplay display) {
    private static final double RAISE_VOLTS = 1;
    private static final double RAISE_STEP = 0.25;

    private enum Appearance {
        RIGHT,
        NOTHING,
        FAINT,
        DARK,
        GARBAGE,
        MISPLACED,
        BLOCKS
    }

    Finding of(Lcd lcd, Wiring wiring) throws IOException {
        TestPattern.BORDER.showOn(lcd);
        boolean graphic = lcd instanceof GraphicLcd;
        Question<Appearance> menu = new Question<Appearance>(
                        "A border with an F at its top left has been sent. Is that what you see?")
                .add('y', "yes", Appearance.RIGHT)
                .add('n', "nothing", Appearance.NOTHING)
                .add('f', "faint", Appearance.FAINT)
                .add('a', "all-dots", Appearance.DARK)
                .add('g', "garbage", Appearance.GARBAGE);
        Appearance sight = dialog.choose(
                graphic ? menu.add('m', "misplaced", Appearance.MISPLACED) : menu.add('b', "blocks", Appearance.BLOCKS),
                display);
        return switch (sight) {
            case RIGHT -> Aspect.GLASS.ok("you see the test picture");
            case NOTHING -> whyBlank(lcd, wiring);
            case FAINT -> Aspect.GLASS.problem("the drive voltage is too low", contrast(lcd, "+"));
            case DARK -> Aspect.GLASS.problem("the drive voltage is too high", contrast(lcd, "-"));
            case MISPLACED ->
                Aspect.GLASS.problem(
                        "the glass is bonded in another direction, or at another offset",
                        "run 'lcmctl setup', and put the picture right with its keys");
            case GARBAGE ->
                Aspect.GLASS.problem(
                        "bytes arrive damaged",
                        "shorten the wires" + (wiring.bus() == BusKind.SPI ? ", try --spi-hz 500kHz" : "")
                                + ", and check " + everything(wiring));
            case BLOCKS -> uninitialised(wiring);
        };
    }

    /** Narrows down why nothing shows. It replaces the picture. */
    public Finding whyBlank(Lcd lcd, Wiring wiring) throws IOException {
        if (!new BacklightCircuit(lcd.module(), wiring).isUndriven()
                && lcd.module().glass().polarity() == Polarity.NEGATIVE
                && !dialog.choose(
                        Question.yesOrNo("Is the backlight lit? It glows at the edges of the glass."), display)) {
            return Aspect.GLASS.problem("this glass shows nothing without its backlight", howToLight(lcd, wiring));
        }
        if (lcd.module().isTrimmable()) {
            return atHigherVoltage(lcd, wiring);
        }
        return WiringGuide.hasPotentiometer(lcd.module())
                ? overTheRange(lcd, wiring)
                : Aspect.GLASS.problem("nothing shows", "check " + everything(wiring));
    }

    /** Returns the remedy for a dark backlight. */
    static String howToLight(Lcd lcd, Wiring wiring) {
        if (lcd.status().backlightLevel().orElse(0) > 0) {
            return "it is switched on, so check the LED's circuit and the lines in config.txt against 'lcmctl wiring'";
        }
        return new BacklightCircuit(lcd.module(), wiring).isNamed()
                ? "run 'lcmctl backlight on'"
                : "if it is wired as 'lcmctl wiring' shows, " + new BacklightCircuit(lcd.module(), wiring).howToLight();
    }

    private Finding atHigherVoltage(Lcd lcd, Wiring wiring) throws IOException {
        Volts before = lcd.status().trim();
        AtomicBoolean raised = new AtomicBoolean(true);
        try (Closeable restoring = call.closeAtEnd(() -> {
            if (raised.getAndSet(false)) {
                lcd.setTrim(before);
            }
        })) {
            raise(lcd, before);
            TestPattern.CROSSTALK.showOn(lcd);
            if (dialog.choose(
                    Question.yesOrNo("Two blocks have been sent, at "
                            + lcd.status().driveVoltage() + ". Does anything show, even from the side?"),
                    display)) {
                return Aspect.GLASS.problem("the module works, but its drive voltage is too low", contrast(lcd, "+"));
            }
        }
        return Aspect.GLASS.problem(
                "nothing shows at a higher voltage either",
                lcd.module() instanceof GraphicModule dots && dots.family() == GraphicFamily.ST7565
                        ? "measure VOUT against ground. Near " + dots.booster()
                                + " times the supply, commands arrive: check the capacitors on V0 to V4, and the IRS strap. Near the supply or"
                                + " below, check the booster's capacitors; " + everything(wiring)
                        : "check " + everything(wiring));
    }

    private static void raise(Lcd lcd, Volts from) {
        for (double raise = RAISE_STEP; raise <= RAISE_VOLTS; raise += RAISE_STEP) {
            try {
                lcd.setTrim(new Volts(from.value() + raise));
            } catch (IllegalArgumentException outOfReach) {
                return;
            }
        }
    }

    private Finding overTheRange(Lcd lcd, Wiring wiring) throws IOException {
        TestPattern.FONT.showOn(lcd);
        Question<Appearance> menu = new Question<Appearance>(
                        "Letters have been sent. Turn the potentiometer from end to end. What appears?")
                .add('l', "letters", Appearance.RIGHT)
                .add('b', "blocks", Appearance.BLOCKS)
                .add('n', "nothing", Appearance.NOTHING);
        return switch (dialog.choose(menu, display)) {
            case RIGHT -> Aspect.GLASS.ok("you see letters; it was the potentiometer");
            case BLOCKS -> uninitialised(wiring);
            default ->
                Aspect.GLASS.problem(
                        "the glass gets no drive voltage",
                        "measure " + lcd.module().supply() + " between VDD and VSS, and check that the potentiometer's"
                                + " wiper goes to V0 and one of its ends to ground");
        };
    }

    private static Finding uninitialised(Wiring wiring) {
        return Aspect.GLASS.problem(
                "the module has power, but no command has reached it", "check " + everything(wiring));
    }

    private static String everything(Wiring wiring) {
        return DataLines.wiresToCheck(wiring, signal -> true);
    }

    private static String contrast(Lcd lcd, String sign) {
        if (!lcd.module().isTrimmable() && !WiringGuide.hasPotentiometer(lcd.module())) {
            return "this module has no contrast control, so measure "
                    + lcd.module().supply() + " at its supply pin";
        }
        return lcd.module().isTrimmable()
                ? "repeat 'lcmctl contrast " + sign + "0.2' until it is crisp, then run 'lcmctl contrast --save'"
                : "turn the potentiometer to about " + lcd.status().driveVoltage() + " between VDD and V0";
    }
}
