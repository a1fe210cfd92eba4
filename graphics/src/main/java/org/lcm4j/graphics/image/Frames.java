package org.lcm4j.graphics.image;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.graphics.BitOrder;
import org.lcm4j.graphics.internal.image.Decoder;
import org.lcm4j.graphics.internal.image.Decoder.Raster;
import org.lcm4j.graphics.internal.image.Formats;
import org.lcm4j.graphics.internal.image.PictureTraits;
import org.lcm4j.graphics.internal.image.Tones;

/**
 * The frames of an animated GIF, once through, or of concatenated pictures, read as they come and in constant
 * memory. In PBM, 1 is a driven dot on any glass. Not thread-safe.
 */
public final class Frames implements Closeable {
    private final InputStream in;
    private final Decoder decoder;
    private @Nullable Raster first;
    private @Nullable PictureTraits traits;

    private Frames(InputStream in, Decoder decoder) {
        this.in = in;
        this.decoder = decoder;
    }

    private static Frames start(InputStream in, @Nullable Path file, @Nullable BitOrder order) throws IOException {
        Closeable opened = Objects.requireNonNull(in, "in");
        try {
            Frames frames = new Frames(in, Formats.open(in, file, order));
            opened = frames;
            frames.first = frames.decoder.next();
            return frames;
        } catch (IOException e) {
            opened.close();
            throw e;
        }
    }

    /**
     * Opens a file. A regular file is first checked to its end, so that no frame of a damaged one is ever shown; a pipe
     * or a device is treated as a stream.
     *
     * @throws IOException in one line, if the file is unreadable, of another format, damaged or past a limit
     */
    public static Frames open(Path file) throws IOException {
        return open(file, null);
    }

    /** Opens a file, with an order as {@link Picture#read(Path, BitOrder)} takes it. */
    public static Frames open(Path file, @Nullable BitOrder order) throws IOException {
        if (Files.isRegularFile(file)) {
            try (InputStream whole = UserFiles.open(file);
                    Decoder decoder = Formats.open(whole, file, order)) {
                decoder.checkRest();
            }
        }
        return start(UserFiles.open(file), file, order);
    }

    /**
     * Takes over a stream, and waits for its first frame.
     *
     * @throws IOException in one line, if that frame is missing or bad
     */
    public static Frames open(InputStream in) throws IOException {
        return open(in, null);
    }

    /** Takes over a stream, with an order as {@link Picture#read(Path, BitOrder)} takes it. */
    public static Frames open(InputStream in, @Nullable BitOrder order) throws IOException {
        return start(in, null, order);
    }

    /**
     * Returns the next frame as soon as it has come; empty at the end.
     *
     * @throws IOException in one line, if a stream is damaged or ends within a frame
     */
    public Optional<Frame> next(Rendering rendering) throws IOException {
        Objects.requireNonNull(rendering, "rendering");
        Raster image = first == null ? decoder.next() : first;
        first = null;
        return image == null ? Optional.empty() : Optional.of(new Frame(render(image, rendering), decoder.delay()));
    }

    /** Returns one line for the user if what was read so far has left something out, such as an animated PNG's frames. */
    public Optional<String> warning() {
        return Optional.ofNullable(decoder.warning());
    }

    private Framebuffer render(Raster image, Rendering rendering) {
        boolean asStored = rendering.subject != Subject.PHOTOGRAPH && !rendering.inverted;
        Framebuffer dots = asStored ? image.dotsIfSized(rendering.glass.width(), rendering.glass.height()) : null;
        if (dots != null) {
            return dots;
        }
        Tones tones = image.tones();
        traits = traits == null
                ? PictureTraits.of(tones)
                : PictureTraits.of(tones).following(traits);
        return new Renderer(tones, traits, rendering).render();
    }

    /** Closes the file or the stream. */
    @Override
    public void close() throws IOException {
        try (in) {
            decoder.close();
        }
    }
}
