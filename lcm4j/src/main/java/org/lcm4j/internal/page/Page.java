package org.lcm4j.internal.page;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.internal.session.DisplayShape;

/**
 * A home screen, described as data.
 *
 * @param time how long it stays, or each part of it where it needs several
 */
public record Page(String name, Duration time, List<PageRow> rows) {
    /** Returns as many parts as a display of this shape needs, so that no row is left out. */
    List<Page> partsFor(DisplayShape shape) {
        List<Page> parts = new ArrayList<>();
        List<PageRow> part = new ArrayList<>();
        for (PageRow row : rows) {
            part.add(row);
            if (leastRows(part) > shape.rows()) {
                parts.add(new Page(name, time, List.copyOf(part.subList(0, part.size() - 1))));
                part.removeIf(earlier ->
                        earlier.kind() != PageRow.Kind.TITLE && !earlier.kind().isBeside());
                part.add(row);
            }
        }
        parts.add(new Page(name, time, part));
        return parts;
    }

    // A home screen puts a graph beside a reading, and drops its titles, before it drops anything else.
    private static long leastRows(List<PageRow> rows) {
        List<PageRow.Kind> kinds = rows.stream()
                .map(PageRow::kind)
                .filter(kind -> kind != PageRow.Kind.TITLE && !kind.isBeside())
                .toList();
        return kinds.size() - (kinds.contains(PageRow.Kind.DIGITS) && kinds.contains(PageRow.Kind.GRAPH) ? 1L : 0L);
    }

    HomeScreen at(Moment moment) {
        HomeScreen home = new HomeScreen();
        rows.forEach(row -> row.adding().accept(home, moment));
        return home;
    }
}
