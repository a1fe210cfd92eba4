package org.lcm4j.server.internal.lcdproc;

import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Glyph;

/** The glass in cells, as clients are told of it. */
record Geometry(int columns, int rows, int cellWidth, Lcd lcd) {
    static Geometry of(Lcd lcd) {
        return new Geometry(lcd.columns(), lcd.rows(), lcd instanceof GraphicLcd ? Glyph.WIDTH + 1 : Glyph.WIDTH, lcd);
    }

    boolean isGraphic() {
        return lcd instanceof GraphicLcd;
    }
}
