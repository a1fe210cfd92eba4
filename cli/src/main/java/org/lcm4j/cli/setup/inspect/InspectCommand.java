package org.lcm4j.cli.setup.inspect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.cli.setup.dialog.Dialog;
import org.lcm4j.cli.setup.inspect.InspectionReport.InspectionResult;
import org.lcm4j.internal.OutputFiles;
import org.lcm4j.internal.settings.Setting;

/** {@code lcmctl inspect}. */
public final class InspectCommand implements Command {
    private static final Option REPORT =
            Option.valued("--report", Option.FILE, "Writes the report there, and not to standard output.");
    private static final Option JSON =
            Option.flag("--json", "Makes the report JSON, as a name that ends in .json does.");
    private static final Option NOTE =
            Option.valued("--note", "TEXT", "Stands in the report, for a serial number, say.");

    @Override
    public Usage usage() {
        Usage usage = new Usage("inspect an incoming module, as its datasheet does")
                .details("It shows one pattern after another, also at both ends of the voltage window and in each"
                        + " backlight colour. Answer each with ok, or first with the defects below. The report classes"
                        + " them as the module's datasheet does.")
                .details("Answers may be piped in, one a line, a defect with its note after it. The status is 1 if a"
                        + " defect was found, and else 2 if a step was left out.")
                .option(REPORT)
                .option(JSON)
                .option(NOTE)
                .example(
                        "Inspect one module of a delivery",
                        "lcmctl inspect --note 'lot 7, unit 12' --report unit12.json")
                .example("Try it with no hardware", "lcmctl --sim inspect");
        for (Defect defect : Defect.values()) {
            usage.term(OptionValues.nameOf(defect), defect.meaning());
        }
        return usage;
    }

    @Override
    public void run(Invocation call) throws IOException {
        Settings settings = call.settings();
        Optional<Path> file = call.value(REPORT).map(call::path);
        if (file.isPresent()) {
            OutputFiles.checkReplaceable(file.get(), "a file of your own with --report");
        }
        boolean json = call.has(JSON)
                || call.value(REPORT).orElse("").toLowerCase(Locale.ROOT).endsWith(".json");
        // The questions go to standard error, which leaves standard output to the report.
        Dialog dialog = new Dialog(call, call.terminal().err());
        ChosenDisplay display = call.dialogDisplay(settings);
        Lcd lcd = display.restart(settings);
        InspectionReport report = InspectionReport.start(
                lcd,
                Setting.BACKEND.text(settings).orElse("auto"),
                call.value(NOTE).orElse(""));
        String gap = "a step was skipped";
        try (ReportWriter writer =
                        call.closeAtEnd(new ReportWriter(report, json ? JsonReport::of : TextReport::of, file, call));
                InspectedDisplay inspected = call.closeAtEnd(new InspectedDisplay(lcd))) {
            call.closeAtEnd(dialog::leavePrompt);
            // Caught before the report is closed, so that a failure to write that is still thrown.
            try {
                new Inspection(dialog, display, inspected, writer).run(lcd.module());
            } catch (Dialog.NoAnswerException e) {
                gap = String.valueOf(e.getMessage());
            }
        }
        conclude(report, gap);
        file.ifPresent(path -> dialog.say("Passed. The report is in " + UserFiles.name(path) + "."));
    }

    private static void conclude(InspectionReport report, String gap) throws IOException {
        String incomplete = "the inspection is incomplete, since " + gap;
        boolean isComplete = report.result() != InspectionResult.INCOMPLETE;
        if (!report.flaws().isEmpty()) {
            throw new HardwareException("the module has defects: " + report.tally() + "; "
                    + (isComplete ? "the report lists them" : incomplete));
        }
        if (!isComplete) {
            throw new IOException(incomplete + "; the report says which steps are left");
        }
    }
}
