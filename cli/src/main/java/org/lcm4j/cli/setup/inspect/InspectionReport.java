package org.lcm4j.cli.setup.inspect;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcm4j.Status;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.command.call.OptionValues;

/** What an inspection has found so far. It is incomplete until every step has a verdict. */
final class InspectionReport {
    private final LcdModule module;
    private final DefectClasses criteria;
    private final Circumstances circumstances;
    private final Map<InspectionStep, StepEntry> entries = new LinkedHashMap<>();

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

    record Circumstances(Instant started, String backend, Status status, String note) {}

    /** A step's verdict. {@code reason} says why it was skipped, and {@code notes} has each defect that was seen. */
    record StepEntry(
            InspectionStep step,
            StepVerdict outcome,
            Optional<Volts> volts,
            String reason,
            Map<Defect, String> notes) {}

    record FoundDefect(InspectionStep step, Defect defect, DefectClasses.DefectRating rating, String note) {}

    InspectionReport(LcdModule module, Circumstances circumstances) {
        this.module = module;
        this.criteria = DefectClasses.of(module);
        this.circumstances = circumstances;
        InspectionStep.of(module)
                .forEach(step ->
                        entries.put(step, new StepEntry(step, StepVerdict.NOT_DONE, Optional.empty(), "", Map.of())));
    }

    LcdModule module() {
        return module;
    }

    Circumstances circumstances() {
        return circumstances;
    }

    void put(StepEntry entry) {
        entries.put(entry.step, entry);
    }

    List<StepEntry> entries() {
        return List.copyOf(entries.values());
    }

    List<FoundDefect> flaws() {
        List<FoundDefect> flaws = new ArrayList<>();
        for (StepEntry entry : entries.values()) {
            entry.notes.forEach(
                    (defect, note) -> flaws.add(new FoundDefect(entry.step, defect, criteria.rate(defect), note)));
        }
        return flaws;
    }

    /** Counts the kinds of defect in a class, since one flaw shows in several steps. */
    long count(DefectClasses.Severity severity) {
        return flaws().stream()
                .filter(flaw -> flaw.rating.severity() == severity)
                .map(FoundDefect::defect)
                .distinct()
                .count();
    }

    InspectionResult result() {
        if (entries.values().stream()
                .anyMatch(entry -> entry.outcome == StepVerdict.SKIPPED || entry.outcome == StepVerdict.NOT_DONE)) {
            return InspectionResult.INCOMPLETE;
        }
        return flaws().isEmpty() ? InspectionResult.PASSED : InspectionResult.FAILED;
    }

    /** Returns the counts in words. */
    String tally() {
        return Stream.of(DefectClasses.Severity.values())
                .map(severity -> count(severity) + " " + OptionValues.nameOf(severity))
                .collect(Collectors.joining(", "));
    }
}
