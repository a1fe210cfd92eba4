package org.lcm4j.internal.socket;

import java.io.IOException;
import java.net.ProtocolException;
import org.jspecify.annotations.Nullable;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Modules;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.layers.Drawing;

/**
 * What a server says first.
 *
 * @param width of the picture: in dots after any rotation, or in cells
 */
public record Greeting(String display, String module, boolean graphic, int width, int height, boolean canRead) {
    private static final int MAGIC = 0x4C434D34;
    private static final int VERSION = 1;

    public static Greeting of(String display, Lcd lcd) {
        String module = lcd.module().id();
        return lcd instanceof GraphicLcd dots
                ? new Greeting(display, module, true, dots.width(), dots.height(), lcd.canRead())
                : new Greeting(display, module, false, lcd.columns(), lcd.rows(), lcd.canRead());
    }

    /** Starts the first message, which goes on as a reply does. */
    public static Message preamble() {
        return new Message().putInt(MAGIC).putInt(VERSION);
    }

    public Message write() {
        return preamble()
                .putByte(Message.DONE)
                .putText(display)
                .putText(module)
                .putFlag(graphic)
                .putInt(width)
                .putInt(height)
                .putFlag(canRead);
    }

    /** Returns null if the server has no room for another client just now. */
    public static @Nullable Greeting read(Message message) throws IOException {
        if (message.getInt() != MAGIC) {
            throw new ProtocolException("it speaks another protocol");
        }
        int version = message.getInt();
        if (version != VERSION) {
            throw new ProtocolException(
                    "it speaks version " + version + " of the protocol and this command " + VERSION);
        }
        if (message.getByte() != Message.DONE) {
            return null;
        }
        return new Greeting(
                PlainText.forTerminal(message.getText()),
                PlainText.forTerminal(message.getText()),
                message.getFlag(),
                message.getInt(),
                message.getInt(),
                message.getFlag());
    }

    Drawing blank() {
        return graphic ? Drawing.of(new Framebuffer(width, height)) : Drawing.of(new TextScreen(width, height));
    }

    /** Returns the catalogue's module of this id and size, or else a bare description. */
    public LcdModule describe() {
        for (LcdModule known : Modules.all()) {
            if (matches(known)) {
                return known;
            }
        }
        return graphic
                ? GraphicModule.builder(module, Math.max(width, height), Math.min(width, height))
                        .build()
                : CharacterModule.builder(module, width, height).build();
    }

    public boolean matches(LcdModule other) {
        return other.id().equals(module)
                && (other instanceof CharacterModule cells
                        ? !graphic && cells.columns() == width && cells.rows() == height
                        : graphic);
    }
}
