package org.lcm4j.verification.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

/** Plays what the kernel saw onto a simulator's pins. Between commands the lines keep their levels, as on a Pi. */
final class Replay {
    private final Simulator sim;
    private final List<Integer> offsets = new ArrayList<>();
    private final @Nullable Lines lines;
    private int reads;
    private int misreads;

    /** Starts each wired line at the level at which the first trace claims it. */
    Replay(LcdModule module, Wiring wiring, Trace first) {
        sim = Simulator.of(module, wiring);
        int levels = 0;
        for (Pin pin :
                wiring.bus() == BusKind.I2C ? List.<Pin>of() : wiring.pins().values()) {
            List<String> claims = first.lines("gpio " + pin + " out");
            assertThat(claims).as("claims of line %s", pin).isNotEmpty();
            levels |= (claims.get(0).endsWith("1") ? 1 : 0) << offsets.size();
            offsets.add(pin.offset().orElseThrow());
        }
        lines = offsets.isEmpty()
                ? null
                : sim.lines(offsets.stream().map(Pin::of).toList(), levels);
    }

    /** Keeps the gaps between events, and adds the time on the wire, which the rig's drivers do not take. */
    Replay play(Trace trace) {
        long previous = trace.events().isEmpty() ? 0 : trace.events().get(0).nanos();
        for (Trace.Event event : trace.events()) {
            sim.clock().waitUntil(sim.clock().nanos() + event.nanos() - previous);
            previous = event.nanos();
            switch (event.word(0)) {
                case "gpio" -> gpio(event);
                case "spi" -> spi(event);
                case "i2c" -> send(sim.i2c(1, Integer.parseInt(event.value("addr"), 16)), event.value("wr"));
                default -> assertThat(event.word(0)).isEqualTo("pwm");
            }
        }
        sim.advance(Duration.ofSeconds(1));
        return this;
    }

    private void gpio(Trace.Event event) {
        if (event.word(1).equals("multi")) {
            long mask = Long.parseUnsignedLong(event.value("mask"), 16);
            lines.write(inGroup(mask), inGroup(Long.parseUnsignedLong(event.value("bits"), 16)));
            return;
        }
        int line = inGroup(1L << Integer.parseInt(event.word(1)));
        int level = event.text().endsWith(" 1") ? line : 0;
        switch (event.word(2)) {
            case "set" -> lines.write(line, level);
            case "out" -> lines.makeOutputs(line, level);
            case "in" -> lines.makeInputs(line);
            case "get" -> {
                reads++;
                misreads += lines.read(line) == level ? 0 : 1;
            }
            default -> assertThat(event.word(2)).isIn("request", "free");
        }
    }

    private int inGroup(long chipBits) {
        int bits = 0;
        for (int i = 0; i < offsets.size(); i++) {
            bits |= (int) (chipBits >>> offsets.get(i) & 1) << i;
        }
        assertThat(Integer.bitCount(bits)).as("wired lines in %x", chipBits).isEqualTo(Long.bitCount(chipBits));
        return bits;
    }

    private void spi(Trace.Event event) {
        assertThat(event.text()).startsWith("spi 0.0 mode=0").contains("bits=8");
        send(sim.spi(0, 0, Integer.parseInt(event.value("hz"))), event.value("tx"));
    }

    private static void send(Port port, String hex) {
        try (port) {
            port.write(HexFormat.of().parseHex(hex), 0, hex.length() / 2);
        }
    }

    /** Returns the simulator, once sure that no rule was broken, but for the one upper limit, which emulation overruns. */
    Simulator withoutViolations() {
        assertThat(sim.violations())
                .filteredOn(violation -> !violation.symbol().equals("tON"))
                .isEmpty();
        return sim;
    }

    /** Checks that whenever the board read a line, the simulator's module was driving that same level. */
    void assertReadsAgree() {
        assertThat(reads).as("lines read").isPositive();
        assertThat(misreads).as("lines misread").isZero();
    }
}
