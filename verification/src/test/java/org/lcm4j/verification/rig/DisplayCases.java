package org.lcm4j.verification.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.lcm4j.Button;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;

/** The guest's half of {@link LibraryIT}'s tests of a display and a button. */
final class DisplayCases {
    static final GraphicModule MODULE = Modules.AMG12864R2;
    static final List<BusKind> PARALLEL = List.of(BusKind.PARALLEL_8080, BusKind.PARALLEL_6800);

    private DisplayCases() {}

    static Map<String, GuestProgram.Case> all() {
        Map<String, GuestProgram.Case> cases = new LinkedHashMap<>();
        for (BusKind bus : PARALLEL) {
            cases.put("open-" + bus, (guest, board) -> drawAndReadBack(guest, board, bus));
        }
        cases.put("backlight-on", DisplayCases::backlight);
        cases.put("button", DisplayCases::button);
        cases.put("connect", DisplayCases::connectTwice);
        return cases;
    }

    /** Returns the dearest kind of frame: no byte can be skipped, and half of the data lines move for each. */
    static Framebuffer noise() {
        Random random = new Random(7565);
        Framebuffer frame = new Framebuffer(128, 64);
        for (int x = 0; x < frame.width(); x++) {
            frame.setStrip(x, 0, -1L, random.nextLong());
        }
        return frame;
    }

    static GraphicLcd open(Board board, Wiring wiring) {
        return Lcm.graphic(MODULE).on(board).wiring(wiring).withoutRefresh().open();
    }

    private static void drawAndReadBack(GuestProgram guest, Board board, BusKind bus) throws IOException {
        try (GraphicLcd lcd = open(board, Wiring.of(bus))) {
            guest.control("mark frame-" + bus);
            lcd.show(noise());
            guest.control("mark read-" + bus);
            guest.control("answer 20 " + Files.readString(Path.of("answers-" + bus)));
            guest.print(lcd.readBack());
        }
    }

    private static void backlight(GuestProgram guest, Board board) throws Exception {
        try (GraphicLcd lcd = open(board, Wiring.of(BusKind.SPI).withBacklightPwm(PwmChannel.auto(1)))) {
            guest.control("mark backlight-changes");
            lcd.backlight().set(0.8);
            lcd.backlight().set(0.6);
            lcd.backlight().fadeTo(0.3, Duration.ofMillis(500));
            for (int i = 0; i < 600 && lcd.backlight().level() > 0.3; i++) {
                Thread.sleep(100);
            }
        }
    }

    private static void connectTwice(GuestProgram guest, Board unused) {
        Settings settings = Settings.defaults()
                .with("module", "agm2004a-802")
                .with("bus", "i2c")
                .with("refresh", "off")
                .with("backend", guest.isPi4j() ? "pi4j" : "linux");
        for (int row = 0; row < 2; row++) {
            try (Lcd lcd = Lcm.connect(settings)) {
                lcd.line(row, "Program " + row);
            }
        }
    }

    private static void button(GuestProgram guest, Board board) throws Exception {
        BlockingQueue<String> actions = new LinkedBlockingQueue<>();
        guest.control("in 4 1");
        try (Button button = Button.toGround(board, Pin.of(4))) {
            button.onPress(() -> actions.add("press")).onRelease(() -> actions.add("release"));
            // A spike of noise, which would show as a press and a release too many.
            guest.control("in 4 01");
            Thread.sleep(500);
            for (String bounce : List.of("01010", "101", "0", "1")) {
                guest.control("in 4 " + bounce);
                guest.print(actions.poll(1, TimeUnit.MINUTES) + " " + button.isPressed());
            }
            Thread.sleep(500);
            guest.print(actions.size() + " more");
        }
    }
}
