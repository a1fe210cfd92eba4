package org.lcm4j.cli.inspect;

import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.dialog.Bench;
import org.lcm4j.cli.dialog.Dialog;
import org.lcm4j.cli.dialog.Menu;

/** Takes the operator through the steps, and notes each verdict as it is given. */
record Inspection(Dialog dialog, Bench bench, Jig jig, ReportOutlet outlet) {
    private enum Move {
        OK,
        UNDO,
        SKIP
    }

    void run(LcdModule module) throws IOException {
        if (!jig.worksBacklight()) {
            dialog.say("The board does not drive the backlight, so light it yourself.");
        }
        List<Step> steps = Step.of(module);
        for (Step step : steps) {
            Volts volts;
            try {
                volts = jig.show(step);
            } catch (IllegalArgumentException impossible) {
                dialog.say("Skipped " + OptionValues.nameOf(step) + ": " + impossible.getMessage() + ".");
                outlet.put(new Report.Entry(
                        step,
                        Report.Outcome.SKIPPED,
                        Optional.empty(),
                        String.valueOf(impossible.getMessage()),
                        Map.of()));
                continue;
            }
            boolean turns = module instanceof CharacterModule
                    && (step == Step.FILL || step == Step.BACKLIGHT || step.isOfVoltage());
            String question = (steps.indexOf(step) + 1) + "/" + steps.size() + " " + OptionValues.nameOf(step) + ": "
                    + (turns ? "Set the potentiometer to " + volts + " between VDD and V0. " : "") + step.expectation();
            judge(step, volts, question);
        }
    }

    private void judge(Step step, Volts volts, String question) throws IOException {
        Map<Defect, String> notes = new EnumMap<>(Defect.class);
        Enum<?> answer = dialog.choose(menu(step, question), bench);
        while (answer != Move.OK && answer != Move.SKIP) {
            if (answer instanceof Defect defect) {
                // Noted before the remark is asked for, which an interruption may cut short.
                notes.putIfAbsent(defect, "");
                put(step, Report.Outcome.NOT_DONE, volts, notes);
                notes.put(defect, dialog.remark("Where? Enter for no note"));
            } else {
                notes.clear();
            }
            put(step, Report.Outcome.NOT_DONE, volts, notes);
            String noted = notes.isEmpty()
                    ? "nothing"
                    : notes.keySet().stream().map(Defect::meaning).collect(Collectors.joining("; "));
            answer = dialog.choose(menu(step, "Noted: " + noted + ". Is the rest ok?"));
        }
        Report.Outcome judged = notes.isEmpty() ? Report.Outcome.OK : Report.Outcome.DEFECTIVE;
        put(step, answer == Move.SKIP ? Report.Outcome.SKIPPED : judged, volts, notes);
    }

    private void put(Step step, Report.Outcome outcome, Volts volts, Map<Defect, String> notes) throws IOException {
        String reason = outcome == Report.Outcome.SKIPPED ? "by the operator" : "";
        outlet.put(new Report.Entry(step, outcome, Optional.of(volts), reason, new LinkedHashMap<>(notes)));
    }

    private static Menu<Enum<?>> menu(Step step, String question) {
        Menu<Enum<?>> menu = new Menu<Enum<?>>(question).add('o', "ok", Move.OK);
        step.defects().forEach(defect -> menu.add(defect.key(), OptionValues.nameOf(defect), defect));
        return menu.add('z', "undo", Move.UNDO).add('k', "skip", Move.SKIP);
    }
}
