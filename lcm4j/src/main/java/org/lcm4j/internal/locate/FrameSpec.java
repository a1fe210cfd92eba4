package org.lcm4j.internal.locate;

import org.lcm4j.Settings;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Widget;
import org.lcm4j.internal.settings.Setting;

/** The size and the look of a graphic module's picture, which are known before the module is opened. */
public record FrameSpec(int width, int height, Polarity polarity) {
    static FrameSpec of(GraphicModule module, Settings settings) {
        Rotation rotation = Setting.ROTATE.in(settings).orElse(Rotation.NONE);
        boolean turned = rotation == Rotation.CLOCKWISE_90 || rotation == Rotation.CLOCKWISE_270;
        boolean inverse = Setting.INVERSE.in(settings).orElse(false);
        boolean positive = (module.glass().polarity() == Polarity.POSITIVE) != inverse;
        return new FrameSpec(
                turned ? module.height() : module.width(),
                turned ? module.width() : module.height(),
                positive ? Polarity.POSITIVE : Polarity.NEGATIVE);
    }

    /** Returns a new frame with a drawing on it. */
    public Framebuffer drawn(Widget drawing) {
        Framebuffer frame = new Framebuffer(width, height);
        Canvas.on(frame, polarity).draw(drawing);
        return frame;
    }
}
