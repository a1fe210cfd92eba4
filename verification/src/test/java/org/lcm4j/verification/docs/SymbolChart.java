package org.lcm4j.verification.docs;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;

/** What a built-in font has beyond ASCII and its alphabets, as text and as a picture with the same rows. */
record SymbolChart(Font font) {
    private static final int COLUMNS = 20;
    private static final int PIXELS_ACROSS = 800;
    private static final int GLASS = 0xdce6d2;
    private static final int INK = 0x18201c;

    List<String> rows() {
        List<String> symbols = IntStream.of(font.codePoints())
                .filter(c -> c > '~' && !Character.isLetter(c) && !Character.isSpaceChar(c))
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .mapToObj(Character::toString)
                .toList();
        List<String> rows = new ArrayList<>();
        for (int first = 0; first < symbols.size(); first += COLUMNS) {
            rows.add(String.join(" ", symbols.subList(first, Math.min(symbols.size(), first + COLUMNS))));
        }
        return rows;
    }

    BufferedImage picture() {
        List<String> rows = rows();
        int cell = font.height() * 5 / 4;
        Framebuffer dots = new Framebuffer(COLUMNS * cell, rows.size() * cell + 2);
        for (int row = 0; row < rows.size(); row++) {
            int left = 0;
            for (String symbol : rows.get(row).split(" ")) {
                Canvas.on(dots).text(left + (cell - font.width(symbol)) / 2, row * cell + 2, symbol, font);
                left += cell;
            }
        }
        int zoom = PIXELS_ACROSS / dots.width();
        BufferedImage picture = new BufferedImage(PIXELS_ACROSS, dots.height() * zoom, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                picture.setRGB(x, y, dots.get(x / zoom, y / zoom) ? INK : GLASS);
            }
        }
        return picture;
    }

    void write(Path file) throws IOException {
        ImageIO.write(picture(), "png", file.toFile());
    }
}
