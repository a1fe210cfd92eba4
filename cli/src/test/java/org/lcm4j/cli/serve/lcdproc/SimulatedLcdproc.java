package org.lcm4j.cli.serve.lcdproc;

import java.time.Duration;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.serve.screens.ScreenStage;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.keys.KeyEvent;
import org.lcm4j.sim.Simulator;

/** The protocol on a simulated display, with ticks that pass only when told to. */
final class SimulatedLcdproc {
    final Simulator sim;
    final Lcd lcd;
    final LocalSession session;
    final ScreenStage stage;
    final LcdprocProtocol engine;
    final LcdprocClient client = new LcdprocClient();
    private long tick;

    SimulatedLcdproc(LcdModule module) {
        this(module, Wiring.of(module.buses().get(0)));
    }

    SimulatedLcdproc(LcdModule module, Wiring wiring) {
        sim = Simulator.of(module, wiring);
        lcd = Lcm.of(module).on(sim).wiring(wiring).withoutRefresh().open();
        session = (LocalSession) SessionLcd.sessionOf(lcd);
        stage = new ScreenStage(session, this::key);
        engine = new LcdprocProtocol(lcd, stage);
        session.keys().listen(this::key);
    }

    /** Returns a character module whose client has said hello and has a screen {@code s}. */
    static SimulatedLcdproc withScreen() {
        return new SimulatedLcdproc(Modules.AGM2004A_802).addScreen();
    }

    SimulatedLcdproc addScreen() {
        say("hello\nscreen_add s");
        return this;
    }

    String say(String lines) {
        return say(client, lines);
    }

    String say(LcdprocClient who, String lines) {
        lines.lines().forEach(line -> engine.execute(who, line));
        return who.takeReplies();
    }

    /** Adds a widget to the screen {@code s}, named after its type, and sets it. */
    String widget(String type, String values) {
        return say("widget_add s " + type + " " + type + "\nwidget_set s " + type + " " + values);
    }

    /** Lets ticks pass as the service does, which wakes only when a frame is due. Returns the text on the glass. */
    String after(int ticks) {
        pass(ticks);
        return sim.text().stripTrailing();
    }

    private void pass(int ticks) {
        long end = tick + ticks;
        while (tick < end) {
            long next = Math.min(end, stage.due());
            sim.advance(Duration.ofNanos((next - tick) * ScreenStage.TICK_NANOS));
            tick = next;
            stage.advanceTo(tick);
        }
    }

    /** Returns the last screen with every row at its full width, in which a glyph reads as its stand-in. */
    String cells() {
        return session.withLayers(Compositor::glass).screen().toString();
    }

    /** Clicks keys by name, a tick apart, and returns what the first client has been sent. */
    String click(String names) {
        for (String name : names.split(" ", -1)) {
            sim.click(name);
            pass(1);
        }
        return client.takeReplies();
    }

    private void key(KeyEvent event) {
        stage.key(event);
    }
}
