package org.lcm4j.verification.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Ink;
import org.lcm4j.graphics.widget.Sparkline;
import org.lcm4j.internal.page.LivePages;
import org.lcm4j.internal.page.PageFile;
import org.lcm4j.internal.session.PageControl;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.menu.LcdMenu;
import org.lcm4j.menu.NumberRange;
import org.lcm4j.sim.Simulator;

/** Writes the manual's diagrams, plots, symbols and title picture into a folder; verification/draw-pictures runs it. */
public final class ManualPictures {
    private ManualPictures() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (Map.Entry<String, Svg> drawing : drawings().entrySet()) {
            Files.writeString(
                    folder.resolve(drawing.getKey()), drawing.getValue().toString());
        }
        title(folder.resolve("title.png"));
        for (String id : List.of("ge-o12864a1", "agm2004a-802", "hd44780-16x2")) {
            systemPages(Modules.named(id), folder);
        }
        new SymbolChart(Font.small()).write(folder.resolve("symbols-small.png"));
        new SymbolChart(Font.large()).write(folder.resolve("symbols-large.png"));
        menu(Modules.GE_O12864A1, folder.resolve("menu.png"));
        menu(Modules.AGM2004A_802, folder.resolve("menu-20x4.png"));
    }

    static Map<String, Svg> drawings() {
        List<LcdModule> modules =
                Modules.all().stream().filter(LcdModule::isFromDatasheet).toList();
        Map<String, Svg> drawings = new TreeMap<>();
        for (LcdModule module : modules) {
            for (BusKind bus : module.buses()) {
                drawings.put("wiring-" + module + "-" + bus + ".svg", WiringDiagram.of(module, bus));
            }
        }
        drawings.put(
                "led-limit.svg",
                new CurvePlot(
                                "The backlight's greatest average current, mA",
                                0,
                                70,
                                10,
                                (module, at) -> module.backlight().limitAt(at).value())
                        .of(modules));
        drawings.put(
                "drive-voltage.svg",
                new CurvePlot(
                                "The graphic modules' drive voltage, V",
                                7,
                                10,
                                1,
                                (module, at) -> module.vop().at(at).typical())
                        .of(modules.subList(0, 4)));
        return drawings;
    }

    /** Draws the built-in pages with made-up figures, and the time that it is. */
    private static void systemPages(LcdModule module, Path folder) throws IOException {
        List<Double> loads = IntStream.range(0, 60)
                .mapToObj(i -> 12 + 70 * Math.pow(Math.sin(i / 5.6), 4))
                .toList();
        Map<String, PageControl.Reading> readings = new TreeMap<>();
        Map.of(
                        "host",
                        "kiosk",
                        "ip",
                        "192.168.1.42",
                        "load",
                        "0.42",
                        "cpu",
                        "57",
                        "memory",
                        "38",
                        "disk",
                        "71",
                        "cpu-temperature",
                        "47")
                .forEach((name, text) -> readings.put(name, new PageControl.Reading(text, loads, false)));
        Simulator sim = Simulator.of(module);
        try (Lcd lcd = Lcm.of(module).on(sim).backlight(1).open();
                LivePages pages = new LivePages(lcd::status, warning -> {}, () -> {})) {
            pages.borrow(readings);
            pages.load(
                    PageFile.parse("pages = 'system'", Optional.empty(), Set.of()),
                    SessionLcd.sessionOf(lcd).shape());
            for (String name : List.of("clock", "load")) {
                lcd.show(pages.fill(pages.partsOf(name).get(0), Locale.ENGLISH));
                sim.snapshot(folder.resolve("page-" + name + "-" + module + ".png"));
            }
        }
    }

    private static void menu(LcdModule module, Path file) throws IOException {
        Simulator sim = Simulator.of(module);
        try (Lcd lcd = Lcm.of(module).on(sim).open()) {
            LcdMenu.on(lcd, "Settings")
                    .number("Set point", NumberRange.of(5, 30).step(0.5).unit("°C"), () -> 21, value -> {})
                    .toggle("Fan", () -> true, on -> {});
            sim.click("enter");
            sim.snapshot(file);
        }
    }

    private static void title(Path file) throws IOException {
        Simulator sim = Simulator.of(Modules.GE_O12864A1);
        double[] day = IntStream.range(0, 48)
                .mapToDouble(i -> Math.sin(i / 6.0) + 0.35 * Math.sin(i / 1.7))
                .toArray();
        try (GraphicLcd lcd = Lcm.graphic(Modules.GE_O12864A1).on(sim).open()) {
            lcd.draw(canvas -> {
                canvas.fillRoundedRectangle(0, 0, 128, 11, 2)
                        .with(Ink.CLEAR)
                        .text(3, 2, "Gewächshaus")
                        .text(96, 2, "14:05");
                canvas.text(1, 16, "21.5", Font.digits()).text(70, 15, "°C", Font.large());
                canvas.draw(88, 17, 39, 29, Sparkline.of(day));
                canvas.text(1, 55, "Tank").bar(29, 54, 74, 9, 0.7).text(109, 55, "70%");
            });
        }
        sim.snapshot(file);
    }
}
