package org.lcm4j.verification.care;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Thermometer;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

/** A display on a simulator, with a thermometer that the test controls. */
final class Bench implements AutoCloseable {
    final Simulator sim;
    final Lcd lcd;
    final List<String> warnings = new CopyOnWriteArrayList<>();
    private volatile Thermometer sensor;

    Bench(LcdModule module, Wiring wiring, double celsius, UnaryOperator<LcdBuilder<?, ?>> choices) {
        sim = Simulator.of(module, wiring);
        sim.ambient(new Celsius(celsius));
        sensor = sim::ambient;
        lcd = choices.apply(Lcm.of(module)
                        .on(sim)
                        .wiring(wiring)
                        .thermometer(() -> sensor.read())
                        .onWarning(warnings::add))
                .open();
    }

    /** Puts the backlight on PWM. */
    static Bench of(LcdModule module, double celsius) {
        return of(module, dimmed(module), celsius);
    }

    static Bench of(LcdModule module, Wiring wiring, double celsius) {
        return new Bench(module, wiring, celsius, builder -> builder);
    }

    static Wiring dimmed(LcdModule module) {
        Wiring wiring = Wiring.of(module.buses().get(0));
        return module.backlight().isRgb()
                ? wiring.withBacklightPwm(PwmChannel.of(0, 0), PwmChannel.of(0, 1), PwmChannel.of(2, 0))
                : wiring.withBacklightPwm(PwmChannel.of(0, 0));
    }

    /** Moves the module to a temperature, and waits until the display has read it twice. */
    void heatTo(double celsius) {
        sim.ambient(new Celsius(celsius));
        sim.advance(Duration.ofSeconds(4));
    }

    void replaceSensor(Thermometer replacement) {
        sensor = replacement;
        sim.advance(Duration.ofSeconds(2));
    }

    double duty() {
        return sim.backlightDuties().get(0);
    }

    @Override
    public void close() {
        lcd.close();
    }
}
