package org.lcm4j.cli.setup.doctor;

import java.io.IOException;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.setup.dialog.Dialog;
import org.lcm4j.cli.setup.wiring.BacklightCircuit;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.SessionLcd;

/** The checks that move pins: data lines and RAM where the bus can read, and then the test by eye. */
record ModuleChecks(Invocation call, Consumer<Finding> findings) {
    // They are in every ROM, and between them set and clear each of the low seven bits.
    private static final String CELLS = "*U";

    /** Throws a {@link HardwareException} if the display cannot be opened. */
    void run(Settings settings) throws IOException {
        ChosenDisplay display = call.dialogDisplay(settings);
        Wiring wiring = settings.wiring();
        // Before a reset, since a faulty line could turn its commands into ones that raise the voltage.
        Optional<Finding> fault = dataLines(display.reopen(settings), wiring).flatMap(DataLines::fault);
        if (fault.isPresent()) {
            findings.accept(fault.get());
            return;
        }
        Lcd lcd = display.restart(settings);
        Optional<DataLines> lines = dataLines(lcd, wiring);
        if (lines.isEmpty()) {
            findings.accept(writeOnly(wiring));
        } else {
            findings.accept(lines.get().finding());
            if (!lines.get().areIntact()) {
                return;
            }
            lcd.repair();
            findings.accept(ram(lcd));
        }
        if (!new BacklightCircuit(lcd.module(), wiring).isUndriven()
                && lcd.status().backlightLevel().orElse(0) == 0) {
            findings.accept(Aspect.BACKLIGHT.note("lcmctl has not lit it", GlassQuestions.howToLight(lcd, wiring)));
        }
        byEye(display, lcd, wiring);
    }

    private static Optional<DataLines> dataLines(Lcd lcd, Wiring wiring) {
        return SessionLcd.sessionOf(lcd) instanceof LocalSession own && lcd.canRead()
                ? Optional.of(new DataLines(wiring, own::echo))
                : Optional.empty();
    }

    private static Finding writeOnly(Wiring wiring) {
        String answer = wiring.backpack().isPresent() ? "something answers at its address, but " : "";
        return Aspect.MODULE.note(
                answer + "this wiring is write-only, so lcmctl cannot know whether a module is connected",
                "only the glass can tell");
    }

    private void byEye(ChosenDisplay display, Lcd lcd, Wiring wiring) throws IOException {
        try {
            findings.accept(
                    new GlassQuestions(call, new Dialog(call, call.terminal().out()), display).of(lcd, wiring));
        } catch (Dialog.NoAnswerException e) {
            findings.accept(Aspect.GLASS.note(
                    "not judged, since " + e.getMessage(),
                    "run 'lcmctl doctor' at a terminal, with the glass in sight"));
        }
    }

    /** Writes pictures that set and clear the bits that the glass shows, and reads them back. */
    static Finding ram(Lcd lcd) {
        boolean holds = true;
        for (int phase = 0; phase < 2; phase++) {
            holds &= lcd instanceof GraphicLcd dots ? holds(dots, phase) : holds((CharacterLcd) lcd, phase);
        }
        return holds
                ? Aspect.RAM.ok("the controller answers, and two opposite patterns read back as written")
                : Aspect.RAM.problem(
                        "a picture does not read back as it was written",
                        "check whether two data wires are swapped, shorten the wires, and then try another module");
    }

    private static boolean holds(GraphicLcd lcd, int phase) {
        Framebuffer frame = new Framebuffer(lcd.width(), lcd.height());
        // Noise, since a regular pattern would read back well from the wrong address too.
        SplittableRandom noise = new SplittableRandom(0);
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                if (noise.nextInt(2) == phase) {
                    frame.set(x, y);
                }
            }
        }
        lcd.show(frame);
        return lcd.readBack().equals(frame);
    }

    private static boolean holds(CharacterLcd lcd, int phase) {
        TextScreen screen = new TextScreen(lcd.columns(), lcd.rows());
        SplittableRandom noise = new SplittableRandom(0);
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                screen.text(column, row, String.valueOf(CELLS.charAt(noise.nextInt(2) ^ phase)));
            }
        }
        lcd.show(screen);
        return lcd.readBack().equals(screen);
    }
}
