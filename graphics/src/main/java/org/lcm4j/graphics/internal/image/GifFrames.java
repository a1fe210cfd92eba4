package org.lcm4j.graphics.internal.image;

import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.image.Decoder.Raster;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/** The frames of a GIF, each painted over what the one before left behind, as a browser does and ImageIO does not. */
final class GifFrames {
    // Frames build on each other, so a GIF is held at its full size, and several times over.
    private static final int MAX_SCREEN_PIXELS = 16_000_000;
    private static final int MAX_FRAMES = 100_000;
    private static final int TRAILER = 0x3b;

    /** A part of the screen. */
    private record GifArea(int left, int top, int width, int height) {}

    private final PictureInput in;
    private final ImageReader reader;
    private final ImageInputStream stream;
    private final int width;
    private final int height;
    private @Nullable GifScreen screen;
    private @Nullable GifArea disposed;
    private byte[] underneath = {};
    private int frames;
    private int hundredths;

    /** Takes a reader, and the stream that lies under its input. */
    GifFrames(PictureInput in, ImageReader reader, ImageInputStream stream) throws IOException {
        this.in = in;
        this.reader = reader;
        this.stream = stream;
        IIOMetadataNode header = tree(reader.getStreamMetadata());
        width = number(header, "LogicalScreenDescriptor", "logicalScreenWidth");
        height = number(header, "LogicalScreenDescriptor", "logicalScreenHeight");
        in.checkSize(Math.max(1, width), Math.max(1, height), MAX_SCREEN_PIXELS);
    }

    /** Returns null after the last frame. */
    @Nullable
    Raster next() throws IOException {
        long endOfLast = stream.getStreamPosition();
        IIOMetadataNode frame;
        try {
            frame = tree(reader.getImageMetadata(frames));
        } catch (IndexOutOfBoundsException end) {
            checkTrailer();
            return null;
        }
        stream.flushBefore(endOfLast);
        if (frames == MAX_FRAMES) {
            throw in.problem("has more than " + MAX_FRAMES + " frames; shorten it");
        }
        GifArea area = new GifArea(
                number(frame, "ImageDescriptor", "imageLeftPosition"),
                number(frame, "ImageDescriptor", "imageTopPosition"),
                reader.getWidth(frames),
                reader.getHeight(frames));
        in.checkSize(area.width, area.height, MAX_SCREEN_PIXELS);
        hundredths = number(frame, "GraphicControlExtension", "delayTime");
        GifScreen target = prepareScreen(area, field(frame, "GraphicControlExtension", "disposalMethod"));
        target.paint(target.clip(area), StillReader.pixels(reader.read(frames++)));
        return target;
    }

    // Browsers show a frame that asks for under 20 ms for 100 ms, and GIFs are made to look right in them.
    Duration delay() {
        return Duration.ofMillis(hundredths < 2 ? 100 : hundredths * 10L);
    }

    // The reader ends alike at the trailer and where the file was cut.
    private void checkTrailer() throws IOException {
        stream.seek(stream.getStreamPosition() - 1);
        if (stream.read() != TRAILER) {
            throw new EOFException();
        }
        if (frames == 0) {
            throw in.damaged("it has no frames");
        }
    }

    private GifScreen prepareScreen(GifArea area, String disposal) throws IOException {
        if (screen == null) {
            // Some writers leave the screen smaller than the first frame.
            int fullWidth = Math.max(width, area.left() + area.width());
            int fullHeight = Math.max(height, area.top() + area.height());
            in.checkSize(fullWidth, fullHeight, MAX_SCREEN_PIXELS);
            screen = new GifScreen(fullWidth, fullHeight, new byte[fullWidth * fullHeight]);
        }
        if (disposed != null) {
            screen.restore(disposed, underneath);
        }
        // Let go before allocating: two of these and the screen would not fit a small heap.
        underneath = new byte[0];
        disposed = disposal.startsWith("restoreTo") ? screen.clip(area) : null;
        if (disposed != null && disposal.equals("restoreToPrevious")) {
            underneath = screen.save(disposed);
        }
        return screen;
    }

    private static IIOMetadataNode tree(IIOMetadata metadata) {
        return (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    }

    private static String field(IIOMetadataNode tree, String block, String name) {
        return ((IIOMetadataNode) tree.getElementsByTagName(block).item(0)).getAttribute(name);
    }

    private static int number(IIOMetadataNode tree, String block, String name) {
        return Integer.parseInt(field(tree, block, name));
    }

    /** What a GIF has painted so far, in one byte a pixel: 0 is transparent, so black is kept as 1. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or shared.
    private record GifScreen(int width, int height, byte[] greys) implements Raster {
        void paint(GifArea area, IntBinaryOperator pixelAt) {
            for (int y = 0; y < area.height; y++) {
                for (int x = 0; x < area.width; x++) {
                    int pixel = pixelAt.applyAsInt(x, y);
                    if (pixel != Pixels.CLEAR) {
                        greys[(area.top + y) * width + area.left + x] = (byte) Math.max(1, pixel & 0xff);
                    }
                }
            }
        }

        GifArea clip(GifArea area) {
            int left = Math.min(area.left, width);
            int top = Math.min(area.top, height);
            return new GifArea(left, top, Math.min(area.width, width - left), Math.min(area.height, height - top));
        }

        byte[] save(GifArea area) {
            byte[] saved = new byte[area.width * area.height];
            for (int y = 0; y < area.height; y++) {
                System.arraycopy(greys, (area.top + y) * width + area.left, saved, y * area.width, area.width);
            }
            return saved;
        }

        /** Puts back what was saved, or if nothing was, makes the area transparent. */
        void restore(GifArea area, byte[] saved) {
            for (int y = 0; y < area.height; y++) {
                int start = (area.top + y) * width + area.left;
                if (saved.length == 0) {
                    Arrays.fill(greys, start, start + area.width, (byte) 0);
                } else {
                    System.arraycopy(saved, y * area.width, greys, start, area.width);
                }
            }
        }

        @Override
        public Tones tones() {
            Reducer reducer = new Reducer(width, height).addAll((x, y) -> {
                int grey = greys[y * width + x] & 0xff;
                return grey == 0 ? Pixels.CLEAR : Pixels.opaque(grey == 1 ? 0 : grey);
            });
            return reducer.finish(Origin.LOSSLESS, ExifOrientation.UPRIGHT);
        }
    }
}
