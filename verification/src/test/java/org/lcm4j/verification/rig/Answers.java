package org.lcm4j.verification.rig;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import org.lcm4j.GraphicLcd;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

/** The bytes that a module gives when its picture is read back, for the rig to give in its place. */
final class Answers {
    private Answers() {}

    /** Returns them in hex, as overheard on the simulator's data lines. */
    static String toReadBack(Framebuffer picture, BusKind bus) {
        ByteArrayOutputStream answers = new ByteArrayOutputStream();
        Simulator sim = Simulator.of(DisplayCases.MODULE, Wiring.of(bus));
        Board board = tap(Board.class, sim, "lines", (arguments, lines) -> {
            int d0 = ((List<?>) arguments[0]).indexOf(Pin.of(20));
            return tap(Lines.class, (Lines) lines, "read", (mask, levels) -> {
                answers.write((Integer) levels >>> d0);
                return levels;
            });
        });
        try (GraphicLcd lcd = DisplayCases.open(board, Wiring.of(bus))) {
            lcd.show(picture);
            lcd.readBack();
        }
        return HexFormat.of().formatHex(answers.toByteArray());
    }

    /** Passes the arguments and the result of one method through a function. */
    private static <T> T tap(Class<T> type, T target, String name, BiFunction<Object[], Object, Object> tap) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    Object result = method.invoke(target, arguments);
                    return method.getName().equals(name) ? tap.apply(arguments, result) : result;
                }));
    }
}
