package org.lcm4j.cli.setup.inspect;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.lcm4j.cli.command.StatusCommand;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.io.Json;
import org.lcm4j.cli.setup.inspect.Defect.Severity;
import org.lcm4j.cli.setup.inspect.InspectionReport.FoundDefect;
import org.lcm4j.cli.setup.inspect.InspectionReport.StepEntry;

/** A report for programs. Within a version, members may be added and none changes its meaning. */
final class JsonReport {
    private static final int VERSION = 1;

    private JsonReport() {}

    /** Gives each step and each defect a line, so that two reports can be compared with diff. */
    static String of(InspectionReport report) {

        JsonObject counts = new JsonObject();
        for (Severity severity : Severity.values()) {
            counts.addProperty(OptionValues.nameOf(severity), report.count(severity));
        }
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject();
            json.name("format").value("lcmctl-inspection");
            json.name("version").value(VERSION);
            json.name("result").value(OptionValues.nameOf(report.result()));
            json.name("module").value(report.module().id());
            json.name("backend").value(report.backend());
            json.name("started").value(report.started().toString());
            json.name("temperature").jsonValue(Json.line(StatusCommand.temperatureJson(report.status())));
            json.name("note").jsonValue(Json.line(textOrNull(report.note())));
            json.name("counts").jsonValue(Json.line(counts));
            json.name("steps").beginArray();
            for (StepEntry entry : report.entries()) {
                json.jsonValue(Json.line(step(entry)));
            }
            json.endArray().name("defects").beginArray();
            for (FoundDefect flaw : report.flaws()) {
                json.jsonValue(Json.line(defect(flaw)));
            }
            json.endArray().endObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    private static JsonObject step(StepEntry entry) {
        JsonObject step = new JsonObject();
        step.addProperty("step", OptionValues.nameOf(entry.step()));
        step.addProperty("verdict", OptionValues.nameOf(entry.outcome()));
        step.addProperty(
                "volts", entry.volts().map(set -> Json.rounded(set.value(), 2)).orElse(null));
        step.add("reason", textOrNull(entry.reason()));
        return step;
    }

    private static JsonObject defect(FoundDefect flaw) {
        JsonObject defect = new JsonObject();
        defect.addProperty("step", OptionValues.nameOf(flaw.step()));
        defect.addProperty("defect", OptionValues.nameOf(flaw.defect()));
        defect.addProperty("class", OptionValues.nameOf(flaw.rating().severity()));
        defect.addProperty("clause", flaw.rating().clause().orElse(null));
        defect.add("note", textOrNull(flaw.note()));
        return defect;
    }

    private static JsonElement textOrNull(String text) {
        return text.isEmpty() ? JsonNull.INSTANCE : new JsonPrimitive(text);
    }
}
