package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.image.JpegFrame.Colours;
import org.lcm4j.graphics.internal.image.JpegScan.Band;
import org.lcm4j.graphics.internal.image.JpegScan.JpegBits;
import org.lcm4j.graphics.internal.image.JpegScan.Part;

/**
 * The segments of a baseline or progressive JPEG. The JDK's reader would hold every coefficient of a progressive
 * photograph, some 150 MB outside the heap at 48 megapixels, and it needs {@code java.desktop}.
 */
final class JpegReader {
    private static final int BASELINE = 0xc0;
    private static final int EXTENDED = 0xc1;
    private static final int PROGRESSIVE = 0xc2;
    private static final int HUFFMAN_TABLES = 0xc4;
    private static final int END_OF_IMAGE = 0xd9;
    private static final int SCAN = 0xda;
    private static final int QUANTISERS = 0xdb;
    private static final int RESTART_INTERVAL = 0xdd;
    private static final int JFIF = 0xe0;
    private static final int EXIF = 0xe1;
    private static final int ADOBE = 0xee;
    private static final int MAX_SCANS = 256;
    private static final int UNSTATED = -1;

    private final PictureInput in;
    private final JpegBits bits;
    private final Map<Integer, JpegCode> codes = new HashMap<>();
    private final Map<Integer, int[]> quantisers = new HashMap<>();
    private @Nullable JpegFrame frame;
    private ExifOrientation orientation = ExifOrientation.UPRIGHT;
    private boolean progressive;
    private boolean jfif;
    private int adobeTransform = UNSTATED;
    private int restartInterval;
    private int scans;

    JpegReader(PictureInput in) {
        this.in = in;
        this.bits = new JpegBits(in);
    }

    Tones read() throws IOException {
        in.skip(2);
        for (int marker = bits.nextMarker(); marker != END_OF_IMAGE; marker = bits.nextMarker()) {
            if ((marker & ~7) != JpegBits.FIRST_RESTART) {
                readSegment(marker, in.bigEndian(2) - 2);
            }
        }
        if (frame == null || scans == 0) {
            throw in.damaged("it has no pixels");
        }
        return frame.tones(orientation);
    }

    private void readSegment(int marker, int length) throws IOException {
        if (length < 0 || marker < BASELINE) {
            throw in.damaged("a segment is malformed");
        }
        switch (marker) {
            case BASELINE, EXTENDED, PROGRESSIVE -> {
                if (frame != null) {
                    throw in.damaged("it has two headers");
                }
                progressive = marker == PROGRESSIVE;
                frame = new JpegFrame(in, length);
            }
            case HUFFMAN_TABLES -> readCodes(length);
            case QUANTISERS -> readQuantisers(length);
            case RESTART_INTERVAL -> restartInterval = in.bigEndian(2);
            case SCAN -> readScan();
            default -> readNote(marker, length);
        }
    }

    private void readNote(int marker, int length) throws IOException {
        if (marker < JpegBits.FIRST_RESTART) {
            throw in.unsupported("a lossless or arithmetic-coded JPEG");
        }
        jfif |= marker == JFIF && in.hasAt(0, "JFIF");
        if (marker == ADOBE && length >= 12 && in.hasAt(0, "Adobe")) {
            adobeTransform = in.peek(11);
        }
        if (marker == EXIF && length >= 6 && orientation == ExifOrientation.UPRIGHT && in.hasAt(0, "Exif\0")) {
            orientation = ExifOrientation.ofExif(in.bytes(length), 6);
        } else {
            in.skip(length);
        }
    }

    private void readCodes(int length) throws IOException {
        int left = length;
        while (left > 0) {
            int slot = in.u8();
            JpegCode code = new JpegCode(in);
            codes.put(slot, code);
            left -= 1 + code.sizeInFile();
        }
    }

    private void readQuantisers(int length) throws IOException {
        int left = length;
        while (left > 0) {
            int slot = in.u8();
            int size = slot < 16 ? 1 : 2;
            int[] steps = new int[JpegChannel.BLOCK];
            for (int k = 0; k < steps.length; k++) {
                steps[k] = in.bigEndian(size);
            }
            quantisers.put(slot & 3, steps);
            left -= 1 + size * steps.length;
        }
    }

    private void readScan() throws IOException {
        int count = in.u8();
        if (frame == null || count < 1 || count > frame.channels.size()) {
            throw in.damaged("a scan does not match its header");
        }
        if (++scans > MAX_SCANS) {
            throw in.unsupported("a JPEG of more than " + MAX_SCANS + " scans");
        }
        if (codes.isEmpty()) {
            JpegCode.addStandardTo(codes);
        }
        if (!frame.isAllocated()) {
            frame.allocate(colours(frame.channels));
        }
        List<JpegChannel> unused = new ArrayList<>(frame.channels);
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            JpegChannel channel = takeChannel(unused, in.u8());
            int slots = in.u8();
            parts.add(new Part(channel, codes.get(slots >> 4), codes.get(16 + (slots & 15))));
        }
        new JpegScan(in, bits, parts, readBand(count)).read(frame, restartInterval);
    }

    private JpegChannel takeChannel(List<JpegChannel> unused, int id) throws IOException {
        for (int i = 0; i < unused.size(); i++) {
            JpegChannel channel = unused.get(i);
            if (channel.id == id) {
                // A later table in the same slot is for other channels.
                channel.quantiser =
                        channel.quantiser == null ? quantisers.get(channel.quantiserSlot) : channel.quantiser;
                return unused.remove(i);
            }
        }
        throw in.damaged("a scan does not match its header");
    }

    private Band readBand(int channels) throws IOException {
        int first = in.u8();
        int last = in.u8();
        int shifts = in.u8();
        if (!progressive) {
            return Band.SEQUENTIAL;
        }
        if (first > last || last >= JpegChannel.BLOCK || (last > 0 && (first == 0 || channels > 1))) {
            throw in.damaged("a scan is impossible");
        }
        return new Band(first, last, shifts & 15, shifts > 15);
    }

    private Colours colours(List<JpegChannel> channels) {
        if (channels.size() == 4) {
            return adobeTransform > 0 ? Colours.YCCK : Colours.CMYK;
        }
        boolean rgb = adobeTransform == UNSTATED ? channels.get(0).id == 'R' : adobeTransform == 0;
        return channels.size() == 3 && !jfif && rgb ? Colours.RGB : Colours.LUMA_FIRST;
    }
}
