package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lcm4j.graphics.internal.image.Tones.Origin;
import org.lcm4j.graphics.internal.image.Tones.Plane;

/**
 * A JPEG's size and channels. Only the channels that make lightness are kept, and of a large photograph only each
 * block's mean, which is the picture scaled by area to an eighth.
 */
final class JpegFrame {
    private static final int MAX_COEFFICIENTS = 6_000_000;

    /** What the channels mean. Adobe, whose form everyone follows, stores inks inverted. */
    enum Colours {
        LUMA_FIRST(0b1),
        RGB(0b111),
        CMYK(0b1111),
        YCCK(0b1001);

        private final int needed;

        /** Takes the channels that make lightness, the first in bit 0. */
        Colours(int needed) {
            this.needed = needed;
        }

        int grey(int[] levels) {
            return switch (this) {
                case LUMA_FIRST -> levels[0];
                case RGB -> Pixels.luma(levels[0], levels[1], levels[2]);
                case CMYK -> Pixels.luma(levels[0], levels[1], levels[2]) * levels[3] / 255;
                case YCCK -> (255 - levels[0]) * levels[1] / 255;
            };
        }
    }

    final List<JpegChannel> channels = new ArrayList<>();
    private final PictureInput in;
    private final int width;
    private final int height;
    private final List<JpegChannel> keptChannels = new ArrayList<>();
    private Colours colours = Colours.LUMA_FIRST;
    private int mostAcross;
    private int mostDown;
    private int grain;

    JpegFrame(PictureInput in, int length) throws IOException {
        this.in = in;
        int precision = in.u8();
        height = in.bigEndian(2);
        width = in.bigEndian(2);
        in.checkSize(width, height, Decoder.MAX_PIXELS);
        int count = in.u8();
        if (length != 6 + 3 * count) {
            throw in.damaged("its header is malformed");
        }
        if (precision != 8 || (count != 1 && count != 3 && count != 4)) {
            throw in.unsupported("a JPEG with " + count + " channels of " + precision + " bits");
        }
        for (int i = 0; i < count; i++) {
            int id = in.u8();
            int across = in.peek(0) >> 4;
            int down = in.u8() & 15;
            if (across < 1 || across > 4 || down < 1 || down > 4) {
                throw in.damaged("its sampling is impossible");
            }
            channels.add(new JpegChannel(id, across, down, in.u8() & 3));
            mostAcross = Math.max(mostAcross, across);
            mostDown = Math.max(mostDown, down);
        }
    }

    boolean isAllocated() {
        return !keptChannels.isEmpty();
    }

    void allocate(Colours meaning) {
        colours = meaning;
        grain = (long) width * height * Integer.bitCount(colours.needed) > MAX_COEFFICIENTS ? 8 : 1;
        for (int i = 0; i < channels.size(); i++) {
            if ((colours.needed >> i & 1) == 1) {
                channels.get(i).keep(grain == 1 ? JpegChannel.BLOCK : 1, across(1), down(1));
                keptChannels.add(channels.get(i));
            }
        }
    }

    /** Returns how many blocks cover the width at so many to a coding unit. */
    int across(int blocksPerUnit) {
        return Reducer.ceilDiv(width * blocksPerUnit, 8 * mostAcross);
    }

    int down(int blocksPerUnit) {
        return Reducer.ceilDiv(height * blocksPerUnit, 8 * mostDown);
    }

    Tones tones(ExifOrientation orientation) throws IOException {
        Plane[] planes = new Plane[keptChannels.size()];
        for (int i = 0; i < planes.length; i++) {
            JpegChannel channel = keptChannels.get(i);
            if (channel.quantiser == null) {
                throw in.damaged("a channel is missing");
            }
            planes[i] = channel.decode(channel.quantiser);
        }
        int[] levels = new int[planes.length];
        Reducer reducer = new Reducer(width, height, grain).addAll((x, y) -> {
            for (int i = 0; i < planes.length; i++) {
                JpegChannel channel = keptChannels.get(i);
                levels[i] = planes[i].get(x * channel.blocksAcross / mostAcross, y * channel.blocksDown / mostDown);
            }
            return Pixels.opaque(colours.grey(levels));
        });
        return reducer.finish(Origin.LOSSY, orientation);
    }
}
