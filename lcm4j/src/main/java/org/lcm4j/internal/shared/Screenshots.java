package org.lcm4j.internal.shared;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.lcm4j.CharacterLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.lcd.OpenGraphicLcd;
import org.lcm4j.internal.lcd.OpenLcd;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.internal.render.GlassImage;
import org.lcm4j.sim.internal.render.Snapshot;

/** Pictures of the glass: a simulator's own, or of what a real display has been sent. */
final class Screenshots {
    private static final double GAMMA = 2.2;

    private Screenshots() {}

    /** Notes what shows now, which needs the display's lock, and returns the slow encoding of it, which does not. */
    static Supplier<byte[]> take(OpenLcd lcd, int shift, Snapshot format) {
        if (lcd.board() instanceof Simulator simulator) {
            GlassImage image = image(simulator, format == Snapshot.TXT ? simulator.rows() : List.of());
            return () -> format == Snapshot.PNG ? simulator.png() : format.encode(image);
        }
        Status status = lcd.status();
        boolean blank = status.isAsleep() || lcd.isSuspended();
        List<Double> light = status.backlightLevel().isPresent() ? light(lcd) : null;
        Function<GlassImage, byte[]> encoding = image -> format.encode(light == null ? image : image.lit(light));
        if (lcd instanceof OpenGraphicLcd graphic) {
            Framebuffer glass = graphic.glass();
            if (blank) {
                glass.clear();
            }
            return () -> encoding.apply(GlassImage.of(graphic.module(), glass));
        }
        Drawing cells = blank ? lcd.layers().blank() : Compositor.of(lcd).glass();
        return () -> encoding.apply(image((CharacterLcd) lcd, cells, shift));
    }

    private static GlassImage image(Simulator simulator, List<String> rows) {
        Framebuffer dots = simulator.glass();
        return new GlassImage(simulator.module(), dots, rows, (x, y) -> dots.get(x, y) ? 1 : 0, List.of(1.0));
    }

    // Only the driver knows which characters the ROM has, and which get a slot or a look-alike.
    private static GlassImage image(CharacterLcd lcd, Drawing glass, int shift) {
        Simulator twin = Simulator.of(lcd.module());
        try (CharacterLcd copy =
                Lcm.character(lcd.module()).on(twin).withoutRefresh().open()) {
            copy.show(glass.screen());
            copy.setShift(shift);
        }
        return image(twin, twin.rows());
    }

    private static List<Double> light(Lcd lcd) {
        Backlight light = lcd.backlight();
        LedRating rating = lcd.module().backlight();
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
