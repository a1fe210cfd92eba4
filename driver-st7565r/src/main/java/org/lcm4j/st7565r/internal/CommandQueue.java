package org.lcm4j.st7565r.internal;

import org.lcm4j.api.Indicator;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.Bias;
import org.lcm4j.api.module.Direction;

/** The ST7565R and ST7565P command set, under the datasheet's names. Commands queue up, and go out as one transfer. */
final class CommandQueue {
    private final Bus bus;
    private final byte[] queue;
    private int length;

    CommandQueue(Bus bus, int startUpCommands) {
        this.bus = bus;
        this.queue = new byte[32 + startUpCommands];
    }

    void send() {
        int count = length;
        length = 0;
        bus.write(Register.COMMAND, queue, 0, count);
    }

    /** Drops what a failure left unsent. */
    CommandQueue afresh() {
        length = 0;
        return this;
    }

    CommandQueue displayOn() {
        return add(0xAF);
    }

    CommandQueue displayOff() {
        return add(0xAE);
    }

    CommandQueue startLine(int line) {
        return add(0x40 + Checks.range("the start line", line, 0, 63));
    }

    CommandQueue page(int page) {
        return add(0xB0 + Checks.range("the page", page, 0, 8));
    }

    /** Always both nibbles: no revision promises that one may be sent alone. */
    CommandQueue column(int column) {
        Checks.range("the column", column, 0, 131);
        return add(0x10 + column / 16).add(column % 16);
    }

    CommandQueue adc(Direction direction) {
        return add(direction == Direction.NORMAL ? 0xA0 : 0xA1);
    }

    CommandQueue commonOutput(Direction direction) {
        return add(direction == Direction.NORMAL ? 0xC0 : 0xC8);
    }

    CommandQueue inverse(boolean inverse) {
        return add(inverse ? 0xA7 : 0xA6);
    }

    CommandQueue allPointsOn() {
        return add(0xA5);
    }

    CommandQueue allPointsOff() {
        return add(0xA4);
    }

    CommandQueue bias(Bias bias) {
        return add(bias == Bias.ONE_NINTH ? 0xA2 : 0xA3);
    }

    /** Leaves read-modify-write mode, which only a fault or another program enters. */
    CommandQueue end() {
        return add(0xEE);
    }

    CommandQueue reset() {
        return add(0xE2);
    }

    /** Switches the booster (4), the regulator (2) and the follower (1). */
    CommandQueue powerControl(int circuits) {
        return add(0x28 + Checks.range("the power circuits", circuits, 0, 7));
    }

    CommandQueue regulatorRatio(int ratio) {
        return add(0x20 + Checks.range("the regulator ratio", ratio, 0, 7));
    }

    CommandQueue volume(int volume) {
        Checks.range("the volume", volume, 0, 63);
        return add(0x81).add(volume);
    }

    CommandQueue boosterRatio(int times) {
        int code = switch (Checks.range("the booster", times, 2, 6)) {
            case 5 -> 1;
            case 6 -> 3;
            default -> 0;
        };
        return add(0xF8).add(code);
    }

    /** Only on the UC1701, which has no booster ratio: its power-on drift, -0.11 % a degree. */
    CommandQueue usualTemperatureCompensation() {
        return add(0xFA).add(0x90);
    }

    /** Only on the older ST7565R. Always AD and a mode, since revisions disagree on whether AC takes a byte. */
    CommandQueue staticIndicator(Indicator indicator) {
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
    CommandQueue sleepMode() {
        return add(0xAC).add(0);
    }

    /** Only on the newer ST7565R. */
    CommandQueue normalMode() {
        return add(0xAD).add(0);
    }

    CommandQueue nop() {
        return add(0xE3);
    }

    CommandQueue add(int value) {
        queue[length++] = (byte) value;
        return this;
    }
}
