package org.lcm4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Pin;
import org.lcm4j.sim.Simulator;

/** Runs a kiosk on a simulator's virtual clock, and does things between the turns of its loop. */
public final class Script {
    /** Every kind of glass, size and rotation, as display options. */
    public static final List<String> DISPLAYS = List.of(
            "--module amg12864r2",
            "--module cgg128064cf02",
            "--module 64128k-rgb --bus 8080",
            "--module ge-o12864a1 --rotate 180",
            "--module amg12864r2 --rotate 90",
            "--module st7565 --size 128x32 --vop 7",
            "--module st7565 --size 128x32 --vop 7 --rotate 270",
            "--module agm2004a-802",
            "--module hd44780-16x2 --bus i2c",
            "--module hd44780-16x4 --bus 8bit",
            "--module hd44780-8x2",
            "--module hd44780-16x1");

    public final Simulator sim;
    public final List<String> warnings = new ArrayList<>();

    private final List<String> arguments = new ArrayList<>(List.of("--sim"));
    private final Deque<BooleanSupplier> steps = new ArrayDeque<>();

    /** Takes display options between spaces, and the kiosk's own as names and values in turn. */
    public Script(String display, Object... own) throws IOException {
        arguments.addAll(List.of(display.split(" ")));
        Settings settings = Settings.fromArguments(arguments);
        for (int i = 0; i < own.length; i += 2) {
            arguments.addAll(List.of("--" + own[i], own[i + 1].toString()));
        }
        sim = Simulator.of(settings.module(), settings.wiring());
    }

    public Script then(Step step) {
        steps.add(() -> {
            try {
                step.run();
            } catch (Exception e) {
                throw new AssertionError(e);
            }
            return true;
        });
        return this;
    }

    public Script pause(double seconds) {
        AtomicLong end = new AtomicLong();
        then(() -> end.set(millis() + Math.round(seconds * 1000)));
        steps.add(() -> millis() >= end.get());
        return this;
    }

    public Script press(int pin) {
        return then(() -> sim.press(Pin.of(pin)))
                .pause(0.05)
                .then(() -> sim.release(Pin.of(pin)))
                .pause(0.05);
    }

    public Script expect(String... texts) {
        return then(() -> assertThat(sim.text()).contains(texts));
    }

    public void run(String example) throws IOException {
        run(example, sim);
    }

    /** Runs to the end of the script, and checks that the module was treated well and everything was given back. */
    public void run(String example, Board board) throws IOException {
        Main.launch(example, arguments, settings -> Lcm.of(settings).on(board).open(), warnings::add, this::next);
        checkEnd();
    }

    public void run(BiConsumer<Lcd, BooleanSupplier> loop) {
        try (Lcd lcd =
                Lcm.of(sim.module()).on(sim).wiring(sim.wiring()).backlight(1).open()) {
            loop.accept(lcd, this::next);
        }
        checkEnd();
    }

    private void checkEnd() {
        assertThat(steps).isEmpty();
        assertThat(sim.violations()).isEmpty();
        assertThat(sim.openHandles()).isZero();
    }

    private boolean next() {
        while (!steps.isEmpty() && steps.peek().getAsBoolean()) {
            steps.remove();
        }
        sim.advance(Duration.ofMillis(50));
        return !steps.isEmpty();
    }

    public long millis() {
        return sim.elapsed().toMillis();
    }

    public interface Step {
        void run() throws Exception;
    }
}
