package org.lcm4j.cli.inspect;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcm4j.Status;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.cli.call.OptionValues;

/** A report for programs. Within a version, members may be added and none changes its meaning. */
final class JsonReport {
    private static final int VERSION = 1;
    private static final String NULL = "null";

    private JsonReport() {}

    static String of(InspectionReport report) {
        InspectionReport.Circumstances circumstances = report.circumstances();
        Status status = circumstances.status();
        String temperature = object(Stream.of(
                member("celsius", Decimals.of(status.temperature().value(), 2)),
                member("source", word(status.temperatureSource()))));
        Stream<String> counts = Stream.of(DefectClasses.Severity.values())
                .map(severity -> member(OptionValues.nameOf(severity), report.count(severity)));
        List<String> members = List.of(
                member("format", quoted("lcmctl-inspection")),
                member("version", VERSION),
                member("result", word(report.result())),
                member("module", quoted(report.module().id())),
                member("backend", quoted(circumstances.backend())),
                member("started", quoted(circumstances.started().toString())),
                member("temperature", temperature),
                member("note", quotedOrNull(circumstances.note())),
                member("counts", object(counts)),
                member("steps", array(report.entries().stream().map(JsonReport::step))),
                member("defects", array(report.flaws().stream().map(JsonReport::flaw))));
        return "{\n  " + String.join(",\n  ", members) + "\n}\n";
    }

    private static String step(InspectionReport.StepEntry entry) {
        String volts = entry.volts().map(set -> Decimals.of(set.value(), 2)).orElse(NULL);
        return object(Stream.of(
                member("step", word(entry.step())),
                member("verdict", word(entry.outcome())),
                member("volts", volts),
                member("reason", quotedOrNull(entry.reason()))));
    }

    private static String flaw(InspectionReport.FoundDefect flaw) {
        return object(Stream.of(
                member("step", word(flaw.step())),
                member("defect", word(flaw.defect())),
                member("class", word(flaw.rating().severity())),
                member("clause", quotedOrNull(flaw.rating().clause().orElse(""))),
                member("note", quotedOrNull(flaw.note()))));
    }

    private static String member(String name, Object value) {
        return quoted(name) + ": " + value;
    }

    private static String object(Stream<String> members) {
        return members.collect(Collectors.joining(", ", "{", "}"));
    }

    private static String array(Stream<String> items) {
        String joined = items.collect(Collectors.joining(",\n    "));
        return joined.isEmpty() ? "[]" : "[\n    " + joined + "\n  ]";
    }

    private static String word(Enum<?> constant) {
        return quoted(OptionValues.nameOf(constant));
    }

    private static String quotedOrNull(String text) {
        return text.isEmpty() ? NULL : quoted(text);
    }

    /** The escapes that make text safe for a terminal are JSON's too, and a parser gets the text back whole. */
    private static String quoted(String text) {
        return '"' + PlainText.forTerminal(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }
}
