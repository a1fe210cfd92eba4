package org.lcm4j.cli.doctor;

import java.util.SplittableRandom;
import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;

/** Writes pictures that set and clear the bits that the glass shows, and reads them back. */
final class RamCheck {
    // They are in every ROM, and between them set and clear each of the low seven bits.
    private static final String CELLS = "*U";

    private RamCheck() {}

    static Finding of(Lcd lcd) {
        boolean holds = true;
        for (int phase = 0; phase < 2; phase++) {
            holds &= lcd instanceof GraphicLcd dots ? holds(dots, phase) : holds((CharacterLcd) lcd, phase);
        }
        return holds
                ? Finding.ok("RAM", "the controller answers, and two opposite patterns read back as written")
                : Finding.problem(
                        "RAM",
                        "a picture does not read back as it was written",
                        "check whether two data wires are swapped, shorten the wires, and then try another module");
    }

    private static boolean holds(GraphicLcd lcd, int phase) {
        Framebuffer frame = new Framebuffer(lcd.width(), lcd.height());
        // Noise, since a regular pattern would read back well from the wrong address too.
        SplittableRandom noise = new SplittableRandom(0);
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                if (noise.nextInt(2) == phase) {
                    frame.set(x, y);
                }
            }
        }
        lcd.show(frame);
        return lcd.readBack().equals(frame);
    }

    private static boolean holds(CharacterLcd lcd, int phase) {
        TextScreen screen = new TextScreen(lcd.columns(), lcd.rows());
        SplittableRandom noise = new SplittableRandom(0);
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                screen.text(column, row, String.valueOf(CELLS.charAt(noise.nextInt(2) ^ phase)));
            }
        }
        lcd.show(screen);
        return lcd.readBack().equals(screen);
    }
}
