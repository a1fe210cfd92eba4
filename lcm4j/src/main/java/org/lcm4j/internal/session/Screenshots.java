package org.lcm4j.internal.session;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.CharacterLcd;
import org.lcm4j.Lcm;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.layers.Dots;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.lcd.OpenOptions;
import org.lcm4j.internal.light.LightReading;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.internal.render.GlassImage;
import org.lcm4j.sim.internal.render.TextFinder;
import org.lcm4j.st7565r.internal.Orientation;

/** Pictures of the glass: a simulator's own, or of what a real display has been sent. Used under the session's lock. */
final class Screenshots {
    private static final double GAMMA = 2.2;

    private final LocalSession session;
    private @Nullable CharacterLcd twin;
    private @Nullable OpenOptions twinsOptions;

    Screenshots(LocalSession session) {
        this.session = session;
    }

    static String textOf(Drawing glass) {
        return glass instanceof Dots
                ? String.join("\n", TextFinder.rows(glass.frame())) + "\n"
                : glass.screen().toString();
    }

    GlassImage image(Compositor layers) {
        Report report = session.driver().report(layers);
        Drawing shown = layers.glass();
        boolean isBlank = report.isAsleep() || report.isPoweredDown();
        GlassImage image;
        if (session.board() instanceof Simulator simulator) {
            image = image(simulator);
        } else if (session.module() instanceof GraphicModule dots) {
            OpenOptions options = session.driver().options;
            Framebuffer glass = new Orientation(dots, options.rotation, options.mirror).onGlass(shown.frame());
            boolean isInverted = session.shape().polarity() != dots.glass().polarity();
            for (int x = 0; x < glass.width(); x++) {
                glass.setStrip(x, 0, -1L, isBlank ? 0 : isInverted ? ~glass.strip(x, 0) : glass.strip(x, 0));
            }
            image = GlassImage.of(dots, glass);
        } else {
            CharacterLcd copy = twin();
            copy.show((isBlank ? shown.blank() : shown).screen());
            copy.setShift(session.shift());
            image = image((Simulator) copy.board());
        }
        LightReading light = report.light();
        return light == null ? image : image.lit(light(light, session.module().backlight()));
    }

    private static GlassImage image(Simulator simulator) {
        Framebuffer dots = simulator.glass();
        List<String> cells = simulator.module() instanceof CharacterModule ? simulator.rows() : List.of();
        return new GlassImage(simulator.module(), dots, cells, (x, y) -> dots.get(x, y) ? 1 : 0, List.of(1.0));
    }

    // Only the driver knows which characters the ROM has, and which get a slot or a look-alike.
    private CharacterLcd twin() {
        OpenOptions options = session.driver().options;
        if (twin == null || !options.equals(twinsOptions)) {
            CharacterModule module = (CharacterModule) options.module;
            twin = Lcm.character(module)
                    .on(Simulator.of(module))
                    .lettering(options.lettering)
                    .withoutRefresh()
                    .onWarning(repeated -> {})
                    .open();
            twinsOptions = options;
        }
        return twin;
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
