package org.lcm4j.graphics.internal.image;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import com.twelvemonkeys.imageio.stream.SubImageInputStream;
import com.twelvemonkeys.imageio.util.IIOUtil;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.image.PictureInput.Refusal;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/** The pictures of any format that ImageIO knows, one after another, as {@code cat} joins them. */
final class ImageIoDecoder implements Decoder {
    // The JDK's reader holds all of such a picture outside the heap, in 3 to 8 bytes a pixel.
    private static final int MAX_PROGRESSIVE_PIXELS = 25_000_000;
    // A lossless one is held whole, at 4 bytes a pixel, however few are asked for.
    private static final int MAX_WEBP_PIXELS = 16_000_000;

    // ImageIO reads a file unbuffered, so only a large one is worth reading in place.
    private static final int MAX_CACHED_FILE = 4 << 20;

    private final PictureInput in;
    private final ImageInputStream stream;
    private @Nullable ImageReader reader;
    private @Nullable GifFrames gif;
    private String complaint = "";
    private boolean ended;
    private boolean attachmentsFollow;

    ImageIoDecoder(PictureInput in, @Nullable Path file) throws IOException {
        this.in = in;
        boolean inPlace = file != null
                && file.getFileSystem().equals(FileSystems.getDefault())
                && Files.isRegularFile(file)
                && Files.size(file) > MAX_CACHED_FILE;
        stream = file != null && inPlace ? new FileImageInputStream(file.toFile()) : new PipeCache(in);
    }

    static boolean knows(byte[] head) throws IOException {
        return readerFor(new ByteArrayImageInputStream(head)) != null;
    }

    private static @Nullable ImageReader readerFor(ImageInputStream picture) throws IOException {
        for (Iterator<ImageReader> readers = ImageIO.getImageReaders(picture); readers.hasNext(); ) {
            ImageReader next = readers.next();
            boolean fit = switch (formatOf(next)) {
                // It has no signature, so its reader takes on anything that starts with two zeros.
                case "WBMP" -> false;
                case "BMP" -> isJdks(next) || !hasPhotoshopsHeader(picture);
                default -> true;
            };
            if (fit) {
                return next;
            }
        }
        return null;
    }

    // TwelveMonkeys' reader drops the alpha of a BMP whose header has 56 bytes.
    private static boolean hasPhotoshopsHeader(ImageInputStream bmp) throws IOException {
        bmp.seek(14);
        int size = bmp.read();
        bmp.seek(0);
        return size == 56;
    }

    private static boolean isJdks(ImageReader reader) {
        return reader.getClass().getModule().equals(ImageIO.class.getModule());
    }

    private static String formatOf(ImageReader reader) {
        String name = reader.getOriginatingProvider().getFormatNames()[0].toUpperCase(Locale.ROOT);
        return switch (name) {
            case "TIF" -> "TIFF";
            case "WEBP" -> "WebP";
            default -> name;
        };
    }

    @Override
    public @Nullable Raster next() throws IOException {
        try {
            Raster frame = gif == null ? null : gif.next();
            Raster image = frame == null ? nextPicture() : frame;
            if (!complaint.isEmpty()) {
                throw new IIOException(complaint);
            }
            return image;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw explain(e);
        }
    }

    private @Nullable Raster nextPicture() throws IOException {
        gif = null;
        if (ended || !skipPadding()) {
            return null;
        }
        long start = stream.getStreamPosition();
        stream.flushBefore(start);
        ImageInputStream picture = new SubImageInputStream(stream, Long.MAX_VALUE - start);
        ImageReader next = attachmentsFollow ? null : readerFor(picture);
        if (next == null && reader == null) {
            throw new EOFException();
        } else if (next == null) {
            in.leaveOut("has more after its picture, which is not shown; give each picture by itself");
            return null;
        }
        disposeOfReader();
        reader = next;
        String format = formatOf(next);
        in.as(format);
        next.setInput(picture, false, true);
        next.addIIOReadWarningListener((source, warning) -> noteDamage(warning));
        if (format.equals("GIF")) {
            gif = new GifFrames(in, next, stream);
            return gif.next();
        }
        return readStill(next, format, start);
    }

