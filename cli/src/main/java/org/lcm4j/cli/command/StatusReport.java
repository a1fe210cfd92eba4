package org.lcm4j.cli.command;

import java.util.Optional;
import java.util.StringJoiner;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.io.Table;
import org.lcm4j.internal.locate.Display;

/** A display's status, for people and for scripts. */
final class StatusReport {
    private final LcdModule module;
    private final Status status;
    private final Optional<Backlight> light;
    private final boolean asleep;
    private final boolean served;
    private final boolean simulated;
    private final String size;

    StatusReport(Display display, Lcd lcd) {
        module = lcd.module();
        status = lcd.status();
        // Asking for a backlight that nothing has set would claim a PWM channel.
        light = status.backlightLevel().isPresent() ? Optional.of(lcd.backlight()) : Optional.empty();
        asleep = display.isAsleep(lcd);
        served = display.isServed();
        simulated = display.settings().isSimulated();
        size = lcd instanceof GraphicLcd dots ? dots.width() + "x" + dots.height() : lcd.columns() + "x" + lcd.rows();
    }

    static String temperature(Status status) {
        return status.temperature()
                + switch (status.temperatureSource()) {
                    case ASSUMED -> " (assumed)";
                    case FIXED -> " (fixed)";
                    case MEASURED -> " (measured)";
                    case FAILED -> " (the sensor has failed)";
                };
    }

    static String contrast(LcdModule module, Status status) {
        if (module instanceof CharacterModule) {
            return "Set the potentiometer to " + status.driveVoltage() + " between VDD and V0";
        }
        return status.driveVoltage() + " with a trim of " + (status.trim().value() > 0 ? "+" : "") + status.trim();
    }

    String text() {
        return new Table()
                .row(
                        "Module",
                        module + ", " + size + (module instanceof GraphicModule ? " dots" : " characters")
                                + (simulated ? ", simulated" : ""))
                .row("State", asleep ? "asleep" : "awake")
                .row("Temperature", temperature(status))
                .row("Contrast", contrast(module, status))
                .row("Backlight", light.map(StatusReport::describe).orElse("not set by lcmctl"))
                .row(
                        "LED limit",
                        status.backlightLimit()
                                + (module.backlight().slope() == 0
                                        ? " (no derating slope is published, so the rated current holds)"
                                        : ""))
                .row("Server", served ? "running, " + status.busFaults() + " bus faults so far" : "none")
                .toString();
    }

    private static String describe(Backlight light) {
        if (light.level() == 0) {
            return "off";
        }
        return (light.isDimmable() ? "level " + Decimals.of(light.level() * 100, 0) : "on")
                + (light.isRgb() ? ", " + light.colour() : "") + ", " + light.current();
    }

    String json() {
        return object(
                        "module", quoted(module.id()),
                        "kind", quoted(module instanceof GraphicModule ? "graphic" : "character"),
                        "size", quoted(size),
                        "simulated", String.valueOf(simulated),
                        "served", String.valueOf(served),
                        "asleep", String.valueOf(asleep),
                        "temperature",
                                object(
                                        "celsius",
                                                Decimals.of(status.temperature().value(), 2),
                                        "source", quoted(OptionValues.nameOf(status.temperatureSource()))),
                        "contrast",
                                object(
                                        "volts",
                                                Decimals.of(
                                                        status.driveVoltage().value(), 3),
                                        "trimVolts", Decimals.of(status.trim().value(), 3)),
                        "backlight",
                                object(
                                        "level",
                                                light.map(lit -> Decimals.of(lit.level() * 100, 1))
                                                        .orElse("null"),
                                        "colour",
                                                light.filter(Backlight::isRgb)
                                                        .map(lit -> quoted(
                                                                lit.colour().toString()))
                                                        .orElse("null"),
                                        "milliamps",
                                                light.map(lit -> Decimals.of(
                                                                lit.current().value(), 2))
                                                        .orElse("null"),
                                        "limitMilliamps",
                                                Decimals.of(
                                                        status.backlightLimit().value(), 2),
                                        "derated",
                                                String.valueOf(
                                                        module.backlight().slope() > 0)),
                        "busFaults", Long.toString(status.busFaults()))
                + "\n";
    }

    private static String object(String... namesAndValues) {
        StringJoiner members = new StringJoiner(", ", "{", "}");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.add(quoted(namesAndValues[i]) + ": " + namesAndValues[i + 1]);
        }
        return members.toString();
    }

    // Every string here is one of our own words or a catalogue id, so none needs an escape.
    private static String quoted(String word) {
        return '"' + word + '"';
    }
}
