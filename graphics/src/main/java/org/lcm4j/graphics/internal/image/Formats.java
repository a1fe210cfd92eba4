package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.image.Decoder.Raster;

/** Tells the formats apart by their first bytes. */
public final class Formats {
    private static final int MAX_TEXT_PREAMBLE = 256;

    private Formats() {}

    /** Returns the decoder for a stream. The name is the subject of every message. */
    public static Decoder open(InputStream stream, String name) throws IOException {
        PictureInput in = new PictureInput(stream, name);
        if (in.hasAt(0, "\u0089PNG")) {
            return new Still(new PngReader(in.as("PNG")).read());
        }
        if (in.hasAt(0, "\u00ff\u00d8")) {
            return new Still(new JpegReader(in.as("JPEG")).read());
        }
        if (in.hasAt(0, "GIF8")) {
            return new GifDecoder(in.as("GIF"));
        }
        if (in.hasAt(0, "BM") && in.hasAt(15, "\0\0\0")) {
            return new Still(new BmpReader(in.as("BMP")).read());
        }
        if (isNetpbm(in)) {
            return new NetpbmDecoder(in.as("Netpbm"));
        }
        String text = leadingText(in);
        if (text.contains("#define") && text.contains("width")) {
            return new Still(new XbmReader(in.as("XBM")).read());
        }
        throw refusal(in, text);
    }

    private static boolean isNetpbm(PictureInput in) throws IOException {
        int at = 0;
        while (at < MAX_TEXT_PREAMBLE && Ascii.isBlank(in.peek(at))) {
            at++;
        }
        if (in.peek(at) != 'P') {
            return false;
        }
        int kind = in.peek(in.peek(at + 1) == 0 ? at + 2 : at + 1);
        return kind >= '1' && kind <= '7';
    }

    private static String leadingText(PictureInput in) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < PictureInput.MAX_LOOKAHEAD && in.peek(at) != PictureInput.END; at++) {
            text.append((char) in.peek(at));
        }
        return text.toString().replace("\0", "");
    }

    private static IOException refusal(PictureInput in, String text) throws IOException {
        if (in.peek(0) == PictureInput.END) {
            return in.problem("is empty; a picture was expected");
        }
        if (in.hasAt(8, "WEBP")) {
            return in.unsupported("WebP");
        }
        if (in.hasAt(4, "ftyp")) {
            return in.unsupported("HEIC, AVIF or a video");
        }
        if (in.hasAt(0, "II*\0") || in.hasAt(0, "MM\0*")) {
            return in.unsupported("TIFF");
        }
        if (text.contains("<svg") && !text.contains("<html")) {
            return in.unsupported("SVG");
        }
        return in.problem("is not a PNG, JPEG, GIF, BMP, Netpbm or XBM picture; convert it to one of these");
    }

    private static final class Still implements Decoder {
        private @Nullable Raster image;

        Still(Raster image) {
            this.image = image;
        }

        @Override
        public @Nullable Raster next() {
            Raster only = image;
            image = null;
            return only;
        }
    }
}
