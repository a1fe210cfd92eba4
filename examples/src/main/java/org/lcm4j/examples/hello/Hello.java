package org.lcm4j.examples.hello;

import java.util.function.Consumer;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.examples.kit.Backlights;
import org.lcm4j.examples.kit.Kiosk;
import org.lcm4j.examples.kit.Ticker;

/** Runs the hello that suits the display which the options chose. */
public record Hello(Consumer<String> warnings) implements Kiosk {
    @Override
    public void run(Lcd lcd, Ticker ticker) {
        Backlights.turnOn(lcd, warnings);
        if (lcd instanceof GraphicLcd graphic) {
            HelloGraphic.greet(graphic);
        } else {
            HelloCharacter.greet(lcd);
        }
    }
}
