package org.lcm4j.cli.setup.wiring;

import java.util.List;
import java.util.function.Function;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.cli.command.io.Table;

/** Collects a guide's table, parts list and notes, as the module, its backlight and its accessories add to them. */
final class WiringSheet {
    private final Table table = new Table().row("Pin", "Signal", "Goes to", "BCM", "Header pin");
    private final StringBuilder parts = new StringBuilder();
    private final StringBuilder notes = new StringBuilder();

    /** Adds a row for each of a module's pins, counted from 1. A run of unconnected ones takes one row. */
    void numberedRows(List<String> names, Function<String, WireEnd> ends) {
        for (int first = 0, last = 0; first < names.size(); first = ++last) {
            while (names.get(last).equals("NC")
                    && last + 1 < names.size()
                    && names.get(last + 1).equals("NC")) {
                last++;
            }
            String name = names.get(first);
            row(
                    (first + 1) + (last > first ? "-" + (last + 1) : ""),
                    name,
                    name.equals("NC") ? WireEnd.OPEN : ends.apply(name));
        }
    }

    void row(String name, WireEnd end) {
        row("", name, end);
    }

    private void row(String number, String name, WireEnd end) {
        String bcm = end.bcm().isPresent() ? Integer.toString(end.bcm().getAsInt()) : "";
        table.row(number, name, PlainText.forTerminal(end.goesTo()), bcm, end.headerPin());
    }

    void part(int count, String description) {
        parts.append(Table.paragraph("  " + count + " x ", description));
    }

    void note(String text) {
        notes.append(Table.paragraph("- ", PlainText.forTerminal(text)));
    }

    @Override
    public String toString() {
        return table + (parts.isEmpty() ? "" : "\nParts:\n\n" + parts) + "\n" + notes;
    }
}
