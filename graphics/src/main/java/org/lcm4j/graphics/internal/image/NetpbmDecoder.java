package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.internal.image.Decoder.Raster;
import org.lcm4j.graphics.internal.image.PictureInput.Ascii;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/** PBM, PGM and PPM, plain or raw, and PAM, one image after another. None waits for a byte of the next. */
final class NetpbmDecoder implements Decoder {
    private static final int MAX_SAMPLE = 65_535;

    private final PictureInput in;
    private final Ascii text;
    private boolean lineEndsAreCrLf;

    private record Header(int kind, int width, int height, int channels, int max) {
        boolean isPlain() {
            return kind <= 3;
        }

        boolean isBitmap() {
            return kind == 1 || kind == 4;
        }
    }

    NetpbmDecoder(PictureInput in) {
        this.in = in;
        this.text = new Ascii(in);
    }

    @Override
    public @Nullable Raster next() throws IOException {
        skipBlanks();
        if (text.peek() == PictureInput.END) {
            return null;
        }
        Header header = readHeader();
        if (header.kind == 4 && header.width * header.height <= PackedBits.MAX_PIXELS) {
            return new PackedBits(header.width, header.height, in.bytes((header.width + 7) / 8 * header.height));
        }
        Reducer reducer = new Reducer(header.width, header.height);
        for (int y = 0; y < header.height; y++) {
            if (header.isBitmap()) {
                readBits(header, y, reducer);
            } else {
                readSamples(header, y, reducer);
            }
        }
        return reducer.finish(header.isBitmap() ? Origin.BITMAP : Origin.LOSSLESS, ExifOrientation.UPRIGHT);
    }

    private Header readHeader() throws IOException {
        take('P', 'P', "the next image or the end");
        int kind = take('1', '7', "the kind of image") - '0';
        lineEndsAreCrLf = false;
        Header header = kind == 7 ? readPamFields() : readFields(kind);
        in.checkSize(header.width, header.height, MAX_PIXELS);
        if (header.max < 1 || header.max > MAX_SAMPLE || header.channels < 1 || header.channels > 4) {
            throw in.damaged("it has " + header.channels + " channels with a maximum of " + header.max);
        }
        if (!header.isPlain()) {
            endRawHeader();
        }
        return header;
    }

    private Header readFields(int kind) throws IOException {
        int width = number();
        int height = number();
        return new Header(kind, width, height, kind % 3 == 0 ? 3 : 1, kind % 3 == 1 ? 1 : number());
    }

    private Header readPamFields() throws IOException {
        List<String> names = List.of("WIDTH", "HEIGHT", "DEPTH", "MAXVAL");
        int[] values = new int[names.size()];
        for (String name = pamWord(); !name.equals("ENDHDR"); name = pamWord()) {
            if (names.contains(name)) {
                values[names.indexOf(name)] = number();
            } else if (name.equals("TUPLTYPE") && pamWord().startsWith("CMYK")) {
                throw in.unsupported("a CMYK PAM");
            } else {
                text.skipLine();
            }
        }
        return new Header(7, values[0], values[1], values[2], values[3]);
    }

    private String pamWord() throws IOException {
        skipBlanks();
        String word = text.word();
        if (word.isEmpty()) {
            throw text.unexpected("a header field");
        }
        return word;
    }

    // One blank ends the header. After a CR, a byte of 10 is pixels unless the other lines end in CR LF too.
    private void endRawHeader() throws IOException {
        if (in.peek(0) == '#') {
            text.skipLine();
        }
        if (!Ascii.isBlank(in.peek(0))) {
            throw text.unexpected("the end of the header");
        }
        if (in.u8() == '\r' && lineEndsAreCrLf && in.peek(0) == '\n') {
            in.u8();
        }
    }

    private void readBits(Header header, int y, Reducer reducer) throws IOException {
        byte[] raw = in.bytes(header.isPlain() ? 0 : (header.width + 7) / 8);
        for (int x = 0; x < header.width; x++) {
            if (header.isPlain()) {
                skipBlanks();
            }
            reducer.add(x, y, Pixels.ofBit(header.isPlain() ? take('0', '1', "0 or 1") - '0' : bit(raw, x)));
        }
    }

    private static int bit(byte[] bits, int index) {
        return bits[index >> 3] >> (~index & 7) & 1;
    }

    private void readSamples(Header header, int y, Reducer reducer) throws IOException {
        int[] samples = new int[header.channels];
        int size = header.max > 255 ? 2 : 1;
        for (int x = 0; x < header.width; x++) {
            for (int channel = 0; channel < samples.length; channel++) {
                samples[channel] = header.isPlain() ? number() : in.bigEndian(size);
                if (samples[channel] > header.max) {
                    throw in.damaged("the value " + samples[channel] + " is above its maximum of " + header.max);
                }
            }
            reducer.add(x, y, Pixels.ofSamples(samples, header.max));
        }
    }

    private int number() throws IOException {
        skipBlanks();
        long value = Character.digit(take('0', '9', "a whole number"), 10);
        while (text.peek() >= '0' && text.peek() <= '9') {
            value = value * 10 + text.skip() - '0';
            if (value > Integer.MAX_VALUE) {
                throw in.damaged("a number is too large");
            }
        }
        return (int) value;
    }

    private int take(char first, char last, String wanted) throws IOException {
        if (text.peek() < first || text.peek() > last) {
            throw text.unexpected(wanted);
        }
        return text.take();
    }

    private void skipBlanks() throws IOException {
        for (int c = text.peek(); c == '#' || Ascii.isBlank(c); c = text.peek()) {
            if (c == '#') {
                text.skipLine();
            } else if (text.skip() == '\r') {
                lineEndsAreCrLf = in.peek(0) == '\n';
            }
        }
    }

    /** A small PBM image as it was stored, so that a frame of the display's own size needs no arithmetic. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or shared.
    private record PackedBits(int width, int height, byte[] rows) implements Raster {
        static final int MAX_PIXELS = 1 << 20;

        @Override
        public @Nullable Framebuffer dotsIfSized(int wantedWidth, int wantedHeight) {
            if (width != wantedWidth || height != wantedHeight) {
                return null;
            }
            Framebuffer dots = new Framebuffer(width, height);
            int stride = rows.length / height;
            for (int top = 0; top < height; top += Long.SIZE) {
                for (int x = 0; x < width; x++) {
                    long strip = 0;
                    for (int y = Math.min(height, top + Long.SIZE) - 1; y >= top; y--) {
                        strip = strip << 1 | (rows[y * stride + (x >> 3)] >> (~x & 7) & 1);
                    }
                    dots.setStrip(x, top, -1, strip);
                }
            }
            return dots;
        }

        @Override
        public Tones tones() {
            int stride = rows.length / height * 8;
            Reducer reducer = new Reducer(width, height).addAll((x, y) -> Pixels.ofBit(bit(rows, y * stride + x)));
            return reducer.finish(Origin.BITMAP, ExifOrientation.UPRIGHT);
        }
    }
}
