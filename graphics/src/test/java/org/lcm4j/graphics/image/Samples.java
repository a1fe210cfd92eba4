package org.lcm4j.graphics.image;

import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;

/** Makes picture files, with the JDK's writers where it has them, so that our readers meet another's bytes. */
final class Samples {
    static final int BLACK = 0xff000000;
    static final int WHITE = 0xffffffff;
    static final int CLEAR = 0;

    /** Unlike itself under every turn and mirroring, and not a whole number of bytes wide. */
    static final Framebuffer FLAG = Framebuffer.parse("""
            #########.
            ####......
            ##.....#..
            #.........
            #........#
            """);

    /** The flag, as libwebp encodes it. */
    static final String LOSSLESS_WEBP =
            "524946462a000000574542505650384c1e0000002f090001000f30fff33ffff31f782010a008b78db6c08e88fe075e9ae702";

    /** The flag at four times its size. */
    static final String LOSSY_WEBP_ON_CLEAR = """
            524946466c00000057454250565038580a00000010000000270000130000414c50481c000000010f30ff1111822cc06406f95b66b0b3
            1022fa1faa39800ddd01be4e565038202a0000001003009d012a280014003f71b8d36234af2aa6256802902e09690000294311880000
            feee3c0000000000
            """;

    private Samples() {}

    static BufferedImage image(int width, int height, int type, IntBinaryOperator colours) {
        BufferedImage image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                image.setRGB(x, y, colours.applyAsInt(x, y));
            }
        }
        return image;
    }

    static BufferedImage flag(int type, int zoom) {
        return image(10 * zoom, 5 * zoom, type, (x, y) -> FLAG.get(x / zoom, y / zoom) ? BLACK : WHITE);
    }

    static Picture picture(int width, int height, IntBinaryOperator colours) {
        int[] argb = new int[width * height];
        Arrays.setAll(argb, i -> colours.applyAsInt(i % width, i / width));
        return Picture.ofArgb(width, height, argb);
    }

    static int grey(int level) {
        return BLACK | level * 0x010101;
    }

    static byte[] encode(RenderedImage image, String format) throws IOException {
        return encode(image, format, settings -> {});
    }

    static byte[] encode(RenderedImage image, String format, Consumer<ImageWriteParam> choose) throws IOException {
        return encode(new IIOImage(image, null, null), format, choose);
    }

    static byte[] encode(IIOImage image, String format, Consumer<ImageWriteParam> choose) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        choose.accept(settings);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, image, settings);
        }
        return bytes.toByteArray();
    }

    static void progressive(ImageWriteParam settings) {
        settings.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
    }

    static Consumer<ImageWriteParam> compression(String type) {
        return settings -> {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionType(type);
        };
    }

    static byte[] latin1(String bytes) {
        return bytes.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] hex(String bytes) {
        return HexFormat.of().parseHex(bytes.replaceAll("\\s", ""));
    }

    static byte[] insert(byte[] file, int at, byte[] part) {
        return ByteBuffer.allocate(file.length + part.length)
                .put(file, 0, at)
                .put(part)
                .put(file, at, file.length - at)
                .array();
    }

    static byte[] pngChunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(latin1(type))
                .put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        return chunk.putInt((int) checksum.getValue()).array();
    }

    /** A GIF of 4x1 pixels. Each frame is "left disposal hundredths pixels", with # black, . white and - clear. */
    static byte[] gif(String... frames) {
        StringBuilder file = new StringBuilder("474946383961 0400 0100 81 00 00 ffffff 000000 ff0000 ff0000");
        for (String frame : frames) {
            String[] fields = frame.split(" ");
            String pixels = fields[3];
            file.append("21f904 %02x %02x00 02 00"
                    .formatted(Integer.parseInt(fields[1]) << 2 | 1, Integer.parseInt(fields[2])));
            // At a code size of 7, each code is a byte: clear, the indices, end.
            file.append("2c 0%s00 0000 %02x00 0100 00 07 %02x 80"
                    .formatted(fields[0], pixels.length(), pixels.length() + 2));
            pixels.chars().forEach(pixel -> file.append("0").append(".#-".indexOf(pixel)));
            file.append("81 00");
        }
        return hex(file + "3b");
    }

    static Picture read(byte[] file) throws IOException {
        return Picture.read(new ByteArrayInputStream(file));
    }

    static Framebuffer dots(byte[] file, int width, int height) throws IOException {
        return read(file).render(positive(width, height));
    }

    static Rendering positive(int width, int height) {
        return Rendering.of(width, height, Polarity.POSITIVE);
    }

    static List<Frame> all(Frames opened, Rendering rendering) throws IOException {
        List<Frame> all = new ArrayList<>();
        try (Frames frames = opened) {
            for (var frame = frames.next(rendering); frame.isPresent(); frame = frames.next(rendering)) {
                all.add(frame.get());
            }
        }
        return all;
    }

    static double share(Framebuffer dots, int left, int width) {
        long driven = IntStream.range(0, width * dots.height())
                .filter(i -> dots.get(left + i % width, i / width))
                .count();
        return (double) driven / width / dots.height();
    }
}
