package org.lcm4j.server.internal.socket;

import java.time.Duration;
import java.util.BitSet;
import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Volts;
import org.lcm4j.server.internal.Picture;
import org.lcm4j.server.internal.Stage;
import org.lcm4j.sim.internal.render.Snapshot;

/** Carries out clients' calls on the display. */
final class Dispatcher {
    private final Stage stage;
    private final Lcd lcd;

    Dispatcher(Stage stage) {
        this.stage = stage;
        this.lcd = stage.lcd();
    }

    Message answer(Call call, Message request) {
        Message reply = Outcome.done();
        switch (call) {
            case STATUS -> Values.put(reply, lcd.status());
            case PICTURE -> Values.put(reply, stage.commanded());
            case POLARITY -> reply.putText(graphic().polarity().name());
            case LIGHT -> RemoteBacklight.Light.put(reply, lcd.backlight());
            case SCREENSHOT -> reply.putBytes(stage.screenshot(request.getName(Snapshot.class)));
            case TAKE_TURN -> {
                return reply;
            }
            case SHOW -> stage.command(picture(request));
            case SLEEP -> lcd.sleep();
            case WAKE -> lcd.wake();
            case REPAIR -> lcd.repair();
            case READ_BACK -> Values.put(reply, readBack());
            case SET_LEVEL -> stage.light(light -> light.set(request.getDouble()));
            case SET_COLOUR -> stage.light(light -> light.set(Values.colour(request), request.getDouble()));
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

    private Picture picture(Message request) {
        return lcd instanceof GraphicLcd dots
                ? new Picture.Dots(Values.frame(request, dots))
                : new Picture.Cells(Values.screen(request, lcd));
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
