package org.lcm4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;

class EveryDisplayTest {
    @TempDir
    Path folder;

    static Stream<String> examples() {
        return Stream.of("hello", "system-monitor", "queue", "notice-board");
    }

    private Script script(String example, String display) throws IOException {
        return switch (example) {
            case "queue" -> new Script(display, "counter", folder.resolve("counter"));
            case "notice-board" -> new Script(display, "dwell", 0.1);
            default -> new Script(display);
        };
    }

    static Stream<Object[]> runs() {
        return examples().flatMap(example -> Script.DISPLAYS.stream().map(display -> new Object[] {example, display}));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void showsSomethingWithoutAWarningOrAViolation(String example, String display) throws IOException {
        Script script = script(example, display);
        if (!example.equals("hello")) {
            script.then(() -> List.of("t", "n").forEach(script.sim::click)).pause(3);
        }
        script.run(example);
        assertThat(script.sim.glass().toString()).contains("#");
        assertThat(script.sim.backlightCurrent().value()).isPositive();
        assertThat(script.warnings).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aBoardWithoutPwmCostsOneWarning(String example) throws IOException {
        Script script = script(example, "--module 64128k-rgb");
        if (!example.equals("hello")) {
            script.pause(35);
        }
        script.run(example, withoutPwm(script.sim));
        assertThat(script.sim.glass().toString()).contains("#");
        assertThat(script.warnings).containsExactly("running without a backlight: there is no PWM chip");
    }

    @Test
    void typedKeysCountAsTheButtonsDo() throws IOException {
        Script script = new Script("--module agm2004a-802", "counter", folder.resolve("counter"));
        script.then(() -> List.of("t", "t", "x", "t", "n").forEach(script.sim::click))
                .pause(4)
                .expect("serving", "Queue 2")
                .run("queue");
        assertThat(folder.resolve("counter")).content().contains("issued = 3", "called = 1");
    }

    @Test
    void thePicturesAreTheSameEachTime() throws IOException {
        ExamplePictures.queue("--module 64128k-rgb", 7, folder.resolve("first.png"));
        ExamplePictures.queue("--module 64128k-rgb", 7, folder.resolve("second.png"));
        assertThat(folder.resolve("first.png")).hasSameBinaryContentAs(folder.resolve("second.png"));
    }

    private static Board withoutPwm(Board board) {
        return (Board) Proxy.newProxyInstance(
                Board.class.getClassLoader(), new Class<?>[] {Board.class}, (self, method, arguments) -> {
                    if (method.getName().equals("pwm")) {
                        throw new HardwareException("there is no PWM chip");
                    }
                    return method.invoke(board, arguments);
                });
    }
}
