package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/** A PNG of any colour type and depth, interlaced or not, two rows at a time. */
final class PngReader {
    private static final int HEADER_SIZE = 13;
    private static final int MAX_EXIF = 65_536;
    private static final int PALETTE = 3;

    private record Pass(int left, int top, int across, int down) {}

    private static final List<Pass> WHOLE = List.of(new Pass(0, 0, 1, 1));
    private static final List<Pass> ADAM7 = List.of(
            new Pass(0, 0, 8, 8),
            new Pass(4, 0, 8, 8),
            new Pass(0, 4, 4, 8),
            new Pass(2, 0, 4, 4),
            new Pass(0, 2, 2, 4),
            new Pass(1, 0, 2, 2),
            new Pass(0, 1, 1, 2));

    private final PictureInput in;
    private final PngChunks chunks;
    private final int width;
    private final int height;
    private final int depth;
    private final int colourType;
    private final int channels;
    private final List<Pass> passes;
    private byte[] palette = {};
    private byte[] transparency = {};
    private ExifOrientation orientation = ExifOrientation.UPRIGHT;

    PngReader(PictureInput in) throws IOException {
        this.in = in;
        chunks = new PngChunks(in);
        if (chunks.type().equals("CgBI")) {
            throw in.unsupported("a PNG in the form that iOS apps use");
        }
        ByteBuffer header = ByteBuffer.wrap(chunks.read(HEADER_SIZE));
        if (!chunks.type().equals("IHDR") || header.limit() < HEADER_SIZE) {
            throw in.damaged("it has no header");
        }
        width = header.getInt(0);
        height = header.getInt(4);
        in.checkSize(width, height, Decoder.MAX_PIXELS);
        depth = header.get(8);
        colourType = header.get(9);
        passes = header.get(12) == 0 ? WHOLE : ADAM7;
        channels = switch (colourType) {
            case 0, PALETTE -> 1;
            case 4 -> 2;
            case 2 -> 3;
            case 6 -> 4;
            default -> throw in.damaged("its colour type is unknown");
        };
        if (Integer.bitCount(depth) != 1 || depth > (colourType == PALETTE ? 8 : 16)) {
            throw in.damaged("its bit depth is unknown");
        }
        chunks.next();
    }

    Tones read() throws IOException {
        readChunksUpTo("IDAT");
        Reducer reducer = new Reducer(width, height);
        Inflater inflater = new Inflater();
        try {
            for (Pass pass : passes) {
                readPass(pass, inflater, reducer);
            }
        } finally {
            inflater.end();
        }
        readChunksUpTo("IEND");
        in.skip(4);
        return reducer.finish(Origin.LOSSLESS, orientation);
    }

    private void readChunksUpTo(String last) throws IOException {
        while (!chunks.type().equals(last)) {
            switch (chunks.type()) {
                case "PLTE" -> palette = chunks.read(3 * 256);
                case "tRNS" -> transparency = chunks.read(256);
                case "eXIf" -> orientation = ExifOrientation.ofExif(chunks.read(MAX_EXIF), 0);
                case "acTL" -> in.leaveOut("an animated PNG", "ffmpeg -i FILE animation.gif");
                case "IEND" -> throw in.damaged("it has no pixels");
                default -> {
                    if (Character.isLowerCase(chunks.type().charAt(0))) {
                        chunks.ignore();
                        continue;
                    }
                }
            }
            chunks.next();
        }
    }

    private void readPass(Pass pass, Inflater inflater, Reducer reducer) throws IOException {
        int[] pixels = new int[Reducer.ceilDiv(width - pass.left, pass.across)];
        byte[] filter = new byte[1];
        byte[] above = new byte[Reducer.ceilDiv(pixels.length * channels * depth, 8)];
        byte[] row = new byte[above.length];
        for (int y = pass.top; y < height && pixels.length > 0; y += pass.down) {
            inflate(inflater, filter);
            inflate(inflater, row);
            unfilter(filter[0], row, above);
            if (colourType == PALETTE) {
                lookUp(row, pixels);
            } else {
                convert(row, pixels);
            }
            reducer.add(y, pass.left, pass.across, pixels);
            System.arraycopy(row, 0, above, 0, row.length);
        }
    }

