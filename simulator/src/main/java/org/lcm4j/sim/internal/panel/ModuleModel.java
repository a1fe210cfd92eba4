package org.lcm4j.sim.internal.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.module.Bias;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.chip.CharacterChip;
import org.lcm4j.sim.internal.chip.ControllerModel;
import org.lcm4j.sim.internal.chip.GraphicChip;
import org.lcm4j.sim.internal.chip.Monitor;
import org.lcm4j.sim.internal.render.CellDots;
import org.lcm4j.sim.internal.render.Scene;

/** The module as a whole: a controller, the glass that it drives, and the backlight behind that. */
public final class ModuleModel implements Runnable {
    private final LcdModule module;
    private final Monitor monitor;
    private final List<ControllerModel> controllers = new ArrayList<>();
    private final ControllerModel controller;
    private final Leds leds;
    private final Defects defects;
    private final MinMaxMeter v0 = new MinMaxMeter();
    private final List<Consumer<Framebuffer>> listeners = new ArrayList<>();
    private Framebuffer announced;
    private double celsius = 25;

    public ModuleModel(LcdModule module, Wiring wiring, int oscillator, SplittableRandom random) {
        this.module = module;
        monitor = new Monitor(this);
        if (module instanceof GraphicModule graphic) {
            controllers.add(new GraphicChip(graphic, wiring, monitor, random));
            announced = new Framebuffer(graphic.width(), graphic.height());
        } else {
            CharacterModule cells = (CharacterModule) module;
            for (int i = 0; i < cells.controllers(); i++) {
                controllers.add(new CharacterChip(cells, i, oscillator, monitor, random));
            }
            announced = CellDots.blank(cells);
        }
        controller = controllers.get(0);
        leds = new Leds(module.backlight(), wiring);
        defects = new Defects(announced.width(), announced.height());
        v0.set(controller.v0(celsius));
        v0.reset();
    }

    public LcdModule module() {
        return module;
    }

    public Monitor monitor() {
        return monitor;
    }

    /** Returns the controller, or those of the upper and the lower half. */
    public List<ControllerModel> controllers() {
        return controllers;
    }

    public GraphicChip graphic() {
        if (controller instanceof GraphicChip graphic) {
            return graphic;
        }
        throw new IllegalStateException(module + " is not a graphic module");
    }

    /** Returns the controller that drives a row. */
    public CharacterChip character(int row) {
        return (CharacterChip) controllers.get(row / (characterModule().rows() / controllers.size()));
    }

    private CharacterModule characterModule() {
        if (module instanceof CharacterModule cells) {
            return cells;
        }
        throw new IllegalStateException(module + " is not a character module");
    }

    public Leds leds() {
        return leds;
    }

    public Defects defects() {
        return defects;
    }

    public MinMaxMeter v0() {
        return v0;
    }

    public Celsius ambient() {
        return new Celsius(celsius);
    }

    public void ambient(Celsius temperature) {
        celsius = temperature.value();
        run();
    }

    public void listen(Consumer<Framebuffer> listener) {
        announced = glass();
        listeners.add(listener);
    }

    /** Takes note of whatever has changed. */
    @Override
    public void run() {
        v0.set(controller.v0(celsius));
        if (listeners.isEmpty()) {
            return;
        }
        Framebuffer glass = glass();
        if (!glass.equals(announced)) {
            announced = glass;
            for (Consumer<Framebuffer> listener : List.copyOf(listeners)) {
                listener.accept(glass.copy());
            }
        }
    }

    public Framebuffer glass() {
        Framebuffer dots = new Framebuffer(announced.width(), announced.height());
        for (ControllerModel each : controllers) {
            each.drawOn(dots);
        }
        return defects.applyTo(dots);
    }

    /** Returns the text of a character module; nothing for a graphic one. */
    public List<String> cells() {
        List<String> rows = new ArrayList<>();
        for (int row = 0; module instanceof CharacterModule cells && row < cells.rows(); row++) {
            rows.add(character(row).text(row));
        }
        return List.copyOf(rows);
    }

    public Scene scene() {
        Framebuffer dots = glass();

        if (module instanceof CharacterModule cells && cells.controller() == CharacterController.WS0010) {
            // An OLED's dots give their own light, and need no drive voltage.
            return new Scene(
                    module, dots, cells(), defects.shades(dots, new Defects.CrystalResponse(0, 1)), List.of(1.0));
        }
        var response =
                Defects.CrystalResponse.to(v0.value() * biasGain(), module.vop().at(ambient()));
        return new Scene(module, dots, cells(), defects.shades(dots, response), leds.light());
    }

    // At 1/65 duty a driven dot's RMS voltage is V0 / b x sqrt((b x b + 64) / 65) for a bias of 1/b.
    private double biasGain() {
        if (module instanceof GraphicModule made && graphic().bias() != made.bias()) {
            double seventhOverNinth = (Math.sqrt(49 + 64) / 7) / (Math.sqrt(81 + 64) / 9);
            return made.bias() == Bias.ONE_NINTH ? seventhOverNinth : 1 / seventhOverNinth;
        }
        return 1;
    }

    public Glyph glyph(int column, int row) {
        Objects.checkIndex(column, characterModule().columns());
        return character(Objects.checkIndex(row, characterModule().rows())).glyph(column, row);
    }

    /** A visible cursor. */
    public record CursorCell(int column, int row, Cursor style) {}

    public Optional<CursorCell> cursor() {
        for (int row = 0; row < characterModule().rows(); row++) {
            for (int column = 0; column < characterModule().columns(); column++) {
                Optional<Cursor> style = character(row).cursorAt(column, row);
                if (style.isPresent()) {
                    return Optional.of(new CursorCell(column, row, style.get()));
                }
            }
        }
        return Optional.empty();
    }
}
