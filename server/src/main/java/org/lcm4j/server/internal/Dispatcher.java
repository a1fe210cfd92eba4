package org.lcm4j.server.internal;

import java.time.Duration;
import java.util.BitSet;
import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Volts;
import org.lcm4j.internal.socket.Message;
import org.lcm4j.internal.socket.Operation;
import org.lcm4j.sim.internal.render.Snapshot;

/** Carries out clients' calls on the display. */
final class Dispatcher {
    private final Stage stage;
    private final Lcd lcd;

    Dispatcher(Stage stage) {
        this.stage = stage;
        this.lcd = stage.lcd();
    }

    Message answer(Operation call, Message request) {
        Message reply = new Message().putByte(Message.DONE);
        switch (call) {
            case STATUS -> reply.put(lcd.status());
            case PICTURE -> put(reply, stage.commanded());
            case POLARITY -> reply.putText(graphic().polarity().name());
            case LIGHT -> reply.put(lcd.backlight());
            case SCREENSHOT -> reply.putBytes(stage.screenshot(request.getName(Snapshot.class)));
            case TAKE_TURN -> {
                return reply;
            }
            case SHOW -> stage.command(picture(request));
            case SLEEP -> lcd.sleep();
            case WAKE -> lcd.wake();
            case REPAIR -> lcd.repair();
            case READ_BACK -> put(reply, readBack());
            case SET_LEVEL -> stage.light(light -> light.set(request.getDouble()));
            case SET_COLOUR -> stage.light(light -> light.set(request.getColour(), request.getDouble()));
            case FADE -> stage.light(light -> light.fadeTo(request.getDouble(), Duration.ofNanos(request.getLong())));
            case SET_POLARITY -> graphic().setPolarity(request.getName(Polarity.class));
            case SET_TRIM -> graphic().setTrim(new Volts(request.getDouble()));
            case SET_DRIVE_VOLTAGE -> graphic().setDriveVoltage(new Volts(request.getDouble()));
            case SET_ICONS -> graphic().setIcons(BitSet.valueOf(request.getBytes()));
            case SET_INDICATOR -> graphic().setIndicator(request.getName(Indicator.class));
            case READ_STATUS -> reply.putByte(graphic().readStatus().bits());
            case SET_SHIFT -> stage.shift(character(), request.getInt());
        }
        return reply;
    }

    private static void put(Message reply, Picture picture) {
        if (picture instanceof Picture.Dots dots) {
            reply.put(dots.frame());
        } else {
            reply.put(((Picture.Cells) picture).screen());
        }
    }

    private Picture picture(Message request) {
        return lcd instanceof GraphicLcd dots
                ? new Picture.Dots(request.getFrame(dots))
                : new Picture.Cells(request.getScreen(lcd));
    }

    private Picture readBack() {
        return lcd instanceof GraphicLcd dots
                ? new Picture.Dots(dots.readBack())
                : new Picture.Cells(character().readBack());
    }

    private GraphicLcd graphic() {
        if (lcd instanceof GraphicLcd dots) {
            return dots;
        }
        throw new UnsupportedOperationException(lcd.module() + " is a character module; that takes a graphic one");
    }

    private CharacterLcd character() {
        if (lcd instanceof CharacterLcd cells) {
            return cells;
        }
        throw new UnsupportedOperationException(lcd.module() + " is a graphic module; that takes a character one");
    }
}
