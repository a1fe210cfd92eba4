package org.lcm4j.sim.internal.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.module.Bias;
import org.lcm4j.api.module.Direction;
import org.lcm4j.api.module.GraphicController;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.Wiring;

/** An ST7565R, ST7565P, ST7567 or UC1701, with the glass that a module bonds to them. */
public final class GraphicChip implements ControllerModel {
    private static final int NO_COMMAND = -1;
    private static final int NOP = 0xE3;
    private static final int RESET = 0xE2;

    private final ChipRegister on = new ChipRegister("display", 1, 0);
    private final ChipRegister startLine = new ChipRegister("start-line", 6, 0);
    private final ChipRegister adc = new ChipRegister("adc", 1, 0);
    private final ChipRegister com = new ChipRegister("com", 1, 0);
    private final ChipRegister inverse = new ChipRegister("inverse", 1, 0);
    private final ChipRegister allPoints = new ChipRegister("all-points", 1, 0);
    private final ChipRegister bias = new ChipRegister("bias", 1, 0);
    private final ChipRegister sleep = new ChipRegister("sleep", 1, 0);
    private final ChipRegister indicator = new ChipRegister("indicator", 2, 0);
    private final List<ChipRegister> registers = new ArrayList<>();
    private final GraphicModule module;
    private final Monitor monitor;
    private final SplittableRandom random;
    private final GraphicRam ram;
    private final PowerCircuit power;
    private final ResetPin resetPin;
    private int awaitingParameter = NO_COMMAND;
    private double celsius = 25;

    public GraphicChip(GraphicModule module, Wiring wiring, Monitor monitor, SplittableRandom random) {
        this.module = module;
        this.monitor = monitor;
        this.random = random;
        ram = new GraphicRam(monitor);
        power = new PowerCircuit(module, monitor);
        resetPin = new ResetPin(monitor, module, wiring);
        registers.addAll(List.of(on, startLine, adc, com, inverse, allPoints, bias));
        registers.addAll(List.of(power.control, power.booster, power.ratio, power.volume));
        registers.addAll(List.of(ram.page, ram.column, ram.modifying));
        if (isUc1701()) {
            registers.add(power.steepDrift);
        } else if (module.controller() != GraphicController.ST7565P) {
            registers.add(module.controller() == GraphicController.ST7565R ? sleep : indicator);
        }
        ram.scramble(random);
    }

    public void resetFell() {
        resetPin.fall();
        resetEverything();
    }

    public void resetRose() {
        resetPin.rise();
    }

    @Override
    public void write(boolean data, int lines) {
        if (!resetPin.admitsWrite()) {
            return;
        }
        if (data || (lines != NOP && lines != RESET)) {
            resetPin.requireDone();
        }
        if (data) {
            monitor.dataWrites++;
            ram.write(lines);
            return;
        }
        monitor.commands++;
        if (awaitingParameter == NO_COMMAND) {
            execute(lines);
        } else {
            takeParameter(lines);
        }
        power.check(celsius);
    }

    @Override
    public int read(boolean data) {
        monitor.reads++;
        if (data) {
            return ram.read();
        }
        return (adc.isSet() ? 0 : 0x40) | (on.isSet() ? 0 : 0x20) | (resetPin.isResetting() ? 0x90 : 0);
    }

    private void execute(int command) {
        switch (command >> 4) {
            case 0x0 -> ram.setColumn(GraphicRam.LOW_NIBBLE, command);
            case 0x1 -> ram.setColumn(GraphicRam.HIGH_NIBBLE, command << 4);
            case 0x2 -> setPower(command);
            case 0x4, 0x5, 0x6, 0x7 -> startLine.load(command);
            case 0xB -> ram.page.load(command);
            case 0xC -> com.load(command >> 3);
            default -> executeFixed(command);
        }
    }

    private void setPower(int command) {
        if (command < 0x28) {
            power.ratio.load(command);
        } else {
            power.control.load(command);
            resetPin.powerControlSet();
        }
    }

    private void executeFixed(int command) {
        switch (command) {
            case 0x81, 0xF8 -> awaitingParameter = command;
            case 0xA0, 0xA1 -> adc.load(command);
            case 0xA2, 0xA3 -> bias.load(command);
            case 0xA4, 0xA5 -> allPoints.load(command);
            case 0xA6, 0xA7 -> inverse.load(command);
            case 0xAC, 0xAD, 0xFA -> executeVariant(command);
            case 0xAE, 0xAF -> on.load(command);
            case 0xE0 -> ram.beginModify();
            case 0xEE -> ram.endModify();
            case RESET -> resetByCommand();
            case NOP -> {}
            default -> refuse(command, command >= 0xF0 ? " enters a test mode" : " is not a command");
        }
    }