    // Webcams fill a frame up with zeros, and scripts end one with a line end.
    private boolean skipPadding() throws IOException {
        int next = stream.read();
        while (reader != null && next >= 0 && next <= ' ') {
            next = stream.read();
        }
        if (next >= 0) {
            stream.seek(stream.getStreamPosition() - 1);
        }
        return next >= 0;
    }

    private Tones readStill(ImageReader still, String format, long start) throws IOException {
        int width = still.getWidth(0);
        int height = still.getHeight(0);
        in.checkSize(width, height, format.equals("WebP") ? MAX_WEBP_PIXELS : MAX_PIXELS);
        long afterHeader = stream.getStreamPosition();
        stream.seek(start);
        ImageFile file = new ImageFile(new SubImageInputStream(stream, Long.MAX_VALUE - start), format);
        stream.seek(afterHeader);
        if (file.progressive) {
            in.as("progressive JPEG").checkSize(width, height, MAX_PROGRESSIVE_PIXELS);
        }
        if (format.equals("WebP")) {
            stream.seek(start);
            still.setInput(fenced(IIOUtil.createStreamAdapter(stream, file.length)), false, true);
        }
        boolean byRows = format.equals("PNG") || format.equals("JPEG");
        Reducer pixels = byRows && isJdks(still) ? StillReader.averaged(still, file) : StillReader.subsampled(still);
        if (file.animated) {
            in.leaveOut(
                    "is an animated PNG, of which only the first frame is shown; convert it with: ffmpeg -i FILE animation.gif");
        } else if (!byRows && hasSecondPicture(still)) {
            in.leaveOut(
                    "has several frames, of which only the first is shown; convert it with: convert FILE animation.gif");
        }
        ended = file.length == ImageFile.NO_END;
        attachmentsFollow = file.hasAttachments;
        stream.seek(Math.max(stream.getStreamPosition(), start + file.length));
        return pixels.finish(file.lossy ? Origin.LOSSY : Origin.LOSSLESS, file.orientation);
    }

    // The WebP reader looks a few bytes ahead. At a mere end it goes on, which in a damaged file takes many minutes.
    @SuppressWarnings("InputStreamSlowMultibyteRead") // The fence has only 16 bytes.
    private ImageInputStream fenced(InputStream webP) {
        InputStream fence = new InputStream() {
            private int spare = 2 * Long.BYTES;

            @Override
            public int read() throws IOException {
                if (--spare < 0) {
                    throw in.damaged("pixels are missing");
                }
                return 0;
            }
        };
        return new MemoryCacheImageInputStream(new SequenceInputStream(webP, fence));
    }

    // Counting them all would never end in a file whose list of pictures is a loop.
    private static boolean hasSecondPicture(ImageReader still) {
        try {
            return still.getWidth(1) > 0;
        } catch (IOException | IndexOutOfBoundsException none) {
            return false;
        }
    }

    // The JPEG and GIF readers only warn of pixels that they lack. Webcams leave spare bytes in sound frames.
    private void noteDamage(String warning) {
        if (warning.matches("(Truncated File|Corrupt JPEG data: \\D|Out-of-sequence).*")) {
            complaint = complaint.startsWith("Truncated") ? complaint : warning;
        }
    }

    private IOException explain(Throwable failure) {
        String symptom = "its pixels cannot be unpacked";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal;
            } else if (cause instanceof OutOfMemoryError) {
                return in.problem("needs more memory than Java has left; scale it down");
            } else if (cause instanceof EOFException || complaint.startsWith("Truncated")) {
                return in.truncated();
            } else if (cause instanceof IIOException || cause instanceof IllegalArgumentException) {
                symptom = String.valueOf(cause.getMessage());
            }
        }
        return in.unreadable(symptom);
    }

    @Override
    public Duration delay() {
        return gif == null ? Duration.ZERO : gif.delay();
    }

    @Override
    public @Nullable String warning() {
        return in.warning();
    }

    @Override
    public void close() throws IOException {
        disposeOfReader();
        stream.close();
    }

    private void disposeOfReader() {
        if (reader != null) {
            reader.dispose();
        }
    }
}
