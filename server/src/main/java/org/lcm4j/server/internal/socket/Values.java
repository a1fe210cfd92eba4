package org.lcm4j.server.internal.socket;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Status;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.Volts;
import org.lcm4j.internal.StatusSnapshot;
import org.lcm4j.server.internal.Picture;

/** How pictures and a status are laid out in a message. */
final class Values {
    private static final int BAND = 64;
    private static final long NO_GLYPH = -1;

    private Values() {}

    static Message put(Message message, Picture picture) {
        return picture instanceof Picture.Dots dots
                ? put(message, dots.frame())
                : put(message, ((Picture.Cells) picture).screen());
    }

    static Message put(Message message, Framebuffer frame) {
        message.reserve(Long.BYTES * frame.width());
        for (int y = 0; y < frame.height(); y += BAND) {
            for (int x = 0; x < frame.width(); x++) {
                message.putLong(frame.strip(x, y));
            }
        }
        return message;
    }

    static Framebuffer frame(Message message, GraphicLcd lcd) {
        Framebuffer frame = new Framebuffer(lcd.width(), lcd.height());
        for (int y = 0; y < frame.height(); y += BAND) {
            for (int x = 0; x < frame.width(); x++) {
                frame.setStrip(x, y, -1L, message.getLong());
            }
        }
        return frame;
    }

    static Message put(Message message, TextScreen screen) {
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                Optional<Glyph> glyph = screen.glyphAt(column, row);
                message.putInt(screen.codePointAt(column, row))
                        .putLong(glyph.isPresent() ? glyph.get().dots() : NO_GLYPH);
            }
        }
        return message.putText(
                        screen.cursor().isPresent() ? screen.cursor().get().name() : "")
                .putInt(screen.cursorColumn())
                .putInt(screen.cursorRow());
    }

    static TextScreen screen(Message message, Lcd lcd) {
        TextScreen screen = new TextScreen(lcd.columns(), lcd.rows());
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                int codePoint = message.getInt();
                long dots = message.getLong();
                if (dots != NO_GLYPH) {
                    screen.glyph(column, row, new Glyph(dots), codePoint);
                } else if (codePoint != ' ') {
                    screen.text(column, row, Character.toString(codePoint));
                }
            }
        }
        String cursor = message.getText();
        return cursor.isEmpty() ? screen : screen.cursor(message.getInt(), message.getInt(), Cursor.valueOf(cursor));
    }

    static Message put(Message message, Status status) {
        return message.putDouble(status.temperature().value())
                .putText(status.temperatureSource().name())
                .putDouble(status.driveVoltage().value())
                .putDouble(status.trim().value())
                .putDouble(status.backlightLimit().value())
                .putDouble(status.backlightLevel().orElse(Double.NaN))
                .putFlag(status.isAsleep())
                .putLong(status.busFaults());
    }

    static Status status(Message message) {
        return new StatusSnapshot(
                new Celsius(message.getDouble()),
                message.getName(Status.TemperatureSource.class),
                new Volts(message.getDouble()),
                new Volts(message.getDouble()),
                new Milliamps(message.getDouble()),
                unlessNan(message.getDouble()),
                message.getFlag(),
                message.getLong());
    }

    static Message put(Message message, Rgb colour) {
        return message.putByte(colour.red()).putByte(colour.green()).putByte(colour.blue());
    }

    static Rgb colour(Message message) {
        return new Rgb(message.getByte(), message.getByte(), message.getByte());
    }

    private static OptionalDouble unlessNan(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
