package org.lcm4j.internal.socket;

import java.time.Duration;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lcm4j.CharacterLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.Volts;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.LayerLevel;
import org.lcm4j.internal.lcd.OpenLcd;
import org.lcm4j.internal.shared.SharedDisplay;
import org.lcm4j.keys.Key;
import org.lcm4j.sim.internal.render.Snapshot;

/**
 * What a client may ask: the code of each operation, its fields, and what the server does for it.
 */
public enum Operation {
    STATUS(1),
    PICTURE(2),
    POLARITY(3),
    LIGHT(4),
    SCREENSHOT(5),
    SLEEP(6),
    WAKE(7),
    SET_LEVEL(8),
    SET_COLOUR(9),
    FADE(10),
    SET_TRIM(11),
    SET_DRIVE_VOLTAGE(12),
    DRAW(13),
    DRAW_ON_LAYER(14),
    CLOSE_LAYER(15),
    POWER_DOWN(16),
    LIT_LEVEL(17),
    STEP_TRIM(18),
    PRESS(19),
    SEND_KEYS(20),
    CHECK_OPTIONS(21),
    RAW(22),
    BEGIN_SAVE(23),
    IS_POWERED_DOWN(24),
    TAKE_TURN(32),
    REPAIR(34),
    READ_BACK(35),
    READ_STATUS(36),
    SET_POLARITY(37),
    SET_ICONS(38),
    SET_INDICATOR(39),
    SET_SHIFT(40);

    private static final Operation[] ALL = values();
    private static final Set<Operation> QUESTIONS = EnumSet.of(
            STATUS, PICTURE, POLARITY, LIGHT, SCREENSHOT, LIT_LEVEL, IS_POWERED_DOWN, CHECK_OPTIONS, TAKE_TURN);

    private final int code;

    Operation(int code) {
        this.code = code;
    }

    public static Operation of(int code) {
        for (Operation operation : ALL) {
            if (operation.code == code) {
                return operation;
            }
        }
        throw new UnsupportedOperationException("the server is older than this command; restart it");
    }

    /** Light, contrast, rows and messages cannot spoil a picture, so they need not wait for an animation to end. */
    public boolean needsTurn() {
        return code >= TAKE_TURN.code;
    }

    public Message request() {
        return new Message().putByte(code);
    }

    /** Carries out a request, and returns the reply. */
    public Message answer(Message request, ClientState client) {
        SharedDisplay display = client.display;
        Lcd lcd = display.lcd();
        Message reply = new Message().putByte(Message.DONE);
        switch (this) {
            case STATUS -> reply.put(lcd.status());
            case PICTURE -> reply.putPicture(Compositor.of(lcd).picture());
            case POLARITY -> reply.putText(display.graphic().polarity().name());
            case LIGHT -> reply.put(lcd.backlight());
            case SCREENSHOT -> reply.putBytes(display.screenshot(request.getName(Snapshot.class)));
            case SLEEP -> lcd.sleep();
            case WAKE -> display.wake();
            case SET_LEVEL, SET_COLOUR, FADE -> light(request, display);
            case SET_TRIM -> display.graphic().setTrim(new Volts(request.getDouble()));
            case SET_DRIVE_VOLTAGE -> display.graphic().setDriveVoltage(new Volts(request.getDouble()));
            case DRAW -> reply.putText(client.draw(request.getDrawing()));
            case DRAW_ON_LAYER ->
                reply.putText(client.draw(request.getInt(), request.getName(LayerLevel.class), request.getDrawing()));
            case CLOSE_LAYER -> client.closeLayer(request.getInt());
            case POWER_DOWN -> display.powerDown();
            case IS_POWERED_DOWN -> reply.putFlag(((OpenLcd) lcd).isSuspended());
            case LIT_LEVEL -> reply.putDouble(display.litLevel());
            case STEP_TRIM -> display.stepTrim(new Volts(request.getDouble()));
            case PRESS -> lcd.keys().press(Key.named(request.getText()));
            case SEND_KEYS -> client.sendKeys(request.getName(ClientState.KeyShare.class));
            case CHECK_OPTIONS ->
                reply.putText(String.join(
                        "\n",
                        display.settingsWatch()
                                .map(watch -> watch.check(request.getOptions()))
                                .orElse(List.of())));
            case RAW -> lcd.sendRaw(request.getBytes(), request.getBytes());
            case BEGIN_SAVE ->
                reply = display.tryBeginSave(client) ? reply : new Message().putByte(Message.NOT_YOUR_TURN);
            case TAKE_TURN -> {}
            case REPAIR -> lcd.repair();
            case READ_BACK ->
                reply.putPicture(
                        lcd instanceof CharacterLcd cells
                                ? Drawing.of(cells.readBack())
                                : Drawing.of(display.graphic().readBack()));
            case READ_STATUS -> reply.putByte(display.graphic().readStatus().bits());
            case SET_POLARITY -> display.graphic().setPolarity(request.getName(Polarity.class));
            case SET_ICONS -> display.graphic().setIcons(BitSet.valueOf(request.getBytes()));
            case SET_INDICATOR -> display.graphic().setIndicator(request.getName(Indicator.class));
            case SET_SHIFT -> display.shift(request.getInt());
        }
        if (!QUESTIONS.contains(this)) {
            display.changed();
        }
        return reply;
    }

    private void light(Message request, SharedDisplay display) {
        Rgb colour = this == SET_COLOUR ? request.getColour() : null;
        double level = request.getDouble();
        display.light(level, light -> {
            if (colour != null) {
                light.set(colour, level);
            } else if (this == FADE) {
                light.fadeTo(level, Duration.ofNanos(request.getLong()));
            } else {
                light.set(level);
            }
        });
    }
}
