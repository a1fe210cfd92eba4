package org.lcm4j.st7565r.internal;

import org.lcm4j.api.Indicator;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.Bias;
import org.lcm4j.api.module.Direction;

/** The ST7565R and ST7565P command set, under the datasheet's names. Commands queue up, and go out as one transfer. */
final class Commands {
    private final Bus bus;
    private final byte[] queue;
    private int length;

    Commands(Bus bus, int startUpCommands) {
        this.bus = bus;
        this.queue = new byte[32 + startUpCommands];
    }

    void send() {
        int count = length;
        length = 0;
        bus.write(Register.COMMAND, queue, 0, count);
    }

    /** Drops what a failure left unsent. */
    Commands afresh() {
        length = 0;
        return this;
    }

    Commands displayOn() {
        return add(0xAF);
    }

    Commands displayOff() {
        return add(0xAE);
    }

    Commands startLine(int line) {
        return add(0x40 + Checks.range("the start line", line, 0, 63));
    }

    Commands page(int page) {
        return add(0xB0 + Checks.range("the page", page, 0, 8));
    }

    /** Always both nibbles: no revision promises that one may be sent alone. */
    Commands column(int column) {
        Checks.range("the column", column, 0, 131);
        return add(0x10 + column / 16).add(column % 16);
    }

    Commands adc(Direction direction) {
        return add(direction == Direction.NORMAL ? 0xA0 : 0xA1);
    }

    Commands commonOutput(Direction direction) {
        return add(direction == Direction.NORMAL ? 0xC0 : 0xC8);
    }

    Commands inverse(boolean inverse) {
        return add(inverse ? 0xA7 : 0xA6);
    }

    Commands allPointsOn() {
        return add(0xA5);
    }

    Commands allPointsOff() {
        return add(0xA4);
    }

    Commands bias(Bias bias) {
        return add(bias == Bias.ONE_NINTH ? 0xA2 : 0xA3);
    }

    Commands readModifyWrite() {
        return add(0xE0);
    }

    Commands end() {
        return add(0xEE);
    }

    Commands reset() {
        return add(0xE2);
    }

    /** Switches the booster (4), the regulator (2) and the follower (1). */
    Commands powerControl(int circuits) {
        return add(0x28 + Checks.range("the power circuits", circuits, 0, 7));
    }

    Commands regulatorRatio(int ratio) {
        return add(0x20 + Checks.range("the regulator ratio", ratio, 0, 7));
    }

    Commands volume(int volume) {
        Checks.range("the volume", volume, 0, 63);
        return add(0x81).add(volume);
    }

    Commands boosterRatio(int times) {
        int code = switch (Checks.range("the booster", times, 2, 6)) {
            case 5 -> 1;
            case 6 -> 3;
            default -> 0;
        };
        return add(0xF8).add(code);
    }

    /** Only on the UC1701, which has no booster ratio: its power-on drift, -0.11 % a degree. */
    Commands usualTemperatureCompensation() {
        return add(0xFA).add(0x90);
    }

    /** Only on the older ST7565R. Always AD and a mode, since revisions disagree on whether AC takes a byte. */
    Commands staticIndicator(Indicator indicator) {
        return add(0xAD)
                .add(
                        switch (indicator) {
                            case OFF -> 0;
                            case SLOW_BLINK -> 1;
                            case FAST_BLINK -> 2;
                            case STEADY -> 3;
                        });
    }

    /** Not on the ST7565P. The older ST7565R switches its indicator off, without which power save is only standby. */
    Commands sleepMode() {
        return add(0xAC).add(0);
    }

    /** Only on the newer ST7565R. */
    Commands normalMode() {
        return add(0xAD).add(0);
    }

    Commands nop() {
        return add(0xE3);
    }

    Commands add(int value) {
        queue[length++] = (byte) value;
        return this;
    }
}
