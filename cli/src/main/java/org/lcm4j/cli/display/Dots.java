package org.lcm4j.cli.display;

import org.lcm4j.Settings;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Widget;
import org.lcm4j.internal.settings.Setting;

/** The size and the look of a graphic module's picture, which are known before the module is opened. */
public record Dots(int width, int height, Polarity polarity) {
    static Dots of(GraphicModule module, Settings settings) {
        String rotation = settings.get(Setting.ROTATE.toString()).orElse("0");
        boolean upright = rotation.equals("90") || rotation.equals("270");
        boolean inverse = settings.get(Setting.INVERSE.toString()).orElse("").equals("true");
        boolean positive = (module.glass().polarity() == Polarity.POSITIVE) != inverse;
        return new Dots(
                upright ? module.height() : module.width(),
                upright ? module.width() : module.height(),
                positive ? Polarity.POSITIVE : Polarity.NEGATIVE);
    }

    /** Returns a new frame with a drawing on it. */
    public Framebuffer drawn(Widget drawing) {
        Framebuffer frame = new Framebuffer(width, height);
        Canvas.on(frame, polarity).draw(drawing);
        return frame;
    }
}
