package org.lcm4j.verification.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lcm4j.GraphicLcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.cli.Lcmctl;
import org.lcm4j.cli.command.io.Terminal;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.internal.claim.RuntimePaths;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.sim.Simulator;

/** A process that claims a display, says how that went, and holds on until its input ends. */
final class Claimant {
    private Claimant() {}

    static Settings settings(String kind) {
        Settings real = Settings.defaults().with("module", "amg12864r2");
        return kind.equals("real") ? real : real.with("backend", "sim");
    }

    /** Takes {@code real} or {@code simulated}, and {@code serve} or a name to show. */
    public static void main(String[] arguments) throws IOException {
        try {
            if (arguments[1].equals("serve")) {
                serve(arguments[0].equals("real") ? List.of("serve") : List.of("serve", "--sim"));
            } else {
                command(settings(arguments[0]), arguments[1]);
            }
        } catch (HardwareException e) {
            System.out.println(e.getMessage());
        }
    }

    private static LcdBuilder<?, ?> onSimulator(Settings settings) {
        return Lcm.of(settings).on(Simulator.of(settings.module(), settings.wiring()));
    }

    private static void serve(List<String> line) {
        List<String> whole = new ArrayList<>(line);
        whole.addAll(List.of("--module", "amg12864r2", "--backlight-pwm", "0:0"));
        new Lcmctl(Terminal.piped(System.in, System.out, System.out), Claimant::onSimulator).run(whole);
    }

    private static void command(Settings settings, String name) throws IOException {
        DisplayLocator locator = new DisplayLocator(
                settings.with("backlight-pwm", "0:0"),
                RuntimePaths.standard(),
                notice -> System.out.println("waiting"));
        try (GraphicLcd lcd = (GraphicLcd) SessionLcd.on(locator.open(Claimant::onSimulator))) {
            String last = Stream.of("first", "member", "root", "stranger", "again")
                    .filter(earlier -> lcd.frame().equals(written(earlier)))
                    .findFirst()
                    .orElse("nobody");
            lcd.show(written(name));
            System.out.println(
                    SessionLcd.sessionOf(lcd).ask(Query.REPORT).isServed()
                            ? "through the server"
                            : "owner after " + last);
            System.in.readAllBytes();
        }
    }

    private static Framebuffer written(String name) {
        Framebuffer frame = new Framebuffer(128, 64);
        Canvas.on(frame).text(0, 0, name);
        return frame;
    }
}
