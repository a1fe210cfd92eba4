package org.lcm4j.graphics.image;

import com.google.zxing.qrcode.encoder.ByteMatrix;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.internal.image.Halftones;
import org.lcm4j.graphics.internal.image.Halftones.LineArt;
import org.lcm4j.graphics.internal.image.PictureTraits;
import org.lcm4j.graphics.internal.image.QrPicture;
import org.lcm4j.graphics.internal.image.Resampler;
import org.lcm4j.graphics.internal.image.Tones;
import org.lcm4j.graphics.internal.image.Tones.Origin;
import org.lcm4j.graphics.internal.image.Tones.Plane;

/** Decides whether light or dark is driven, scales that, and places its dots. */
final class Renderer {
    private static final int MOST_PIXEL_ART_TONES = 16;

    // Pixel art may lose a sixteenth of a side, as 132x65 does on 128x64, and still be shown dot for dot.
    private static final int OVERHANG_SHARE = 16;

    private Renderer() {}

    static Framebuffer render(Tones tones, PictureTraits traits, Rendering how) {
        ByteMatrix code = codeToRedraw(tones, how);
        if (code != null) {
            Framebuffer frame = new Framebuffer(how.glass.width(), how.glass.height());
            boolean positive = (how.glass.polarity() == Polarity.POSITIVE) != how.inverted;
            QrPicture.paint(code, Canvas.on(frame, positive ? Polarity.POSITIVE : Polarity.NEGATIVE));
            return frame;
        }
        boolean photograph = how.subject == Subject.AUTO ? traits.shaded() : how.subject == Subject.PHOTOGRAPH;
        Plane source = driven(tones, traits, photograph, how);
        Plane levels = scale(tones, source, traits.levels(), photograph, how);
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
        if (!free
                || tones.origin() == Origin.BITMAP
                || (tones.width() == how.glass.width() && tones.height() == how.glass.height())) {
            return null;
        }
        ByteMatrix code = new QrPicture(tones).alone();
        return code != null && QrPicture.minimumSize(code) <= Math.min(how.glass.width(), how.glass.height())
                ? code
                : null;
    }

    private static Plane driven(Tones tones, PictureTraits traits, boolean photograph, Rendering how) {
        if (!photograph && traits.ground() == PictureTraits.Ground.CLEAR_AROUND_PALE) {
            return tones.lightOnClear();
        }
        if (how.glass.polarity() == Polarity.POSITIVE) {
            return tones.dark();
        }
        if (photograph || traits.ground() == PictureTraits.Ground.OPAQUE) {
            return tones.light();
        }
        boolean code =
                how.subject == Subject.AUTO && tones.origin() != Origin.BITMAP && new QrPicture(tones).isAnywhere();
        return code ? tones.dark().negative() : tones.dark();
    }

    private static Plane scale(Tones tones, Plane source, int levels, boolean photograph, Rendering how) {
        int width = how.glass.width();
        int height = how.glass.height();
        if (how.scaling == null || (how.scaling == Scaling.FIT && isPixelArtThatFits(tones, levels, photograph, how))) {
            int zoom = how.scaling == null ? 1 : Math.max(1, Math.min(width / tones.width(), height / tones.height()));
            // As much is cropped from each side, so that no pixel straddles two dots.
            int across = Math.min(tones.width(), width + ((tones.width() - width) & 1));
            int down = Math.min(tones.height(), height + ((tones.height() - height) & 1));
            return Resampler.scale(tones, source, across, down, across * zoom, down * zoom);
        }
        if (how.scaling == Scaling.STRETCH) {
            return Resampler.scale(tones, source, tones.width(), tones.height(), width, height);
        }
        boolean madeForGlass = tones.width() == width && tones.height() == height;
        double aspect = photograph && !madeForGlass ? how.glass.dotAspect() : 1;
        double across = (double) width / tones.width();
        double down = height * aspect / tones.height();
        if (how.scaling == Scaling.FILL) {
            double zoom = Math.max(across, down);
            return Resampler.scale(tones, source, width / zoom, height * aspect / zoom, width, height);
        }
        double zoom = Math.min(across, down);
        int fittedWidth = (int) Math.max(1, Math.round(tones.width() * zoom));
        int fittedHeight = (int) Math.max(1, Math.round(tones.height() * zoom / aspect));
        return Resampler.scale(tones, source, tones.width(), tones.height(), fittedWidth, fittedHeight);
    }

    // Two tones are dots that someone has placed, even where they are a dithered photograph.
    private static boolean isPixelArtThatFits(Tones tones, int levels, boolean photograph, Rendering how) {
        return tones.width() <= how.glass.width() + how.glass.width() / OVERHANG_SHARE
                && tones.height() <= how.glass.height() + how.glass.height() / OVERHANG_SHARE
                && tones.origin() != Origin.LOSSY
                && how.subject != Subject.PHOTOGRAPH
                && levels <= (photograph ? 2 : MOST_PIXEL_ART_TONES);
    }

    private static Framebuffer centre(Framebuffer dots, Rendering how) {
        Framebuffer frame = new Framebuffer(how.glass.width(), how.glass.height());
        int left = (frame.width() - dots.width()) / 2;
        int top = (frame.height() - dots.height()) / 2;
        Canvas canvas =
                Canvas.on(frame).region(left, top, dots.width(), dots.height()).bitmap(0, 0, dots);
        if (how.inverted) {
            canvas.invert();
        }
        return frame;
    }
}
