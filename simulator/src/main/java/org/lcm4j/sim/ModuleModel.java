package org.lcm4j.sim;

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
import org.lcm4j.api.module.VopCurve;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.chip.CharacterChip;
import org.lcm4j.sim.internal.chip.ControllerModel;
import org.lcm4j.sim.internal.chip.GraphicChip;
import org.lcm4j.sim.internal.chip.Monitor;
import org.lcm4j.sim.internal.render.CellDots;
import org.lcm4j.sim.internal.render.GlassImage;

/** The module as a whole: a controller, the glass that it drives, and the backlight behind that. */
final class ModuleModel implements Monitor.Listener {
    final LcdModule module;
    final Monitor monitor;
    final List<ControllerModel> controllers = new ArrayList<>();
    private final ControllerModel controller;
    final Leds leds;
    final Defects defects;
    final MinMaxMeter v0 = new MinMaxMeter();
    private final List<Consumer<Framebuffer>> listeners = new ArrayList<>();
    private Framebuffer announced;
    private double celsius = 25;

    ModuleModel(LcdModule module, Wiring wiring, Oscillator oscillator, Monitor.Time time, SplittableRandom random) {
        this.module = module;
        monitor = new Monitor(time, this);
        if (module instanceof GraphicModule graphic) {
            controllers.add(new GraphicChip(graphic, wiring, monitor, random));
            announced = new Framebuffer(graphic.width(), graphic.height());
        } else {
            CharacterModule cells = (CharacterModule) module;
            int speed = List.of(Oscillator.values()).indexOf(oscillator);
            for (int i = 0; i < cells.controllers(); i++) {
                controllers.add(new CharacterChip(cells, i, speed, monitor, random));
            }
            announced = CellDots.blank(cells);
        }
        controller = controllers.get(0);
        leds = new Leds(module.backlight(), wiring);
        defects = new Defects(announced.width(), announced.height());
        v0.set(controller.v0(celsius));
        v0.reset();
    }

    GraphicChip graphic() {
        if (controller instanceof GraphicChip graphic) {
            return graphic;
        }
        throw new IllegalStateException(module + " is not a graphic module");
    }

    /** Returns the controller that drives a row. */
    CharacterChip character(int row) {
        return (CharacterChip) controllers.get(row / (characterModule().rows() / controllers.size()));
    }

    private CharacterModule characterModule() {
        if (module instanceof CharacterModule cells) {
            return cells;
        }
        throw new IllegalStateException(module + " is not a character module");
    }

    Celsius ambient() {
        return new Celsius(celsius);
    }

    void ambient(Celsius temperature) {
        celsius = temperature.value();
        noteChanges();
    }

    void listen(Consumer<Framebuffer> listener) {
        announced = glass();
        listeners.add(listener);
    }

    @Override
    public void noteChanges() {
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

    Framebuffer glass() {
        Framebuffer dots = new Framebuffer(announced.width(), announced.height());
        for (ControllerModel each : controllers) {
            each.drawOn(dots);
        }
        return defects.applyTo(dots);
    }

    /** Returns the text of a character module; nothing for a graphic one. */
    List<String> cells() {
        List<String> rows = new ArrayList<>();
        for (int row = 0; module instanceof CharacterModule cells && row < cells.rows(); row++) {
            rows.add(character(row).text(row));
        }
        return List.copyOf(rows);
    }

    GlassImage image() {
        Framebuffer dots = glass();

        // An OLED's dots give their own light, and need no drive voltage.
        VopCurve.Point wanted = module.vop().at(ambient());
        var response = Defects.CrystalResponse.to(isOled() ? wanted.typical() : v0.value * biasGain(), wanted);
        return new GlassImage(
                module, dots, cells(), defects.shades(dots, response), isOled() ? List.of(1.0) : leds.light());
    }

    // At 1/65 duty a driven dot's RMS voltage is V0 / b x sqrt((b x b + 64) / 65) for a bias of 1/b.
    private double biasGain() {
        if (module instanceof GraphicModule made && graphic().bias() != made.bias()) {
            double seventhOverNinth = (Math.sqrt(49 + 64) / 7) / (Math.sqrt(81 + 64) / 9);
            return made.bias() == Bias.ONE_NINTH ? seventhOverNinth : 1 / seventhOverNinth;
        }
        return 1;
    }

    Glyph glyph(int column, int row) {
        Objects.checkIndex(column, characterModule().columns());
        return character(Objects.checkIndex(row, characterModule().rows())).glyph(column, row);
    }

    Optional<CursorPosition> cursor() {
        for (int row = 0; row < characterModule().rows(); row++) {
            for (int column = 0; column < characterModule().columns(); column++) {
                Optional<Cursor> style = character(row).cursorAt(column, row);
                if (style.isPresent()) {
                    return Optional.of(new CursorPosition(column, row, style.get()));
                }
            }
        }
        return Optional.empty();
    }

    boolean isOled() {
        return module instanceof CharacterModule cells && cells.controller() == CharacterController.WS0010;
    }

    /** A quantity, with the least and the most that it has been. */
    static final class MinMaxMeter {
        double value;
        double least;
        double most;

        void reset() {
            least = value;
            most = value;
        }

        void set(double next) {
            value = next;
            least = Math.min(least, next);
            most = Math.max(most, next);
        }
    }
}
