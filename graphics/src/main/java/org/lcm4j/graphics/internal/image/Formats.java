package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.image.Decoder.Raster;
import org.lcm4j.graphics.internal.image.PictureInput.Ascii;

/** Tells the formats apart by their first bytes. */
public final class Formats {
    private static final int MAX_TEXT_PREAMBLE = 256;
    private static final String VIDEO_CONVERTER = "ffmpeg -i FILE -vf fps=10,scale=128:-1 animation.gif";

    /** A format that is known by its signature, and a command that converts it. */
    private record Foreign(int offset, String signature, String name, String command) {}

    private Formats() {}

    /** Returns the decoder for a stream. The name is the subject of every message. */
    public static Decoder open(InputStream stream, String name) throws IOException {
        PictureInput in = new PictureInput(stream, name);
        if (in.hasAt(0, "\u0089PNG")) {
            return new Still(in, new PngReader(in.as("PNG")).read());
        }
        if (in.hasAt(0, "\u00ff\u00d8")) {
            return new Still(in, new JpegReader(in.as("JPEG")).read());
        }
        if (in.hasAt(0, "GIF8")) {
            return new GifDecoder(in.as("GIF"));
        }
        if (in.hasAt(0, "BM") && in.hasAt(15, "\0\0\0")) {
            return new Still(in, new BmpReader(in.as("BMP")).read());
        }
        if (isNetpbm(in)) {
            return new NetpbmDecoder(in.as("Netpbm"));
        }
        String text = leadingText(in);
        if (text.contains("/* XPM */")) {
            throw in.unsupported("XPM");
        }
        boolean array = Pattern.compile("\\b(char|byte|uint8_t|uint16_t)\\b[^;{]{0,256}\\[")
                .matcher(text)
                .find();
        if ((text.contains("#define") && text.contains("width")) || (array && text.contains("{"))) {
            return new Still(
                    in, new CArrayReader(in.as(array && !text.contains("_bits") ? "C array" : "XBM"), text).read());
        }
        boolean hasImageIo = ModuleLayer.boot().findModule("java.desktop").isPresent();
        Tones other = hasImageIo && !text.isEmpty() ? ImageIoReader.read(in) : null;
        if (other == null) {
            throw refusal(in, text);
        }
        return new Still(in, other);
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
        return text.toString().replace("\0", "").replace("\u00c2\u00a0", " ").replace('\u00a0', ' ');
    }

    private static IOException refusal(PictureInput in, String text) throws IOException {
        if (in.peek(0) == PictureInput.END) {
            return in.problem("is empty; a picture was expected");
        }
        for (Foreign format : List.of(
                new Foreign(30, "ANIM", "an animated WebP", "convert FILE animation.gif"),
                new Foreign(8, "WEBP", "WebP", "dwebp FILE -o picture.png"),
                new Foreign(4, "ftypavi", "AVIF", "avifdec FILE picture.png"),
                new Foreign(4, "ftyphe", "HEIC", "heif-convert FILE picture.png"),
                new Foreign(4, "ftypmif", "HEIC", "heif-convert FILE picture.png"),
                new Foreign(4, "ftyp", "a video", VIDEO_CONVERTER),
                new Foreign(8, "AVI ", "a video", VIDEO_CONVERTER),
                new Foreign(0, "\u001aE\u00df\u00a3", "a video", VIDEO_CONVERTER),
                new Foreign(0, "II*\0", "TIFF", PictureInput.ANY_CONVERTER),
                new Foreign(0, "MM\0*", "TIFF", PictureInput.ANY_CONVERTER),
                new Foreign(0, "%PDF", "PDF", "pdftoppm -png -singlefile FILE picture"),
                new Foreign(0, "\0\0\1\0", "a Windows icon", "convert 'FILE[0]' picture.png"),
                new Foreign(0, "8BPS", "a Photoshop file", "convert 'FILE[0]' picture.png"),
                new Foreign(0, "gimp xcf", "a GIMP file", "convert FILE -flatten picture.png"),
                new Foreign(0, "\u00ff\n", "JPEG XL", "djxl FILE picture.png"),
                new Foreign(4, "JXL ", "JPEG XL", "djxl FILE picture.png"))) {
            if (in.hasAt(format.offset, format.signature)) {
                return in.unsupported(format.name, format.command);
            }
        }
        if (text.contains("<svg") && !text.contains("<html")) {
            return in.unsupported("SVG", "rsvg-convert FILE -o picture.png");
        }
        return in.problem(
                "is not a PNG, JPEG, GIF, BMP, Netpbm or XBM picture; if it is another kind, convert it with: "
                        + PictureInput.ANY_CONVERTER);
    }

    private static final class Still implements Decoder {
        private final @Nullable String warning;
        private @Nullable Raster image;

        Still(PictureInput in, Raster image) {
            this.warning = in.warning();
            this.image = image;
        }

        @Override
        public @Nullable String warning() {
            return warning;
        }

        @Override
        public @Nullable Raster next() {
            Raster only = image;
            image = null;
            return only;
        }
    }
}
