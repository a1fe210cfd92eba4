package org.lcm4j.cli.doctor;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.dialog.Dialog;
import org.lcm4j.cli.dialog.NoAnswerException;
import org.lcm4j.cli.wiring.BacklightCircuit;
import org.lcm4j.internal.lcd.OpenLcd;
import org.lcm4j.internal.locate.Display;

/** The checks that move pins: data lines and RAM where the bus can read, and then the test by eye. */
record ModuleChecks(Invocation call, Consumer<Finding> findings) {
    private static final String MODULE = "Module";

    /** Throws a {@link HardwareException} if the display cannot be opened. */
    void run(Settings settings) throws IOException {
        Display display = call.closeAtEnd(call.displays(settings).forDialog());
        Wiring wiring = settings.wiring();
        // Before a reset, since a faulty line could turn its commands into ones that raise the voltage.
        Optional<Finding> fault =
                dataLines(display.reopen(settings, Display.Purpose.ASK), wiring).flatMap(DataLines::fault);
        if (fault.isPresent()) {
            findings.accept(fault.get());
            return;
        }
        Lcd lcd = display.reopen(settings, Display.Purpose.RESET);
        Optional<DataLines> lines = dataLines(lcd, wiring);
        if (lines.isEmpty()) {
            findings.accept(writeOnly(wiring));
        } else {
            findings.accept(lines.get().finding());
            if (!lines.get().areIntact()) {
                return;
            }
            lcd.repair();
            findings.accept(RamCheck.of(lcd));
        }
        if (BacklightCircuit.exists(lcd.module())
                && lcd.status().backlightLevel().orElse(0) == 0) {
            findings.accept(Finding.note("Backlight", "lcmctl has not lit it", GlassQuestions.howToLight(lcd, wiring)));
        }
        byEye(display, lcd, wiring);
    }

    private static Optional<DataLines> dataLines(Lcd lcd, Wiring wiring) {
        return lcd instanceof OpenLcd own && own.canRead()
                ? Optional.of(new DataLines(wiring, own::echo))
                : Optional.empty();
    }

    private static Finding writeOnly(Wiring wiring) {
        String answer = wiring.backpack().isPresent() ? "something answers at the backpack's address, but " : "";
        return Finding.note(
                MODULE,
                answer + "this wiring is write-only, so lcmctl cannot know whether a module is connected",
                "only the glass can tell");
    }

    private void byEye(Display display, Lcd lcd, Wiring wiring) throws IOException {
        try {
            findings.accept(
                    new GlassQuestions(call, new Dialog(call, call.terminal().out()), display).of(lcd, wiring));
        } catch (NoAnswerException e) {
            findings.accept(Finding.note(
                    "Glass",
                    "not judged, since " + e.getMessage(),
                    "run 'lcmctl doctor' at a terminal, with the glass in sight"));
        }
    }
}
