import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

/** Writes pictures that have a photograph's shading and grain. */
final class SamplePictures {
    private static final int FRAMES = 30;

    private SamplePictures() {}

    static Path jpeg(Path folder, int width, int height) throws IOException {
        Path file = folder.resolve("photograph.jpg");
        ImageIO.write(waves(width, height, 0), "jpeg", file.toFile());
        return file;
    }

    /** Its frames state no delay, and so play at ten a second. */
    static Path gif(Path folder, int width, int height) throws IOException {
        Path file = folder.resolve("film.gif");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int frame = 0; frame < FRAMES; frame++) {
                writer.writeToSequence(new IIOImage(waves(width, height, 2 * Math.PI * frame / FRAMES), null, null), null);
            }
            writer.endWriteSequence();
        }
        return file;
    }

    private static BufferedImage waves(int width, int height, double phase) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        SplittableRandom grain = new SplittableRandom(1);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int green = (int) (110 + 100 * Math.sin(9.0 * x / width + 4.0 * y / height + phase));
                int colour = 200 * x / width << 16 | green << 8 | 200 * y / height;
                image.setRGB(x, y, colour + 0x10101 * grain.nextInt(24));
            }
        }
        return image;
    }
}
