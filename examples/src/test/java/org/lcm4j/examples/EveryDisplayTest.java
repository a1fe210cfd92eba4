package org.lcm4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.examples.kit.Kiosk;

class EveryDisplayTest {
    @TempDir
    Path folder;

    static Stream<Object[]> runs() {
        return Stream.of(Example.values())
                .flatMap(example -> Script.DISPLAYS.stream().map(display -> new Object[] {example, display}));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void showsSomethingWithoutAWarningOrAViolation(Example example, String display) throws IOException {
        Script script = new Script(display, "counter", folder.resolve("counter"), "dwell", 0.1);
        Kiosk kiosk = example.prepare(script.options);
        kiosk.keys().forEach(key -> script.press(key.pin().offset().orElseThrow()));
        if (example != Example.HELLO) {
            script.pause(3);
        }
        script.run(kiosk);
        assertThat(script.sim.glass().toString()).contains("#");
        assertThat(script.sim.backlightCurrent().value()).isPositive();
        assertThat(script.warnings).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aBoardWithoutPwmCostsOneWarning(Example example) throws IOException {
        Script script = new Script("--module 64128k-rgb", "counter", folder.resolve("counter"));
        if (example != Example.HELLO) {
            script.pause(35);
        }
        script.run(example.prepare(script.options), withoutPwm(script.sim), script);
        assertThat(script.sim.glass().toString()).contains("#");
        assertThat(script.warnings).containsExactly("running without a backlight: there is no PWM chip");
    }

    @Test
    void typedKeysGoThroughTheButtonPins() throws IOException {
        Script script = new Script("--module agm2004a-802", "counter", folder.resolve("counter"));
        Kiosk queue = Example.QUEUE.prepare(script.options);
        InputStream typed = new ByteArrayInputStream("tT?\ntn".getBytes(StandardCharsets.US_ASCII));
        script.pause(4).expect("serving", "Queue 2");
        script.run(queue, script.sim, new KeyPresses(script, typed, queue.keys(), script.sim));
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
