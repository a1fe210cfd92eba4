package org.lcm4j.graphics.image;

import com.google.zxing.qrcode.encoder.ByteMatrix;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.internal.image.Halftones;
import org.lcm4j.graphics.internal.image.LineArt;
import org.lcm4j.graphics.internal.image.PictureTraits;
import org.lcm4j.graphics.internal.image.Plane;
import org.lcm4j.graphics.internal.image.QrPainter;
import org.lcm4j.graphics.internal.image.QrPicture;
import org.lcm4j.graphics.internal.image.Resampler;
import org.lcm4j.graphics.internal.image.Tones;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/** Decides whether light or dark is driven, scales that, and places its dots. */
final class Renderer {
    private Renderer() {}

    static Framebuffer render(Tones tones, PictureTraits traits, Rendering how) {
        ByteMatrix code = codeToRedraw(tones, how);
        if (code != null) {
            Framebuffer frame = new Framebuffer(how.width, how.height);
            boolean positive = (how.polarity == Polarity.POSITIVE) != how.inverted;
            QrPainter.paint(code, Canvas.on(frame, positive ? Polarity.POSITIVE : Polarity.NEGATIVE));
            return frame;
        }
        boolean photograph = how.subject == Subject.AUTO ? traits.shaded() : how.subject == Subject.PHOTOGRAPH;
        Plane source = driven(tones, traits, photograph, how);
        Plane levels = scale(tones, source, how);
        Framebuffer dots = switch (how.dither) {
            case AUTO -> photograph ? Halftones.floydSteinberg(levels) : LineArt.trace(tones, source, levels);
            case THRESHOLD -> Halftones.threshold(levels);
            case FLOYD_STEINBERG -> Halftones.floydSteinberg(levels);
            case ATKINSON -> Halftones.atkinson(levels);
            case ORDERED -> Halftones.ordered(levels);
        };
        return centre(dots, how);
    }

    // A picture of the area's own size was laid out for it, and keeps every dot in its place.
    private static @Nullable ByteMatrix codeToRedraw(Tones tones, Rendering how) {
        boolean free = how.subject == Subject.AUTO && how.dither == Dither.AUTO && how.scaling == Scaling.FIT;
        if (!free || tones.origin() == Origin.BITMAP || (tones.width() == how.width && tones.height() == how.height)) {
            return null;
        }
        ByteMatrix code = new QrPicture(tones).alone();
        return code != null && QrPainter.minimumSize(code) <= Math.min(how.width, how.height) ? code : null;
    }

    private static Plane driven(Tones tones, PictureTraits traits, boolean photograph, Rendering how) {
        if (!photograph && traits.ground() == PictureTraits.Ground.CLEAR_AROUND_PALE) {
            return tones.lightOnClear();
        }
        if (how.polarity == Polarity.POSITIVE) {
            return tones.dark();
        }
        if (photograph || traits.ground() == PictureTraits.Ground.DARK) {
            return tones.light();
        }
        boolean code =
                how.subject == Subject.AUTO && tones.origin() != Origin.BITMAP && new QrPicture(tones).isAnywhere();
        return code ? tones.dark().negative() : tones.dark();
    }

    private static Plane scale(Tones tones, Plane source, Rendering how) {
        double across = (double) how.width / tones.width();
        double down = (double) how.height / tones.height();
        return switch (how.scaling) {
            case FIT -> {
                double zoom = Math.min(across, down);
                int width = (int) Math.max(1, Math.round(tones.width() * zoom));
                int height = (int) Math.max(1, Math.round(tones.height() * zoom));
                yield Resampler.scale(tones, source, tones.width(), tones.height(), width, height);
            }
            case FILL -> {
                double zoom = Math.max(across, down);
                yield Resampler.scale(tones, source, how.width / zoom, how.height / zoom, how.width, how.height);
            }
            case STRETCH -> Resampler.scale(tones, source, tones.width(), tones.height(), how.width, how.height);
        };
    }

    private static Framebuffer centre(Framebuffer dots, Rendering how) {
        Framebuffer frame = new Framebuffer(how.width, how.height);
        int left = (how.width - dots.width()) / 2;
        int top = (how.height - dots.height()) / 2;
        for (int y = 0; y < dots.height(); y++) {
            for (int x = 0; x < dots.width(); x++) {
                if (dots.get(x, y) != how.inverted) {
                    frame.set(left + x, top + y);
                }
            }
        }
        return frame;
    }
}
