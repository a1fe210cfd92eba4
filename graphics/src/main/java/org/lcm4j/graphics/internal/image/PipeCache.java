package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.io.InputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Lets ImageIO seek in a stream, with neither a temporary file nor a wait for bytes beyond the picture. */
final class PipeCache extends MemoryCacheImageInputStream {
    private static final int MAX_MEBIBYTES = 64;

    private final Source source;

    PipeCache(PictureInput in) {
        this(new Source(in));
    }

    private PipeCache(Source source) {
        super(source);
        this.source = source;
    }

    // The JPEG reader asks for a buffer's worth, and can do with less. One that reads a number cannot.
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        long arrived = source.taken + source.in.buffered() - streamPos;
        return super.read(bytes, offset, length <= Long.BYTES ? length : (int) Math.max(1, Math.min(length, arrived)));
    }

    @Override
    public void flushBefore(long position) throws IOException {
        super.flushBefore(position);
        source.dropped = position;
    }

    private static final class Source extends InputStream {
        private final PictureInput in;
        private long taken;
        private long dropped;

        Source(PictureInput in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? PictureInput.END : one[0] & 0xff;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (taken - dropped > MAX_MEBIBYTES << 20) {
                throw in.problem("is past the limit of " + MAX_MEBIBYTES + " MiB for a piped picture; name its file");
            }
            int count = in.read(bytes, offset, length);
            taken += Math.max(count, 0);
            return count;
        }
    }
}
