package org.lcm4j.graphics.internal.image;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.TextFile;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.graphics.BitOrder;
import org.lcm4j.graphics.internal.image.PictureInput.Ascii;

/** Tells the formats apart by their first bytes. */
public final class Formats {
    private static final int MAX_TEXT_PREAMBLE = 256;
    private static final String VIDEO_CONVERTER = "ffmpeg -i FILE -vf fps=10,scale=128:-1 animation.gif";

    /** A format that is known by its signature, and a command that converts it. */
    private record Foreign(int offset, String signature, String name, String command) {}

    private Formats() {}

    /** Returns the decoder for a stream, and takes its file if it is that of one, and a C array's order if known. */
    public static Decoder open(InputStream stream, @Nullable Path file, @Nullable BitOrder order) throws IOException {
        String name = file == null ? "the input" : "the file " + UserFiles.name(file);
        PictureInput in = new PictureInput(stream, name);
        String format = imageIoFormat(in);
        boolean hasImageIo = ModuleLayer.boot().findModule("java.desktop").isPresent();
        if (format != null && !hasImageIo) {
            throw in.problem("is a " + format + " file, which needs the module java.desktop;"
                    + " add that to the Java runtime, or convert it with: convert FILE picture.pgm");
        } else if (format != null) {
            return new ImageIoDecoder(in.as(format), file);
        }
        if (in.hasAt(0, "\u00ff\u00fe") || in.hasAt(0, "\u00fe\u00ff")) {
            in = new PictureInput(asUtf8(in, stream), name);
        }
        if (isNetpbm(in)) {
            return new NetpbmDecoder(in.as("Netpbm"));
        }
        byte[] head = head(in);
        String text = new String(head, StandardCharsets.ISO_8859_1)
                .replace("\u00c2\u00a0", " ")
                .replace('\u00a0', ' ');
        if (text.contains("/* XPM */")) {
            throw in.unsupported("XPM");
        }
        boolean array = Pattern.compile("\\b(char|byte|uint8_t|uint16_t)\\b[^;{]{0,256}\\[")
                .matcher(text)
                .find();
        if ((text.contains("#define") && text.contains("width")) || (array && text.contains("{"))) {
            Tones tones =
                    new CArrayReader(in.as(array && !text.contains("_bits") ? "C array" : "XBM"), text).read(order);
            Queue<Tones> onlyImage = new ArrayDeque<>(List.of(tones));
            return onlyImage::poll;
        }
        if (hasImageIo && ImageIoDecoder.knows(head)) {
            return new ImageIoDecoder(in, file);
        }
        throw refusal(in, text);
    }

    private static @Nullable String imageIoFormat(PictureInput in) throws IOException {
        if (in.hasAt(0, "\u0089PNG")) {
            return "PNG";
        } else if (in.hasAt(0, "\u00ff\u00d8")) {
            return "JPEG";
        } else if (in.hasAt(0, "GIF8")) {
            return "GIF";
        } else if (in.hasAt(0, "BM") && in.hasAt(15, "\0\0\0")) {
            return "BMP";
        } else if (in.hasAt(0, "RIFF") && in.hasAt(8, "WEBP")) {
            return "WebP";
        }
        return in.hasAt(0, "II*\0") || in.hasAt(0, "MM\0*") ? "TIFF" : null;
    }

    private static InputStream asUtf8(PictureInput in, InputStream rest) throws IOException {
        InputStream start = new ByteArrayInputStream(in.bytes(in.buffered()));
        String text = TextFile.open(new SequenceInputStream(start, rest)).readAll();
        // As PowerShell's ">" saves a program's output.
        if (Pattern.compile("\\s*P[4-7]").matcher(text).lookingAt()) {
            throw in.as("Netpbm").damaged("its bytes were re-encoded as UTF-16 text");
        }
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    private static boolean isNetpbm(PictureInput in) throws IOException {
        int at = 0;
        while (at < MAX_TEXT_PREAMBLE && Ascii.isBlank(in.peek(at))) {
            at++;
        }
        return in.peek(at) == 'P' && in.peek(at + 1) >= '1' && in.peek(at + 1) <= '7';
    }

    private static byte[] head(PictureInput in) throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        while (head.size() < PictureInput.MAX_LOOKAHEAD && in.peek(head.size()) != PictureInput.END) {
            head.write(in.peek(head.size()));
        }
        return head.toByteArray();
    }

    private static IOException refusal(PictureInput in, String text) throws IOException {
        if (in.peek(0) == PictureInput.END) {
            return in.problem("is empty; a picture was expected");
        }
        for (Foreign format : List.of(
                new Foreign(4, "ftypavi", "AVIF", "avifdec FILE picture.png"),
                new Foreign(4, "ftyphe", "HEIC", "heif-convert FILE picture.png"),
                new Foreign(4, "ftypmif", "HEIC", "heif-convert FILE picture.png"),
                new Foreign(4, "ftyp", "a video", VIDEO_CONVERTER),
                new Foreign(8, "AVI ", "a video", VIDEO_CONVERTER),
                new Foreign(0, "\u001aE\u00df\u00a3", "a video", VIDEO_CONVERTER),
                new Foreign(0, "%PDF", "PDF", "pdftoppm -png -singlefile FILE picture"),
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
                "is not a PNG, JPEG, GIF, BMP, WebP, TIFF, Netpbm or XBM picture; if it is another kind, convert it with: "
                        + PictureInput.ANY_CONVERTER);
    }
}
