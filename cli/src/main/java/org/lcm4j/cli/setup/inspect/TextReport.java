package org.lcm4j.cli.setup.inspect;

import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.io.Table;
import org.lcm4j.cli.setup.inspect.Defect.Severity;
import org.lcm4j.cli.setup.inspect.InspectionReport.FoundDefect;
import org.lcm4j.cli.setup.inspect.InspectionReport.StepEntry;

/** A report for people. */
final class TextReport {
    private TextReport() {}

    static String of(InspectionReport report) {

        LcdModule module = report.module();
        Table head = new Table()
                .row("Result", report.result().name())
                .row("Defects", report.tally())
                .row("Module", module.id() + " (" + module.partNumber() + ")")
                .row("Backend", report.backend())
                .row("Started", report.started().toString())
                .row(
                        "Temperature",
                        report.status().temperature() + " ("
                                + OptionValues.nameOf(report.status().temperatureSource()) + ")");
        if (!report.note().isEmpty()) {
            head.row("Note", PlainText.forTerminal(report.note()));
        }
        Table steps = new Table().row("Step", "Voltage", "Verdict");
        for (StepEntry entry : report.entries()) {
            steps.row(
                    OptionValues.nameOf(entry.step()),
                    entry.volts().map(Volts::toString).orElse(""),
                    OptionValues.nameOf(entry.outcome()) + (entry.reason().isEmpty() ? "" : ": " + entry.reason()));
        }
        return "Incoming inspection\n\n" + head + "\n" + steps + flaws(report);
    }

    private static String flaws(InspectionReport report) {
        if (report.flaws().isEmpty()) {
            return "";
        }
        Table table = new Table().row("Step", "Defect", "Class", "Clause", "Note");
        for (FoundDefect flaw : report.flaws()) {
            table.row(
                    OptionValues.nameOf(flaw.step()),
                    flaw.defect().meaning(),
                    OptionValues.nameOf(flaw.rating().severity()),
                    flaw.rating().clause().orElse("none"),
                    PlainText.forTerminal(flaw.note()));
        }
        String unclassed = Table.paragraph(
                "",
                "Unclassed: lcmctl knows no class for it from this module's datasheet."
                        + " Where a clause is given, look the class up there; otherwise agree on one with the supplier.");
        return "\n" + table + (report.count(Severity.UNCLASSED) > 0 ? "\n" + unclassed : "");
    }
}
