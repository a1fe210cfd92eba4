package org.lcm4j.examples.monitor;

import java.util.List;
import java.util.OptionalDouble;
import org.lcm4j.api.TextScreen;

/** A reading in cells. A module of fewer than four rows turns through it, a page at a time. */
record CharacterScreen(Reading reading, History history) {
    private static final int SECONDS_A_PAGE = 4;
    private static final int VALUE_CELLS = 4;

    void writeOn(TextScreen screen) {
        List<Row> rows = screen.rows() >= 4
                ? List.of(this::addressAndTemperature, this::cpu, this::memory, this::disk)
                : List.of(this::cpu, this::memory, this::disk, this::temperature, this::host, this::address);
        int shown = Math.min(screen.rows(), rows.size());
        long first = history.seconds() / SECONDS_A_PAGE * shown;
        for (int row = 0; row < shown; row++) {
            rows.get((int) ((first + row) % rows.size())).write(screen, row);
        }
    }

    private void cpu(TextScreen screen, int row) {
        label(screen, row, "CPU", Reading.percent(reading.cpu()));
        double[] loads = history.latest(barCells(screen));
        for (int i = 0; i < loads.length; i++) {
            if (!Double.isNaN(loads[i])) {
                // Six heights, so that two of the eight glyph slots are left for the tips of the bars.
                screen.verticalBar(labelCells(screen) + i, row, 1, (1 + Math.round(loads[i] * 5)) / 8.0);
            }
        }
    }

    private void memory(TextScreen screen, int row) {
        meter(screen, row, "MEM", reading.memory());
    }

    private void disk(TextScreen screen, int row) {
        meter(screen, row, "DISK", reading.disk());
    }

    private void temperature(TextScreen screen, int row) {
        label(screen, row, "TEMP", reading.degrees());
    }

    private void host(TextScreen screen, int row) {
        screen.marquee(0, row, screen.columns(), reading.host(), history.seconds());
    }

    private void address(TextScreen screen, int row) {
        screen.marquee(0, row, screen.columns(), reading.network(), history.seconds());
    }

    private void addressAndTemperature(TextScreen screen, int row) {
        int cells = screen.columns() - reading.degrees().length() - 1;
        screen.marquee(0, row, cells, reading.network(), history.seconds()).text(cells + 1, row, reading.degrees());
    }

    private static void meter(TextScreen screen, int row, String name, OptionalDouble share) {
        label(screen, row, name, Reading.percent(share));
        screen.bar(labelCells(screen), row, barCells(screen), share.orElse(0));
    }

    private static void label(TextScreen screen, int row, String name, String value) {
        screen.text(0, row, name.substring(0, Math.min(name.length(), labelCells(screen))));
        screen.text(screen.columns() - value.length(), row, value);
    }

    private static int labelCells(TextScreen screen) {
        return screen.columns() >= 16 ? 5 : 1;
    }

    private static int barCells(TextScreen screen) {
        return Math.max(0, screen.columns() - labelCells(screen) - VALUE_CELLS);
    }

    private interface Row {
        void write(TextScreen screen, int row);
    }
}
