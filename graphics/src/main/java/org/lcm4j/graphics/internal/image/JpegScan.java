package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over a JPEG's blocks, sequential or progressive (ITU-T T.81, annexes F and G). */
final class JpegScan {
    private static final int LAST = JpegChannel.BLOCK - 1;
    private static final int SIXTEEN_ZEROS = 0xf0;

    /** A channel of the scan with its codes, of which a progressive scan needs at most one. */
    record Part(
            JpegChannel channel,
            @Nullable JpegCode meanCode,
            @Nullable JpegCode detailCode) {}

    /** Which coefficients a scan holds, from which bit up, and whether it adds a bit to an earlier scan's. */
    record Band(int first, int last, int shift, boolean refines) {
        static final Band SEQUENTIAL = new Band(0, LAST, 0, false);
    }

    private final PictureInput in;
    private final JpegBits bits;
    private final List<Part> parts;
    private final Band band;
    private final int[] means;
    private int emptyBlocks;

    JpegScan(PictureInput in, JpegBits bits, List<Part> parts, Band band) {
        this.in = in;
        this.bits = bits;
        this.parts = parts;
        this.band = band;
        this.means = new int[parts.size()];
    }

    void read(JpegFrame frame, int restartInterval) throws IOException {
        boolean alone = parts.size() == 1;
        JpegChannel first = parts.get(0).channel;
        if (alone && first.kept <= band.first) {
            bits.skipScan();
            return;
        }
        int across = frame.across(alone ? first.blocksAcross : 1);
        int units = across * frame.down(alone ? first.blocksDown : 1);
        for (int unit = 0; unit < units; unit++) {
            if (restartInterval > 0 && unit > 0 && unit % restartInterval == 0) {
                restart(unit / restartInterval - 1);
            }
            if (alone) {
                readBlock(0, unit % across, unit / across);
            } else {
                readUnit(unit % across, unit / across);
            }
        }
    }

    private void restart(int number) throws IOException {
        if (bits.nextMarker() != JpegBits.FIRST_RESTART + number % 8) {
            throw bits.garbled();
        }
        Arrays.fill(means, 0);
        emptyBlocks = 0;
    }

    private void readUnit(int column, int row) throws IOException {
        for (int part = 0; part < parts.size(); part++) {
            JpegChannel channel = parts.get(part).channel;
            for (int y = 0; y < channel.blocksDown; y++) {
                for (int x = 0; x < channel.blocksAcross; x++) {
                    readBlock(part, column * channel.blocksAcross + x, row * channel.blocksDown + y);
                }
            }
        }
    }

    private void readBlock(int index, int column, int row) throws IOException {
        Part part = parts.get(index);
        int offset = part.channel.offsetOf(column, row);
        if (band.first == 0) {
            int mean = band.refines ? bits.unsigned(1) : nextMean(index);
            if (part.channel.kept > 0) {
                part.channel.coefficients[offset] |= (short) (mean << band.shift);
            }
        }
        if (band.last > 0 && band.refines) {
            refineDetail(required(part.detailCode), part.channel.coefficients, offset);
        } else if (band.last > 0) {
            readDetail(required(part.detailCode), part.channel, offset);
        }
    }

    private int nextMean(int index) throws IOException {
        int length = required(parts.get(index).meanCode).decode(bits);
        if (length > 15) {
            throw bits.garbled();
        }
        means[index] += bits.signed(length);
        return means[index];
    }

    private void readDetail(JpegCode code, JpegChannel channel, int offset) throws IOException {
        for (int k = Math.max(1, band.first); k <= band.last && emptyBlocks == 0; k++) {
            int symbol = code.decode(bits);
            if (!startsEmptyBlocks(symbol)) {
                k += symbol >> 4;
                int value = bits.signed(symbol & 15);
                if (k > band.last) {
                    throw bits.garbled();
                }
                if (k < channel.kept) {
                    channel.coefficients[offset + k] = (short) (value << band.shift);
                }
            }
        }
        emptyBlocks = Math.max(0, emptyBlocks - 1);
    }

