package org.lcm4j.cli.setup.inspect;

import java.io.Closeable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Modules;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.module.VopCurve;

/** Puts a module into the state that each step asks for, and afterwards back as it was found. */
final class InspectedDisplay implements Closeable {
    private final Lcd lcd;
    private final VopCurve curve;
    private final Optional<Backlight> light;
    private final Deque<Runnable> undoing = new ArrayDeque<>();
    private boolean closed;

    InspectedDisplay(Lcd lcd) {
        this.lcd = lcd;
        LcdModule module = lcd.module();
        // The settings' own voltage and trim were tuned for another module of the same type.
        curve = (module.isFromDatasheet() ? Modules.named(module.id()) : module).vop();
        light = backlightOf(lcd);
        light.ifPresent(backlight -> {
            // A switch cannot be read, and is on unless it was set.
            double level = lcd.status().backlightLevel().orElse(backlight.isDimmable() ? 0 : 1);
            Rgb colour = backlight.isRgb() ? backlight.colour() : Rgb.WHITE;
            undoing.push(() -> shine(backlight, colour, level));
        });
        undoing.push(lcd::clear);
        if (module.isTrimmable()) {
            Volts trim = lcd.status().trim();
            undoing.push(() -> lcd.setTrim(trim));
        }
        if (lcd instanceof GraphicLcd dots) {
            Polarity polarity = dots.polarity();
            undoing.push(() -> dots.setPolarity(polarity));
        }
    }

    private static Optional<Backlight> backlightOf(Lcd lcd) {
        try {
            return Optional.of(lcd.backlight());
        } catch (HardwareException | IllegalArgumentException absentOrInOtherUse) {
            return Optional.empty();
        }
    }

    boolean worksBacklight() {
        return light.isPresent();
    }

    /**
     * Shows a step, and returns its drive voltage. With a potentiometer, that is what the operator has to set.
     *
     * @throws IllegalArgumentException if this module, as it is wired, cannot show it
     */
    synchronized Volts show(InspectionStep step) {
        if (closed) {
            throw new IllegalStateException("the inspection has been stopped");
        }
        if (step.colour().isPresent() && light.filter(Backlight::isRgb).isEmpty()) {
            throw new IllegalArgumentException("colours need three channels in --backlight-pwm");
        }
        light.ifPresent(backlight -> shine(backlight, step.colour().orElse(Rgb.WHITE), 1));
        Celsius temperature = lcd.status().temperature();
        Volts volts = new Volts(step.volts(curve.at(temperature)));
        Polarity natural = lcd.module().glass().polarity();
        if (lcd instanceof GraphicLcd dots) {
            dots.setPolarity(natural);
        }
        if (lcd.module().isTrimmable()) {
            lcd.setTrim(
                    new Volts(volts.value() - lcd.module().vop().at(temperature).typical()));
            volts = lcd.status().driveVoltage();
        }
        step.pattern(natural).ifPresentOrElse(pattern -> pattern.showOn(lcd), lcd::clear);
        return volts;
    }

    private static void shine(Backlight light, Rgb colour, double level) {
        if (light.isRgb()) {
            light.set(colour, level);
        } else {
            light.set(level);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        while (!undoing.isEmpty()) {
            undoing.pop().run();
        }
    }
}
