package org.lcm4j.server.internal;

import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;

/** A whole picture for a display of either kind. Whoever makes one leaves it unchanged from then on. */
public sealed interface Picture {
    void showOn(Lcd lcd);

    static Picture of(Lcd lcd) {
        return lcd instanceof GraphicLcd dots ? new Dots(dots.frame()) : new Cells(((CharacterLcd) lcd).screen());
    }

    /** For a graphic module. */
    record Dots(Framebuffer frame) implements Picture {
        @Override
        public void showOn(Lcd lcd) {
            ((GraphicLcd) lcd).show(frame);
        }
    }

    /** For a character module. */
    record Cells(TextScreen screen) implements Picture {
        @Override
        public void showOn(Lcd lcd) {
            lcd.show(screen);
        }
    }
}