    private void inflate(Inflater inflater, byte[] bytes) throws IOException {
        try {
            int done = inflater.inflate(bytes);
            while (done < bytes.length) {
                if (inflater.finished()
                        || inflater.needsDictionary()
                        || !chunks.type().equals("IDAT")) {
                    throw in.damaged("pixels are missing");
                }
                if (inflater.needsInput()) {
                    inflater.setInput(chunks.read(PictureInput.MAX_LOOKAHEAD));
                }
                if (inflater.needsInput()) {
                    chunks.next();
                }
                done += inflater.inflate(bytes, done, bytes.length - done);
            }
        } catch (DataFormatException e) {
            throw in.damaged("its pixels cannot be unpacked");
        }
    }

    private void unfilter(int filter, byte[] row, byte[] above) throws IOException {
        int step = Reducer.ceilDiv(channels * depth, 8);
        for (int i = 0; i < row.length && filter != 0; i++) {
            int left = i < step ? 0 : row[i - step] & 0xff;
            int up = above[i] & 0xff;
            int predicted = switch (filter) {
                case 1 -> left;
                case 2 -> up;
                case 3 -> (left + up) / 2;
                case 4 -> paeth(left, up, i < step ? 0 : above[i - step] & 0xff);
                default -> throw in.damaged("a row's filter is unknown");
            };
            row[i] = (byte) (row[i] + predicted);
        }
    }

    private static int paeth(int left, int up, int corner) {
        int toLeft = Math.abs(up - corner);
        int toUp = Math.abs(left - corner);
        int toCorner = Math.abs(left + up - 2 * corner);
        if (toLeft <= toUp && toLeft <= toCorner) {
            return left;
        }
        return toUp <= toCorner ? up : corner;
    }

    private void lookUp(byte[] row, int[] pixels) throws IOException {
        for (int x = 0; x < pixels.length; x++) {
            int index = Pixels.sample(row, x, depth);
            int at = 3 * index;
            if (at + 3 > palette.length) {
                throw in.damaged("a colour is not in its palette");
            }
            int grey = Pixels.luma(palette[at] & 0xff, palette[at + 1] & 0xff, palette[at + 2] & 0xff);
            pixels[x] = Pixels.of(grey, index < transparency.length ? transparency[index] & 0xff : 255);
        }
    }

    private void convert(byte[] row, int[] pixels) {
        int[] samples = new int[channels];
        boolean hasColourKey = transparency.length == 2 * channels;
        for (int x = 0; x < pixels.length; x++) {
            boolean keyed = hasColourKey;
            for (int channel = 0; channel < channels; channel++) {
                samples[channel] = Pixels.sample(row, x * channels + channel, depth);
                keyed = keyed && samples[channel] == Pixels.sample(transparency, channel, 16);
            }
            pixels[x] = keyed ? Pixels.CLEAR : Pixels.ofSamples(samples, (1 << depth) - 1);
        }
    }

    /** Steps through a PNG's chunks, and verifies the checksum of each one that is read. */
    private static final class PngChunks {
        private final PictureInput in;
        private final CRC32 checksum = new CRC32();
        private String type = "";
        private int left;

        PngChunks(PictureInput in) throws IOException {
            this.in = in;
            in.skip(4);
            if (in.bigEndian(4) != 0x0d0a1a0a) {
                throw in.damaged("its line ends were converted as if it were text");
            }
            begin();
        }

        String type() {
            return type;
        }

        /** Returns up to {@code max} more bytes of this chunk; none at its end. */
        byte[] read(int max) throws IOException {
            byte[] bytes = in.bytes(Math.min(max, left));
            checksum.update(bytes);
            left -= bytes.length;
            return bytes;
        }

        /** Verifies this chunk and goes on to the next. */
        void next() throws IOException {
            while (left > 0) {
                read(PictureInput.MAX_LOOKAHEAD);
            }
            if (in.bigEndian(4) != (int) checksum.getValue()) {
                throw in.damaged("a checksum is wrong");
            }
            begin();
        }

        /** Goes on to the next chunk; damage in this one does no harm. */
        void ignore() throws IOException {
            in.skip(left);
            in.skip(4);
            begin();
        }

        private void begin() throws IOException {
            left = in.bigEndian(4);
            byte[] name = in.bytes(4);
            type = new String(name, StandardCharsets.ISO_8859_1);
            checksum.reset();
            checksum.update(name);
            for (byte letter : name) {
                if (left < 0 || !Character.isLetter(letter)) {
                    throw in.damaged("a chunk is malformed");
                }
            }
        }
    }
}
