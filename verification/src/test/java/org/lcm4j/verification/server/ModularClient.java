package org.lcm4j.verification.server;

import java.time.Duration;
import java.util.List;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Volts;

/** An application that has the library on the module path, where Gson may reach only what is opened to it. */
final class ModularClient {
    private ModularClient() {}

    public static void main(String[] arguments) {
        try (GraphicLcd lcd = (GraphicLcd) Lcm.connect(Settings.defaults().with("backend", "sim"))) {
            lcd.scroll(0, "A line that is too long for the glass");
            lcd.printFor(Duration.ofSeconds(1), screen -> screen.cursor(0, 0, Cursor.BLINK));
            lcd.update(canvas -> canvas.dot(127, 63));
            lcd.setPolarity(Polarity.NEGATIVE);
            lcd.setTrim(new Volts(0.25));
            lcd.backlight().set(0.5);
            System.out.println(List.of(
                    lcd.frame().get(127, 63),
                    lcd.status().trim(),
                    lcd.backlight().level()));
        }
    }
}
