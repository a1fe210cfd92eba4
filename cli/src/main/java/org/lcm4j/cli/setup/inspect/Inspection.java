package org.lcm4j.cli.setup.inspect;

import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.setup.dialog.Dialog;
import org.lcm4j.cli.setup.dialog.Question;
import org.lcm4j.cli.setup.inspect.InspectionReport.StepEntry;
import org.lcm4j.cli.setup.inspect.InspectionReport.StepVerdict;
import org.lcm4j.cli.setup.wiring.BacklightCircuit;
import org.lcm4j.cli.setup.wiring.WiringGuide;

/** Takes the operator through the steps, and notes each verdict as it is given. */
record Inspection(Dialog dialog, ChosenDisplay display, InspectedDisplay inspected, ReportWriter writer) {
    /** A defect, or what ends or corrects a step. */
    sealed interface Answer permits Defect, StepAnswer {}

    enum StepAnswer implements Answer {
        OK,
        UNDO,
        SKIP
    }

    void run(LcdModule module) throws IOException {
        if (BacklightCircuit.exists(module) && !inspected.worksBacklight()) {
            dialog.say("The board does not drive the backlight, so light it yourself.");
        }
        List<InspectionStep> steps = InspectionStep.of(module);
        for (InspectionStep step : steps) {
            Volts volts;
            try {
                volts = inspected.show(step);
            } catch (IllegalArgumentException impossible) {
                dialog.say("Skipped " + OptionValues.nameOf(step) + ": " + impossible.getMessage() + ".");
                String reason = String.valueOf(impossible.getMessage());
                writer.put(new StepEntry(step, StepVerdict.SKIPPED, Optional.empty(), reason, Map.of()));
                continue;
            }
            boolean turns = WiringGuide.hasPotentiometer(module)
                    && (step == InspectionStep.FILL || step == InspectionStep.BACKLIGHT || step.isOfVoltage());
            String question = (steps.indexOf(step) + 1) + "/" + steps.size() + " " + OptionValues.nameOf(step) + ": "
                    + (turns ? "Set the potentiometer to " + volts + " between VDD and V0. " : "") + step.expectation();
            judge(step, volts, question);
        }
    }

    private void judge(InspectionStep step, Volts volts, String question) throws IOException {
        Map<Defect, String> notes = new EnumMap<>(Defect.class);
        Answer answer = dialog.choose(menu(step, question), display);
        while (answer != StepAnswer.OK && answer != StepAnswer.SKIP) {
            if (answer instanceof Defect defect) {
                // Noted before the remark is asked for, which an interruption may cut short.
                notes.putIfAbsent(defect, "");
                put(step, StepVerdict.NOT_DONE, volts, notes);
                notes.put(defect, dialog.remark("Where? Enter for no note"));
            } else {
                notes.clear();
            }
            put(step, StepVerdict.NOT_DONE, volts, notes);
            String noted = notes.isEmpty()
                    ? "nothing"
                    : notes.keySet().stream().map(Defect::meaning).collect(Collectors.joining("; "));
            answer = dialog.choose(menu(step, "Noted: " + noted + ". Is the rest ok?"));
        }
        StepVerdict judged = notes.isEmpty() ? StepVerdict.OK : StepVerdict.DEFECTIVE;
        put(step, answer == StepAnswer.SKIP ? StepVerdict.SKIPPED : judged, volts, notes);
    }

    private void put(InspectionStep step, StepVerdict outcome, Volts volts, Map<Defect, String> notes)
            throws IOException {
        String reason = outcome == StepVerdict.SKIPPED ? "by the operator" : "";
        writer.put(new StepEntry(step, outcome, Optional.of(volts), reason, new LinkedHashMap<>(notes)));
    }

    private static Question<Answer> menu(InspectionStep step, String question) {
        Question<Answer> menu = new Question<Answer>(question).add('o', "ok", StepAnswer.OK);
        step.defects().forEach(defect -> menu.add(defect.key(), OptionValues.nameOf(defect), defect));
        return menu.add('z', "undo", StepAnswer.UNDO).add('k', "skip", StepAnswer.SKIP);
    }
}