    private void executeVariant(int command) {
        if (isUc1701()) {
            // It takes AC, and AD with one more byte, and does nothing for them.
            awaitingParameter = command == 0xAC ? NO_COMMAND : command;
        } else if (command == 0xFA) {
            refuse(command, " enters a test mode");
        } else if (module.family() == GraphicFamily.ST7567) {
            refuse(command, " is not a command of the ST7567");
        } else if (module.controller() == GraphicController.ST7565P) {
            refuse(command, " is not a command of the ST7565P");
        } else if (module.controller() == GraphicController.ST7565R_WITH_INDICATOR && command == 0xAC) {
            indicator.reset();
        } else {
            awaitingParameter = command;
        }
    }

    private void takeParameter(int value) {
        if (awaitingParameter == 0x81) {
            power.volume.load(value);
        } else if (awaitingParameter == 0xFA && (value & 0x7C) != 0x10) {
            refuse(value, " is not a value for FA");
        } else if (isUc1701()) {
            power.steepDrift.load(awaitingParameter == 0xFA ? value >> 7 : power.steepDrift.value);
        } else if (awaitingParameter == 0xF8
                && (module.family() == GraphicFamily.ST7567 ? value > 1 : (value & 3) == 2)) {
            refuse(value, " is not a booster ratio");
        } else if (awaitingParameter == 0xF8) {
            power.booster.load(value);
        } else if (module.controller() == GraphicController.ST7565R) {
            sleep.load(~awaitingParameter);
        } else {
            indicator.load(value);
        }
        awaitingParameter = NO_COMMAND;
    }

    private void refuse(int value, String why) {
        monitor.undefined("command", Monitor.hex(value) + why);
    }

    private void resetByCommand() {
        resetPin.resetByCommand();
        ram.resetAddress();
        startLine.reset();
        com.reset();
        power.ratio.reset();
        power.volume.reset();
    }

    private void resetEverything() {
        for (ChipRegister register : registers) {
            register.reset();
        }
        ram.resetAddress();
        awaitingParameter = NO_COMMAND;
    }

    @Override
    public void brownOut() {
        resetEverything();
        ram.scramble(random);
    }

    @Override
    public void flipRamBit() {
        ram.flip(ramColumn(random.nextInt(module.width())), (topLine() + random.nextInt(module.height())) % 64);
    }

    @Override
    public List<ChipRegister> registers() {
        return registers;
    }

    @Override
    public double v0(double celsius) {
        this.celsius = celsius;
        return isSaving() ? 0 : power.v0(celsius);
    }

    /** Returns the bias that is set. */
    public Bias bias() {
        return bias.isSet() ? Bias.ONE_SEVENTH : Bias.ONE_NINTH;
    }

    public Indicator indicator() {
        return switch (indicator.value) {
            case 0 -> Indicator.OFF;
            case 1 -> Indicator.SLOW_BLINK;
            case 2 -> Indicator.FAST_BLINK;
            default -> Indicator.STEADY;
        };
    }

    @Override
    public void drawOn(Framebuffer dots) {
        boolean upright = com.isSet() == (module.commons() == Direction.REVERSE);
        for (int x = 0; isDriving() && x < module.width(); x++) {
            long lines = Long.rotateRight(shown(ram.lines(ramColumn(x))), topLine());
            dots.setStrip(x, 0, -1L, upright ? lines : Long.reverse(lines) >>> (64 - module.height()));
        }
    }

    public Framebuffer icons() {
        Framebuffer icons = new Framebuffer(module.width(), 1);
        for (int x = 0; isDriving() && x < module.width(); x++) {
            icons.setStrip(x, 0, 1, shown(ram.icon(ramColumn(x)) ? 1 : 0));
        }
        return icons;
    }

    private long shown(long stored) {
        return allPoints.isSet() ? -1L : inverse.isSet() ? ~stored : stored;
    }

    private int topLine() {
        return (startLine.value - module.startLine()) & 63;
    }

    private int ramColumn(int x) {
        int column = module.columnOffset() + x;
        return adc.isSet() == (module.segments() == Direction.REVERSE) ? column : GraphicRam.COLUMNS - 1 - column;
    }

    private boolean isSaving() {
        return sleep.isSet() || (!on.isSet() && (allPoints.isSet() || isUc1701()));
    }

    private boolean isDriving() {
        return on.isSet() && power.isOn() && !isSaving();
    }

    private boolean isUc1701() {
        return module.family() == GraphicFamily.UC1701;
    }
}
