package org.lcm4j.verification.docs;

import java.util.List;
import java.util.stream.Stream;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.setup.wiring.WiringGuide;

/** Draws the table of {@code lcmctl wiring}, so that diagram and command cannot disagree. */
final class WiringDiagram {
    private static final int TOP = 64;
    private static final int STEP = 21;
    private static final int BOARD_EDGE = 170;
    private static final int MODULE_EDGE = 400;
    private static final int MODULE_WIDTH = 130;

    private WiringDiagram() {}

    private record Row(String pin, String signal, String goesTo, String bcm, String headerPin) {}

    static Svg of(LcdModule module, BusKind bus) {
        List<String> guide =
                new WiringGuide(module, Wiring.of(bus)).text().lines().toList();
        List<Row> rows = guide.stream()
                .skip(3)
                .takeWhile(line -> !line.isBlank())
                .map(line -> row(guide.get(2), line))
                .toList();
        int height = rows.size() * STEP + 34;
        Svg svg = new Svg(800, height + 46)
                .text(10, 16, "start", Svg.INK, guide.get(0))
                .box(10, 34, BOARD_EDGE - 10, height, "#dafbe1")
                .text(BOARD_EDGE - 10, 48, "end", Svg.FAINT, "Raspberry Pi header")
                .box(MODULE_EDGE, 34, MODULE_WIDTH, height, "#ddf4ff")
                .text(MODULE_EDGE + 10, 48, "start", Svg.FAINT, bus == BusKind.I2C ? "Backpack" : "Module");
        for (int i = 0; i < rows.size(); i++) {
            draw(svg, rows.get(i), TOP + 10 + i * STEP);
        }
        return svg;
    }

    private static Row row(String heading, String line) {
        String padded = line + " ".repeat(heading.length());
        int[] at = Stream.of("Signal", "Goes to", "BCM", "Header pin")
                .mapToInt(heading::indexOf)
                .toArray();
        return new Row(
                padded.substring(0, at[0]).strip(),
                padded.substring(at[0], at[1]).strip(),
                padded.substring(at[1], at[2]).strip(),
                padded.substring(at[2], at[3]).strip(),
                padded.substring(at[3]).strip());
    }

    private static void draw(Svg svg, Row row, int y) {
        svg.text(MODULE_EDGE + 26, y, "end", Svg.FAINT, row.pin())
                .text(MODULE_EDGE + 38, y, "start", Svg.INK, row.signal());
        int right = MODULE_EDGE + MODULE_WIDTH;
        if (row.headerPin().isEmpty()) {
            svg.line(Svg.FAINT, 2, right, y, right + 16, y).text(right + 22, y, "start", Svg.INK, row.goesTo());
            return;
        }
        String supply = row.goesTo().replaceAll(" \\(.*", "");
        String colour = !row.bcm().isEmpty() ? "#0969da" : supply.equals("ground") ? Svg.INK : "#cf222e";
        String note = row.bcm().isEmpty()
                ? row.goesTo().substring(supply.length())
                : row.goesTo().replaceAll("^GPIO.*", "");
        svg.line(colour, 2, BOARD_EDGE, y, MODULE_EDGE, y)
                .text(BOARD_EDGE - 62, y, "end", colour, row.bcm().isEmpty() ? supply : "BCM " + row.bcm())
                .text(BOARD_EDGE - 10, y, "end", Svg.INK, "pin " + row.headerPin());
        if (note.contains("transistor")) {
            svg.box(BOARD_EDGE + 30, y - 9, MODULE_EDGE - BOARD_EDGE - 60, 18, "#fff1b8")
                    .text((BOARD_EDGE + MODULE_EDGE) / 2.0, y, "middle", Svg.INK, "transistor circuit");
        } else if (!note.isEmpty()) {
            svg.text(
                    (BOARD_EDGE + MODULE_EDGE) / 2.0,
                    y - 9,
                    "middle",
                    Svg.FAINT,
                    note.replaceAll("[()]", "").strip());
        }
    }
}
