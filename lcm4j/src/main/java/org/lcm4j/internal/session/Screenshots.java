package org.lcm4j.internal.session;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.lcm4j.CharacterLcd;
import org.lcm4j.Lcm;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.lcd.OpenOptions;
import org.lcm4j.internal.light.LightReading;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.internal.render.GlassImage;
import org.lcm4j.sim.internal.render.Snapshot;
import org.lcm4j.st7565r.internal.Orientation;

/** Pictures of the glass: a simulator's own, or of what a real display has been sent. */
final class Screenshots {
    private static final double GAMMA = 2.2;

    private Screenshots() {}

    /** Notes what shows now, which needs the display's lock, and returns the slow encoding of it, which does not. */
    static Supplier<byte[]> take(LocalSession session, Compositor layers, Snapshot format) {
        if (session.board() instanceof Simulator simulator) {
            GlassImage image = image(simulator, format == Snapshot.TXT ? simulator.rows() : List.of());
            return () -> format == Snapshot.PNG ? simulator.png() : format.encode(image);
        }
        Drawing shown = layers.glass();
        Report report = session.driver().report(layers);
        boolean isBlank = report.isAsleep() || report.isPoweredDown();
        LcdModule module = session.module();
        LightReading light = report.light();
        Function<GlassImage, byte[]> encoding =
                image -> format.encode(light == null ? image : image.lit(light(light, module.backlight())));
        if (module instanceof GraphicModule dots) {
            OpenOptions options = session.driver().options;
            Framebuffer glass = new Orientation(dots, options.rotation, options.mirror).onGlass(shown.frame());
            boolean isInverted = session.shape().polarity() != dots.glass().polarity();
            for (int x = 0; x < glass.width(); x++) {
                glass.setStrip(x, 0, -1L, isBlank ? 0 : isInverted ? ~glass.strip(x, 0) : glass.strip(x, 0));
            }
            return () -> encoding.apply(GlassImage.of(dots, glass));
        }
        int shift = session.shift();
        return () -> encoding.apply(image(
                (CharacterModule) module,
                isBlank ? shown.blank() : shown,
                shift,
                session.shape().lettering()));
    }

    private static GlassImage image(Simulator simulator, List<String> rows) {
        Framebuffer dots = simulator.glass();
        return new GlassImage(simulator.module(), dots, rows, (x, y) -> dots.get(x, y) ? 1 : 0, List.of(1.0));
    }

    // Only the driver knows which characters the ROM has, and which get a slot or a look-alike.
    private static GlassImage image(CharacterModule module, Drawing glass, int shift, Lettering lettering) {
        Simulator twin = Simulator.of(module);
        try (CharacterLcd copy = Lcm.character(module)
                .on(twin)
                .lettering(lettering)
                .withoutRefresh()
                .open()) {
            copy.show(glass.screen());
            copy.setShift(shift);
        }
        return image(twin, twin.rows());
    }

    private static List<Double> light(LightReading light, LedRating rating) {
        double total = light.current().value() / rating.rated().value();
        if (!light.isRgb()) {
            return List.of(Math.min(1, total));
        }
        Rgb colour = light.colour();
        double brightest = Math.max(1, Math.max(colour.red(), Math.max(colour.green(), colour.blue())));
        double[] shares = DoubleStream.of(colour.red(), colour.green(), colour.blue())
                .map(part -> Math.pow(part / brightest, GAMMA))
                .toArray();
        double strongest =
                light.current().value() / Math.max(1, DoubleStream.of(shares).sum());
        double level =
                Math.min(1, Math.max(total, strongest / rating.ratedPerColour().value()));
        return DoubleStream.of(shares).mapToObj(share -> level * share).toList();
    }
}