    private void refineDetail(JpegCode code, short[] coefficients, int offset) throws IOException {
        int at = offset + band.first;
        int end = offset + band.last + 1;
        while (at < end && emptyBlocks == 0) {
            int symbol = code.decode(bits);
            if (!startsEmptyBlocks(symbol)) {
                int value = bits.signed(symbol & 15);
                at = refineUpToZero(coefficients, at, end, symbol >> 4);
                if (at == end || Math.abs(value) > 1) {
                    throw bits.garbled();
                }
                coefficients[at++] = (short) (value << band.shift);
            }
        }
        refineUpToZero(coefficients, at, end, JpegChannel.BLOCK);
        emptyBlocks = Math.max(0, emptyBlocks - 1);
    }

    /** Adds a bit to each coefficient that is not zero, and stops at the zero after so many others. */
    private int refineUpToZero(short[] coefficients, int start, int end, int zerosToPass) throws IOException {
        int zeros = 0;
        for (int at = start; at < end; at++) {
            int value = coefficients[at];
            if (value != 0) {
                coefficients[at] = (short) (value + Integer.signum(value) * (bits.unsigned(1) << band.shift));
            } else if (zeros++ == zerosToPass) {
                return at;
            }
        }
        return end;
    }

    private boolean startsEmptyBlocks(int symbol) throws IOException {
        if ((symbol & 15) != 0 || symbol == SIXTEEN_ZEROS) {
            return false;
        }
        emptyBlocks = (1 << (symbol >> 4)) + bits.unsigned(symbol >> 4);
        return true;
    }

    private JpegCode required(@Nullable JpegCode code) throws IOException {
        if (code == null) {
            throw in.damaged("a Huffman table is missing");
        }
        return code;
    }

    /** The coded bits of a JPEG's scans, and the markers between them. */
    static final class JpegBits {
        static final int FIRST_RESTART = 0xd0;

        // Webcams pad a scan by a few bytes. More than that is data which decoding went astray in.
        private static final int MAX_PADDING = 16;
        private static final int NONE = 0;

        private final PictureInput in;
        private long bits;
        private int count;
        private int marker = NONE;

        JpegBits(PictureInput in) {
            this.in = in;
        }

        /** Returns the next 16 bits without taking them, with zeros beyond the end of the scan. */
        int peek() throws IOException {
            if (count < 16) {
                while (count <= 48 && marker == NONE) {
                    load();
                }
            }
            return (int) (count >= 16 ? bits >>> (count - 16) : bits << (16 - count)) & 0xffff;
        }

        void drop(int length) throws IOException {
            count -= length;
            if (count < 0) {
                throw in.damaged("pixels are missing");
            }
        }

        int unsigned(int length) throws IOException {
            int value = peek() >> (16 - length);
            drop(length);
            return value;
        }

        int signed(int length) throws IOException {
            int value = unsigned(length);
            return length == 0 || value >> (length - 1) == 1 ? value : value + 1 - (1 << length);
        }

        /** Takes the marker that is due. */
        int nextMarker() throws IOException {
            int padding = 0;
            while (marker == NONE) {
                count = 0;
                load();
                if ((bits & 0xff) != 0 && ++padding > MAX_PADDING) {
                    throw garbled();
                }
            }
            int found = marker;
            marker = NONE;
            count = 0;
            return found;
        }

        /** Goes on to the marker that ends this scan. */
        void skipScan() throws IOException {
            while (marker == NONE || (marker & ~7) == FIRST_RESTART) {
                marker = NONE;
                count = 0;
                load();
            }
        }

        IOException garbled() {
            return in.damaged("its pixels cannot be unpacked");
        }

        private void load() throws IOException {
            int next = in.u8();
            if (next == 0xff) {
                do {
                    marker = in.u8();
                } while (marker == 0xff);
            }
            if (marker == NONE) {
                bits = bits << 8 | next;
                count += 8;
            }
        }
    }
}
