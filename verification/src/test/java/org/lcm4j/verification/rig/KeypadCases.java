package org.lcm4j.verification.rig;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.board.Board;
import org.lcm4j.keys.Key;
import org.lcm4j.sim.Simulator;

/** The guest's half of {@link LibraryIT}'s tests of an input device. */
final class KeypadCases {
    private static final Path KEYPAD = Path.of("/dev/input/event0");
    // From linux/input-event-codes.h and linux/input.h.
    private static final int KEY_ESC = 1;
    private static final int KEY_ENTER = 28;
    private static final int EVENT_SIZE = 24;
    private static final int EVENT_CODE = 18;

    private KeypadCases() {}

    static Map<String, GuestProgram.Case> all() {
        return Map.of("grab", KeypadCases::grab, "replug", KeypadCases::replug);
    }

    private static void grab(GuestProgram guest, Board unused) throws IOException, InterruptedException {
        BlockingQueue<String> seen = new LinkedBlockingQueue<>();
        try (InputStream bystander = new FileInputStream(KEYPAD.toFile())) {
            try (Lcd lcd = listen(seen)) {
                click(guest, KEY_ENTER);
                guest.print(seen.poll(1, TimeUnit.MINUTES));
                try (Lcd second = open(seen)) {
                    guest.printRefusal(() -> second.keys().input(KEYPAD));
                }
            }
            click(guest, KEY_ESC);
            ByteBuffer first = ByteBuffer.allocate(EVENT_SIZE).order(ByteOrder.nativeOrder());
            bystander.read(first.array());
            guest.print("the bystander's first key is " + first.getShort(EVENT_CODE));
        }
        int before = new File("/proc/self/fd").list().length;
        for (int i = 0; i < 20; i++) {
            listen(seen).close();
        }
        guest.print(new File("/proc/self/fd").list().length - before + " leaked");
    }

    private static void replug(GuestProgram guest, Board unused) throws IOException, InterruptedException {
        BlockingQueue<String> seen = new LinkedBlockingQueue<>();
        try (Lcd lcd = listen(seen)) {
            guest.control("replug");
            guest.print(seen.poll(1, TimeUnit.MINUTES));
            String key = null;
            for (int i = 0; key == null && i < 60; i++) {
                click(guest, KEY_ESC);
                key = seen.poll(1, TimeUnit.SECONDS);
            }
            guest.print(key);
            try (Lcd second = open(seen)) {
                guest.printRefusal(() -> second.keys().input(KEYPAD));
            }
        }
    }

    private static Lcd open(BlockingQueue<String> warnings) {
        return Lcm.character(Modules.AGM2004A_802)
                .on(Simulator.builder(Modules.AGM2004A_802).realTime().build())
                .onWarning(warnings::add)
                .open();
    }

    private static Lcd listen(BlockingQueue<String> seen) {
        Lcd lcd = open(seen);
        lcd.keys()
                .on(Key.ENTER, () -> seen.add("enter"))
                .on(Key.ESCAPE, () -> seen.add("escape"))
                .input(KEYPAD);
        return lcd;
    }

    private static void click(GuestProgram guest, int code) throws IOException {
        guest.control("event 1 " + code + " 1");
        guest.control("event 1 " + code + " 0");
    }
}
