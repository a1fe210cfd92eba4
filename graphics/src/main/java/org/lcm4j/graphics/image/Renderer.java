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

    private final Tones tones;
    private final PictureTraits traits;
    private final Rendering how;
    private final boolean photograph;
    private final int width;
    private final int height;

    Renderer(Tones tones, PictureTraits traits, Rendering how) {
        this.tones = tones;
        this.traits = traits;
        this.how = how;
        this.photograph = how.subject == Subject.AUTO ? traits.shaded() : how.subject == Subject.PHOTOGRAPH;
        this.width = how.glass.width();
        this.height = how.glass.height();
    }

    Framebuffer render() {
        ByteMatrix code = codeToRedraw();
        if (code != null) {
            Framebuffer frame = new Framebuffer(width, height);
            boolean positive = (how.glass.polarity() == Polarity.POSITIVE) != how.inverted;
            QrPicture.paint(code, Canvas.on(frame, positive ? Polarity.POSITIVE : Polarity.NEGATIVE));
            return frame;
        }
        Plane source = driven();
        Plane levels = scale(source);
        Framebuffer dots = switch (how.dither) {
            case AUTO -> photograph ? Halftones.floydSteinberg(levels) : LineArt.trace(tones, source, levels);
            case THRESHOLD -> Halftones.threshold(levels);
            case FLOYD_STEINBERG -> Halftones.floydSteinberg(levels);
            case ATKINSON -> Halftones.atkinson(levels);
            case ORDERED -> Halftones.ordered(levels);
        };
        return centre(dots);
    }

    // A picture of the area's own size was laid out for it, and keeps every dot in its place.
    private @Nullable ByteMatrix codeToRedraw() {
        boolean free = how.subject == Subject.AUTO && how.dither == Dither.AUTO && how.scaling == Scaling.FIT;
        if (!free || tones.origin() == Origin.BITMAP || (tones.width() == width && tones.height() == height)) {
            return null;
        }
        ByteMatrix code = new QrPicture(tones).alone();
        return code != null && QrPicture.minimumSize(code) <= Math.min(width, height) ? code : null;
    }

    private Plane driven() {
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

    private Plane scale(Plane source) {
        if (how.scaling == null || (how.scaling == Scaling.FIT && isPixelArtThatFits())) {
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
    private boolean isPixelArtThatFits() {
        return tones.width() <= width + width / OVERHANG_SHARE
                && tones.height() <= height + height / OVERHANG_SHARE
                && tones.origin() != Origin.LOSSY
                && how.subject != Subject.PHOTOGRAPH
                && traits.levels() <= (photograph ? 2 : MOST_PIXEL_ART_TONES);
    }

    private Framebuffer centre(Framebuffer dots) {
        Framebuffer frame = new Framebuffer(width, height);
        int left = (width - dots.width()) / 2;
        int top = (height - dots.height()) / 2;
        Canvas canvas =
                Canvas.on(frame).region(left, top, dots.width(), dots.height()).bitmap(0, 0, dots);
        if (how.inverted) {
            canvas.invert();
        }
        return frame;
    }
}
