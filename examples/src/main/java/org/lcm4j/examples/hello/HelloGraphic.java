package org.lcm4j.examples.hello;

import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.graphics.Font;

/** Hello on a graphic module, wired to SPI and the default pins. */
public final class HelloGraphic {
    private HelloGraphic() {}

    /** Greets. The picture stays when the program has ended. */
    public static void main(String[] arguments) {
        try (GraphicLcd lcd = Lcm.graphic(Modules.AMG12864R2).open()) {
            greet(lcd);
        }
    }

    /** Draws the greeting. */
    public static void greet(GraphicLcd lcd) {
        lcd.draw(canvas -> canvas.text(4, 4, "Hello,\nworld!", Font.large()));
    }
}
