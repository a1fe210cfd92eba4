package org.lcm4j.sim;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A slow, correct ST7565 driver for every bus. */
final class GraphicDriver {
    static final Wiring BIT_BANGED =
            Wiring.of(BusKind.SPI).withPin(Signal.SCL, 11).withPin(Signal.SI, 10);

    private static final int SLOW = 1000;

    final Simulator sim;
    final Wires wires;
    private final BusKind bus;
    private final @Nullable Port port;

    GraphicDriver(Simulator sim) {
        this.sim = sim;
        bus = sim.wiring().bus();
        wires = bus == BusKind.PARALLEL_8080
                ? new Wires(sim, Signal.RESET, Signal.CS, Signal.WR, Signal.RD)
                : new Wires(sim, Signal.RESET, Signal.CS);
        port = bus == BusKind.SPI && sim.wiring().pin(Signal.SCL).isEmpty() ? sim.spi(0, 0, 4_000_000) : null;
    }

    static List<Wiring> wirings() {
        return List.of(
                Wiring.of(BusKind.SPI), BIT_BANGED, Wiring.of(BusKind.PARALLEL_8080), Wiring.of(BusKind.PARALLEL_6800));
    }

    static GraphicDriver started() {
        return started(Simulator.of(Panels.GRAPHIC));
    }

    static GraphicDriver started(Wiring wiring) {
        return started(Simulator.of(Panels.GRAPHIC, wiring));
    }

    /** Sets V0 to 5 x 2.1 x (99 + 41) / 162 = 9.07 V, clears the RAM and turns the display on. */
    static GraphicDriver started(Simulator sim) {
        GraphicDriver driver = new GraphicDriver(sim).reset().command(0xA2, 0xA0, 0xC8, 0x24, 0x81, 41, 0x2F);
        for (int page = 0; page <= 8; page++) {
            driver.at(page, 0).data(new int[132]);
        }
        return driver.command(0xAF).at(0, 0);
    }

    GraphicDriver reset() {
        wires.pause(1_000_000).low(Signal.RESET).pause(5000).high(Signal.RESET).pause(5000);
        return this;
    }

    GraphicDriver at(int page, int column) {
        return command(0xB0 + page, 0x10 + (column >> 4), column & 15);
    }

    GraphicDriver command(int... bytes) {
        return send(0, bytes);
    }

    GraphicDriver data(int... bytes) {
        return send(1, bytes);
    }

    GraphicDriver show(Framebuffer frame) {
        for (int page = 0; page < frame.height() / 8; page++) {
            int y = 8 * page;
            at(page, 0)
                    .data(IntStream.range(0, frame.width())
                            .map(x -> (int) frame.strip(x, y) & 0xFF)
                            .toArray());
        }
        return this;
    }

    int read(int a0) {
        int active = bus == BusKind.PARALLEL_8080 ? 0 : 1;
        wires.letGo().set(Signal.A0, a0).high(Signal.WR).low(Signal.CS).pause(SLOW);
        int value = wires.set(Signal.RD, active).pause(SLOW).get();
        wires.set(Signal.RD, 1 - active)
                .pause(SLOW)
                .high(Signal.CS)
                .set(Signal.WR, 1 - active)
                .takeBack();
        return value;
    }

    private GraphicDriver send(int a0, int... bytes) {
        wires.set(Signal.A0, a0).low(Signal.CS).pause(SLOW);
        byte[] packed = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            packed[i] = (byte) bytes[i];
            if (port == null) {
                strobe(bytes[i]);
            }
        }
        if (port != null) {
            port.write(packed, 0, packed.length);
        }
        wires.high(Signal.CS).pause(SLOW);
        return this;
    }

    private void strobe(int value) {
        switch (bus) {
            case PARALLEL_8080 ->
                wires.put(value).low(Signal.WR).pause(SLOW).high(Signal.WR).pause(SLOW);
            case PARALLEL_6800 ->
                wires.put(value).high(Signal.E).pause(SLOW).low(Signal.E).pause(SLOW);
            default -> {
                for (int bit = 7; bit >= 0; bit--) {
                    wires.set(Signal.SI, value >> bit & 1)
                            .pause(50)
                            .high(Signal.SCL)
                            .pause(50)
                            .low(Signal.SCL);
                }
                wires.pause(SLOW);
            }
        }
    }
}
