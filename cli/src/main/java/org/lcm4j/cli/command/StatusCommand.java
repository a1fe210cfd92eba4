package org.lcm4j.cli.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Optional;
import org.lcm4j.Status;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.cli.command.io.Json;
import org.lcm4j.cli.command.io.Table;
import org.lcm4j.internal.light.LightReading;
import org.lcm4j.internal.session.PageControl;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.Report;

/** {@code lcmctl status}, for people and for scripts. */
public final class StatusCommand implements Command {
    static final Option JSON = Option.flag("--json", "Prints one JSON object, for scripts.");

    @Override
    public Usage usage() {
        return new Usage("show temperature, drive voltage and backlight")
                .details(
                        "These are what lcmctl has set. Nothing is read from the module, so they do not show that one is there.")
                .option(JSON)
                .example("See how the display is doing", "lcmctl status")
                .example(
                        "Get the backlight's limit in a script", "lcmctl status --json | jq .backlight.limitMilliamps");
    }

    @Override
    public void run(Invocation call) throws IOException {
        ChosenDisplay display = call.display();
        Report status = display.report();
        Optional<LightReading> light = Optional.ofNullable(status.light());
        call.print(call.has(JSON) ? json(display, status, light) : text(display, status, light));
    }

    private static String size(ChosenDisplay display) {
        return display.shape().width() + "x" + display.shape().height();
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
        if (module instanceof CharacterModule cells && !cells.isTrimmable()) {
            return cells.controller() != CharacterController.HD44780
                    ? "This module's contrast is fixed"
                    : "Set the potentiometer to " + status.driveVoltage() + " between VDD and V0";
        }
        return status.driveVoltage() + " with a trim of " + (status.trim().value() > 0 ? "+" : "") + status.trim();
    }

    private static String text(ChosenDisplay display, Report status, Optional<LightReading> light) {
        LcdModule module = display.module();
        String unit = module instanceof GraphicModule ? " dots" : " characters";
        return new Table()
                .row(
                        "Module",
                        module + ", " + size(display) + unit
                                + (display.settings().isSimulated() ? ", simulated" : ""))
                .row("State", status.isPoweredDown() ? "powered down" : status.isAsleep() ? "asleep" : "awake")
                .row("Temperature", temperature(status))
                .row("Contrast", contrast(module, status))
                .row("Backlight", light.map(StatusCommand::describe).orElse("not set by lcmctl"))
                .row("LED limit", status.backlightLimit() + " (" + limitedBy(display, status, light) + ")")
                .row("Server", status.isServed() ? "running, " + status.busFaults() + " bus faults so far" : "none")
                .toString();
    }

    /** Says what limits the light, and how to get more. */
    private static String limitedBy(ChosenDisplay display, Report status, Optional<LightReading> light) {
        LcdModule module = display.module();
        if (status.backlightLimit().value() == 0
                && status.temperature().value() > module.hottest().value() - 1) {
            return "too hot; the light returns below " + module.hottest();
        }
        if (module.backlight().slope() == 0) {
            return "no derating slope is published, so the rated current holds";
        }
        String asIfHot = "as at " + module.hottest() + ", since ";
        boolean isSwitch = light.filter(lit -> !lit.isDimmable()).isPresent();
        String remedy = isSwitch ? "; a switch cannot dim, so size its resistor for that, or " : "; for more light, ";
        return switch (status.temperatureSource()) {
            case FIXED -> "at the stated ambient of " + status.temperature();
            case ASSUMED -> asIfHot + "no temperature is known" + remedy + "set sensor or ambient";
            case FAILED -> asIfHot + "the sensor has failed" + remedy + "run 'lcmctl doctor'";
            case MEASURED ->
                status.isServed() || display.settings().isSimulated()
                        ? "at the measured " + status.temperature()
                        : asIfHot + "nothing follows the sensor" + remedy + "run 'lcmctl serve'";
        };
    }

    private static String describe(LightReading light) {
        if (light.level() == 0) {
            return "off";
        }
        return (light.isDimmable() ? "level " + Decimals.of(light.level() * 100, 0) : "on")
                + (light.isRgb() ? ", " + light.colour() : "") + ", " + light.current();
    }

    private static String json(ChosenDisplay display, Report status, Optional<LightReading> light) {
        JsonObject contrast = new JsonObject();
        contrast.addProperty("volts", Json.rounded(status.driveVoltage().value(), 3));
        contrast.addProperty("trimVolts", Json.rounded(status.trim().value(), 3));
        JsonObject backlight = new JsonObject();
        backlight.addProperty(
                "level", light.map(lit -> Json.rounded(lit.level() * 100, 1)).orElse(null));
        backlight.addProperty(
                "colour",
                light.filter(LightReading::isRgb)
                        .map(lit -> lit.colour().toString())
                        .orElse(null));
        backlight.addProperty("hasColours", display.shape().hasColours());
        backlight.addProperty(
                "milliamps",
                light.map(lit -> Json.rounded(lit.current().value(), 2)).orElse(null));
        backlight.addProperty(
                "limitMilliamps", Json.rounded(status.backlightLimit().value(), 2));
        backlight.addProperty("derated", display.module().backlight().slope() > 0);
        backlight.addProperty("limitedBy", limitedBy(display, status, light));
        JsonObject all = new JsonObject();
        all.addProperty("module", display.module().id());
        all.addProperty("kind", display.shape().isGraphic() ? "graphic" : "character");
        all.addProperty("size", size(display));
        all.addProperty("simulated", display.settings().isSimulated());
        all.addProperty("served", status.isServed());
        all.addProperty("asleep", status.isAsleep());
        all.add("temperature", temperatureJson(status));
        all.add("contrast", contrast);
        all.add("backlight", backlight);
        all.addProperty("busFaults", status.busFaults());
        all.addProperty("poweredDown", status.isPoweredDown());
        all.add("pages", pagesJson(display.session().ask(Query.PAGES)));
        return Json.line(all) + "\n";
    }

    private static JsonObject pagesJson(PageControl.Overview overview) {
        JsonArray names = new JsonArray();
        overview.pages().forEach(names::add);
        JsonArray pushed = new JsonArray();
        JsonObject values = new JsonObject();
        overview.values().forEach((name, reading) -> {
            values.addProperty(name, reading.text());
            if (reading.isPushed()) {
                pushed.add(name);
            }
        });
        JsonObject pages = new JsonObject();
        pages.add("names", names);
        pages.addProperty("showing", overview.showing());
        pages.add("values", values);
        pages.add("pushed", pushed);
        return pages;
    }

    /** Returns the temperature and its source, as a status and an inspection report have them. */
    public static JsonObject temperatureJson(Status status) {
        JsonObject temperature = new JsonObject();
        temperature.addProperty("celsius", Json.rounded(status.temperature().value(), 2));
        temperature.addProperty("source", OptionValues.nameOf(status.temperatureSource()));
        return temperature;
    }
}
