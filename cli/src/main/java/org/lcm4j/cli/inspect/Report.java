package org.lcm4j.cli.inspect;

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
import org.lcm4j.cli.call.OptionValues;

/** What an inspection has found so far. It is incomplete until every step has a verdict. */
final class Report {
    private final LcdModule module;
    private final Criteria criteria;
    private final Circumstances circumstances;
    private final Map<Step, Entry> entries = new LinkedHashMap<>();

    enum Result {
        PASSED,
        FAILED,
        INCOMPLETE
    }

    enum Outcome {
        OK,
        DEFECTIVE,
        SKIPPED,
        NOT_DONE
    }

    record Circumstances(Instant started, String backend, Status status, String note) {}

    /** A step's verdict. {@code reason} says why it was skipped, and {@code notes} has each defect that was seen. */
    record Entry(Step step, Outcome outcome, Optional<Volts> volts, String reason, Map<Defect, String> notes) {}

    record Flaw(Step step, Defect defect, Criteria.Rating rating, String note) {}

    Report(LcdModule module, Circumstances circumstances) {
        this.module = module;
        this.criteria = Criteria.of(module);
        this.circumstances = circumstances;
        Step.of(module)
                .forEach(step -> entries.put(step, new Entry(step, Outcome.NOT_DONE, Optional.empty(), "", Map.of())));
    }

    LcdModule module() {
        return module;
    }

    Circumstances circumstances() {
        return circumstances;
    }

    void put(Entry entry) {
        entries.put(entry.step, entry);
    }

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    List<Flaw> flaws() {
        List<Flaw> flaws = new ArrayList<>();
        for (Entry entry : entries.values()) {
            entry.notes.forEach((defect, note) -> flaws.add(new Flaw(entry.step, defect, criteria.rate(defect), note)));
        }
        return flaws;
    }

    /** Counts the kinds of defect in a class, since one flaw shows in several steps. */
    long count(Criteria.Severity severity) {
        return flaws().stream()
                .filter(flaw -> flaw.rating.severity() == severity)
                .map(Flaw::defect)
                .distinct()
                .count();
    }

    Result result() {
        if (entries.values().stream()
                .anyMatch(entry -> entry.outcome == Outcome.SKIPPED || entry.outcome == Outcome.NOT_DONE)) {
            return Result.INCOMPLETE;
        }
        return flaws().isEmpty() ? Result.PASSED : Result.FAILED;
    }

    /** Returns the counts in words. */
    String tally() {
        return Stream.of(Criteria.Severity.values())
                .map(severity -> count(severity) + " " + OptionValues.nameOf(severity))
                .collect(Collectors.joining(", "));
    }
}
