package org.lcm4j.verification.rig;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiMode;
import java.io.File;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.pi4j.Pi4jBoard;

/** The guest's half of {@link LibraryIT}'s tests of a bare board. */
final class BoardCases {
    static final int OPENS = 100;

    private BoardCases() {}

    static Map<String, GuestProgram.Case> all() {
        Map<String, GuestProgram.Case> cases = new LinkedHashMap<>();
        cases.put("lines", BoardCases::lines);
        cases.put("two-chips", BoardCases::twoChips);
        cases.put("ports", BoardCases::ports);
        cases.put("after-mode-3", BoardCases::afterMode3);
        cases.put("reopen", BoardCases::reopen);
        cases.put("application", BoardCases::besideAnApplication);
        return cases;
    }

    private static void lines(GuestProgram guest, Board board) throws IOException {
        Lines lines = board.lines(List.of(Pin.of(5), Pin.named("GPIO20")), 0b01);
        lines.makeInputs(0b10);
        guest.control("in 20 1");
        guest.print(lines.read(0b11));
        guest.control("in 20 0");
        lines.makeOutputs(0b10, 0b10);
    }

    private static void twoChips(GuestProgram guest, Board board) {
        guest.printRefusal(() -> board.lines(List.of(Pin.of("expander", 1), Pin.of(2), Pin.named("EXP0")), 0)
                .write(0b111, 0b011));
    }

    private static void ports(GuestProgram guest, Board board) throws IOException {
        Port spi = board.spi(0, 1, 1_000_000);
        spi.write(new byte[4097], 0, 4097);
        guest.control("spifail 5");
        guest.printRefusal(() -> spi.write(new byte[1], 0, 1));
        guest.control("spifail 0");
        spi.write(new byte[] {1, 2, 3}, 1, 2);
        guest.printRefusal(() -> board.i2c(1, 0x3F).write(new byte[1], 0, 1));
    }

    private static void afterMode3(GuestProgram guest, Board board) {
        Context context = Pi4J.newAutoContext();
        try (Spi other = context.create(Spi.newConfigBuilder(context)
                .id("other")
                .channel(0)
                .mode(SpiMode.MODE_3)
                .baud(1_000_000))) {
            other.write((byte) 1);
        }
        context.shutdown();
        board.spi(0, 0, 1_000_000).write(new byte[] {2}, 0, 1);
    }

    private static void reopen(GuestProgram guest, Board board) {
        board.lines(List.of(Pin.of(3)), 0);
        // The first time loads libraries, which stay open.
        int refused = useEverything(guest);
        int before = openDescriptors();
        for (int i = 1; i < OPENS; i++) {
            refused += useEverything(guest);
        }
        guest.print(refused + " refused, " + (openDescriptors() - before) + " leaked");
    }

    private static int useEverything(GuestProgram guest) {
        try (Board board = guest.openBoard()) {
            board.lines(List.of(Pin.of(5), Pin.of(6)), 0b11);
            board.spi(0, 0, 1_000_000);
            board.input(Pin.of(4), Pull.UP, () -> {});
            board.pwm(PwmChannel.auto(3));
            Port absent = board.i2c(1, 0x3F);
            List<Runnable> refusals = List.of(
                    () -> board.lines(List.of(Pin.of(2), Pin.of(3)), 0),
                    () -> board.input(Pin.of(3), Pull.UP, () -> {}),
                    () -> board.spi(3, 0, 1_000_000),
                    () -> absent.write(new byte[1], 0, 1));
            return (int) refusals.stream().filter(BoardCases::isRefused).count();
        }
    }

    private static boolean isRefused(Runnable action) {
        try {
            action.run();
            return false;
        } catch (HardwareException e) {
            return true;
        }
    }

    private static int openDescriptors() {
        return new File("/proc/self/fd").list().length;
    }

    /** In one Pi4J context, GPIO 0, SPI chip select 0 and PWM channel 0 would all be address 0. */
    private static void besideAnApplication(GuestProgram guest, Board own) {
        Context context = Pi4J.newAutoContext();
        DigitalOutput relay = context.create(
                DigitalOutput.newConfigBuilder(context).id("relay").address(0));
        try (Board board = guest.isPi4j() ? Pi4jBoard.of(context) : guest.openBoard()) {
            board.spi(0, 0, 1_000_000).write(new byte[] {0x2A}, 0, 1);
            board.pwm(PwmChannel.auto(0));
            board.lines(List.of(Pin.of(5)), 1);
            guest.printRefusal(() -> board.lines(List.of(Pin.of(0)), 0));
        }
        own.i2c(1, 0x27);
        own.close();
        relay.high();
        try (Board board = guest.openBoard()) {
            Lines reset = board.lines(List.of(Pin.of(5)), 1);
            context.shutdown();
            reset.write(1, 0);
        }
    }
}
