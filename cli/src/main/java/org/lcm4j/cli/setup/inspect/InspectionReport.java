package org.lcm4j.cli.setup.inspect;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcm4j.Lcd;
import org.lcm4j.Status;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.setup.inspect.Defect.Severity;

/** What an inspection has found so far. It is incomplete until every step has a verdict. */
record InspectionReport(
        LcdModule module,
        Instant started,
        String backend,
        Status status,
        String note,
        Map<InspectionStep, StepEntry> byStep) {
    enum InspectionResult {
        PASSED,
        FAILED,
        INCOMPLETE
    }

    enum StepVerdict {
        OK,
        DEFECTIVE,
        SKIPPED,
        NOT_DONE
    }

    /** A step's verdict. {@code reason} says why it was skipped, and {@code notes} has each defect that was seen. */
    record StepEntry(
            InspectionStep step,
            StepVerdict outcome,
            Optional<Volts> volts,
            String reason,
            Map<Defect, String> notes) {}

    record FoundDefect(InspectionStep step, Defect defect, Defect.Rating rating, String note) {}

    /** Starts one now, with no step done. */
    static InspectionReport start(Lcd lcd, String backend, String note) {
        Map<InspectionStep, StepEntry> byStep = new EnumMap<>(InspectionStep.class);
        for (InspectionStep step : InspectionStep.of(lcd.module())) {
            byStep.put(step, new StepEntry(step, StepVerdict.NOT_DONE, Optional.empty(), "", Map.of()));
        }
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        return new InspectionReport(lcd.module(), now, backend, lcd.status(), note, byStep);
    }

    void put(StepEntry entry) {
        byStep.put(entry.step, entry);
    }

    List<StepEntry> entries() {
        return List.copyOf(byStep.values());
    }

    List<FoundDefect> flaws() {
        List<FoundDefect> flaws = new ArrayList<>();
        for (StepEntry entry : byStep.values()) {
            entry.notes.forEach(
                    (defect, note) -> flaws.add(new FoundDefect(entry.step, defect, defect.ratingOn(module), note)));
        }
        return flaws;
    }

    /** Counts the kinds of defect in a class, since one flaw shows in several steps. */
    long count(Severity severity) {
        return flaws().stream()
                .filter(flaw -> flaw.rating.severity() == severity)
                .map(FoundDefect::defect)
                .distinct()
                .count();
    }

    InspectionResult result() {
        if (byStep.values().stream()
                .anyMatch(entry -> entry.outcome == StepVerdict.SKIPPED || entry.outcome == StepVerdict.NOT_DONE)) {
            return InspectionResult.INCOMPLETE;
        }
        return flaws().isEmpty() ? InspectionResult.PASSED : InspectionResult.FAILED;
    }

    /** Returns the counts in words. */
    String tally() {
        return Stream.of(Severity.values())
                .map(severity -> count(severity) + " " + OptionValues.nameOf(severity))
                .collect(Collectors.joining(", "));
    }
}
