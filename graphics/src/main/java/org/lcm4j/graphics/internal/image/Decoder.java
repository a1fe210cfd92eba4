package org.lcm4j.graphics.internal.image;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;

/** The images of one file, in order. */
public interface Decoder extends Closeable {
    /** The most pixels in an image. */
    int MAX_PIXELS = 250_000_000;

    /** The greatest width or height of an image. */
    int MAX_SIDE = 65_535;

    /** Returns the next image, valid until the next call; null at the end. The first call never returns null. */
    @Nullable
    Raster next() throws IOException;

    /** Returns how long the latest image is to be shown. */
    default Duration delay() {
        return Duration.ZERO;
    }

    /** Returns what is left out of the file, if anything is. */
    default @Nullable String warning() {
        return null;
    }

    /** Reads to the end, to find any damage. */
    default void checkRest() throws IOException {
        Raster image;
        do {
            image = next();
        } while (image != null);
    }

    /** Lets go of what it has opened itself, and leaves its stream open. */
    @Override
    default void close() throws IOException {}

    /** A decoded image, which becomes tones only if they are needed. */
    interface Raster {
        Tones tones();

        /** Returns a bitmap of just this size as it is, and null for any other image. */
        default @Nullable Framebuffer dotsIfSized(int width, int height) {
            return null;
        }
    }
}
