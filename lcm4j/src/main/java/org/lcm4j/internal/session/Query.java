package org.lcm4j.internal.session;

import java.util.function.Function;
import java.util.stream.Stream;
import org.lcm4j.api.ControllerStatus;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.light.LightReading;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.internal.render.GlassView;
import org.lcm4j.sim.internal.render.Snapshot;

/**
 * What a session may be asked about.
 *
 * @param <R> the answer
 */
public record Query<R>(String name, Class<R> type, Function<LocalSession, R> answer) {
    public static final Query<Report> REPORT =
            new Query<>("report", Report.class, session -> session.withLayers(session.driver()::report));

    /** The picture without any layer over it, and with its scrolling rows at their start. */
    public static final Query<Drawing> PICTURE =
            new Query<>("picture", Drawing.class, session -> session.withLayers(Compositor::picture));

    /** The backlight, which is claimed for this if it has not been. */
    public static final Query<LightReading> LIGHT = new Query<>(
            "light", LightReading.class, session -> session.driver().hardware.claimLight());

    public static final Query<Drawing> READ_BACK = new Query<>(
            "read-back", Drawing.class, session -> session.driver().hardware.readBack());
    public static final Query<ControllerStatus> CONTROLLER = new Query<>(
            "controller",
            ControllerStatus.class,
            session -> session.driver().hardware.readStatus());

    public static final Query<PageControl.Overview> PAGES = new Query<>(
            "pages", PageControl.Overview.class, session -> session.pages().overview());

    /** The glass, for the web page. */
    public static final Query<GlassView> VIEW = new Query<>(
            "view", GlassView.class, session -> GlassView.of(session.withLayers(session.screenshots()::image)));

    /** The text that can be read on the glass, with a line end after each row. */
    public static final Query<String> TEXT =
            new Query<>("text", String.class, session -> Screenshots.textOf(session.withLayers(Compositor::glass)));

    /** The slow encoding is done with no lock held. */
    public static Query<byte[]> screenshot(Snapshot format) {
        return new Query<>(
                "screenshot-" + format,
                byte[].class,
                session -> format == Snapshot.PNG && session.board() instanceof Simulator simulator
                        ? simulator.png()
                        : format.encode(session.withLayers(session.screenshots()::image)));
    }

    public static Query<?> named(String name) {
        return Stream.concat(
                        Stream.of(REPORT, PICTURE, LIGHT, READ_BACK, CONTROLLER, PAGES),
                        Stream.of(Snapshot.values()).map(Query::screenshot))
                .filter(question -> question.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no question " + Spelling.quote(name)));
    }
}
