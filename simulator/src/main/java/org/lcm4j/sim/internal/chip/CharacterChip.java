package org.lcm4j.sim.internal.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.sim.internal.chip.Monitor.Count;
import org.lcm4j.sim.internal.render.CellGrid;
import org.lcm4j.sim.internal.render.RowReader;

/** The SPLC780D, with the cells that a module bonds to it. */
public final class CharacterChip implements ControllerModel {
    private static final int HIDDEN = -1;
    private static final int CGRAM_CODES = 16;
    private static final long UNDERLINE = 0x1FL << 35;
    private static final long FRAME_NANOS = 12_000_000;

    private final ChipRegister on = new ChipRegister("display", 1, 0);
    private final ChipRegister underline = new ChipRegister("cursor", 1, 0);
    private final ChipRegister blink = new ChipRegister("blink", 1, 0);
    private final ChipRegister increment = new ChipRegister("increment", 1, 1);
    private final ChipRegister entryShift = new ChipRegister("entry-shift", 1, 0);
    private final ChipRegister eightBit = new ChipRegister("eight-bit", 1, 1);
    private final ChipRegister tallFont = new ChipRegister("tall-font", 1, 0);
    private final ChipRegister secondNibble = new ChipRegister("nibble-phase", 1, 0);
    private final List<ChipRegister> registers = new ArrayList<>();
    private final CharacterModule module;
    private final Monitor monitor;
    private final SplittableRandom random;
    private final CharacterRam ram;
    private final BusyTimer execution;
    private final RomTable rom;
    private final double potentiometer;
    private int transfer;
    private boolean transferIsData;
    private boolean transferIsWrite;
    private long oneLineSince = RuleChecker.NEVER;

    public CharacterChip(CharacterModule module, int oscillator, Monitor monitor, SplittableRandom random) {
        this.module = module;
        this.monitor = monitor;
        this.random = random;
        ram = new CharacterRam(monitor.rules());
        execution = new BusyTimer(monitor.rules(), oscillator);
        rom = new RomTable(module.rom());
        potentiometer = module.vop().at(new Celsius(25)).typical();
        registers.addAll(List.of(on, underline, blink, increment, entryShift, eightBit, tallFont, secondNibble));
        registers.addAll(List.of(ram.twoLines, ram.shift, ram.address, ram.inCgram));
        ram.scramble(random);
    }

    @Override
    public void write(boolean data, int lines) {
        boolean admitted = execution.admits();
        if (eightBit.isSet()) {
            secondNibble.reset();
            if (admitted) {
                take(data, lines);
            }
        } else if (!secondNibble.isSet()) {
            secondNibble.value = 1;
            transfer = lines & 0xF0;
            transferIsData = data;
            transferIsWrite = admitted;
        } else {
            secondNibble.reset();
            if (admitted && transferIsWrite) {
                take(transferIsData, transfer | lines >> 4);
            }
        }
    }

    @Override
    public int read(boolean data) {
        boolean first = eightBit.isSet() || !secondNibble.isSet();
        boolean last = eightBit.isSet() || secondNibble.isSet();
        secondNibble.value = last ? 0 : 1;
        if (first) {
            monitor.count(Count.READS, 1);
            transferIsWrite = false;
            transferIsData = data && execution.admits();
            transfer = transferIsData ? ram.read() : (execution.busyFlag() ? 0x80 : 0) | ram.address.value;
        }
        if (last && transferIsData && !transferIsWrite) {
            ram.step(direction());
            execution.beginShort();
        }
        return first ? transfer : transfer << 4 & 0xF0;
    }

    private void take(boolean data, int value) {
        if (!data) {
            monitor.count(Count.COMMANDS, 1);
            execute(value);
            return;
        }
        monitor.count(Count.DATA_WRITES, 1);
        ram.write(value);
        ram.step(direction());
        if (entryShift.isSet() && !ram.inCgram.isSet()) {
            ram.shiftLeft(direction());
        }
        execution.beginShort();
    }

    // An instruction is named by its highest set bit.
    private void execute(int instruction) {
        switch (Integer.highestOneBit(instruction)) {
            case 0x80, 0x40 -> {
                ram.inCgram.load(~instruction >> 7);
                ram.address.value = instruction - Integer.highestOneBit(instruction);
            }
            case 0x20 -> setFunction(instruction);
            case 0x10 -> move(instruction);
            case 0x08 -> {
                on.load(instruction >> 2);
                underline.load(instruction >> 1);
                blink.load(instruction);
            }
            case 0x04 -> {
                increment.load(instruction >> 1);
                entryShift.load(instruction);
            }
            case 0x02 -> ram.home();
            case 0x01 -> {
                ram.clear();
                ram.home();
                increment.reset();
            }
            default -> monitor.rules().undefined("command", "00 is not an instruction");
        }
        if (instruction >> 4 == 3) {
            execution.beginEightBitFunctionSet();
        } else if (instruction > 0 && instruction < 4) {
            execution.beginLong();
        } else {
            execution.beginShort();
        }
    }

    private void setFunction(int instruction) {
        if (ram.twoLines.isSet()) {
            oneLineSince = monitor.rules().now();
        }
        eightBit.load(instruction >> 4);
        ram.twoLines.load(instruction >> 3);
        tallFont.load(instruction >> 2);
    }

    private void move(int instruction) {
        int right = (instruction & 0x04) != 0 ? 1 : -1;
        if ((instruction & 0x08) != 0) {
            ram.shiftLeft(-right);
        } else {
            ram.step(right);
        }
    }

    private int direction() {
        return increment.isSet() ? 1 : -1;
    }

    @Override
    public void brownOut() {
        for (ChipRegister register : registers) {
            register.reset();
        }
        ram.scramble(random);
        execution.restart();
    }

    @Override
    public void flipRamBit() {
        int address = addressAt(random.nextInt(module.columns()), random.nextInt(module.rows()));
        ram.flipCode(Math.max(0, address), random.nextInt(8));
    }

    public void flipCgramBit() {
        ram.flipPattern(random.nextInt(64), random.nextInt(Glyph.WIDTH));
    }

    @Override
    public List<ChipRegister> registers() {
        return registers;
    }

    /** Returns what a potentiometer gives that was set at room temperature. */
    @Override
    public double v0(double celsius) {
        return potentiometer;
    }

    @Override
    public Framebuffer dots() {
        Framebuffer dots = CellGrid.blank(module);
        for (int row = 0; row < module.rows(); row++) {
            for (int column = 0; column < module.columns(); column++) {
                long cursor = underline.isSet() && hasCursor(column, row) ? UNDERLINE : 0;
                CellGrid.draw(dots, column, row, new Glyph(glyph(column, row).dots() | cursor));
            }
        }
        return dots;
    }

    public Glyph glyph(int column, int row) {
        int code = codeAt(column, row);
        return code < CGRAM_CODES ? ram.pattern(code % 8) : CellGrid.glyph(rom.character(code));
    }

    public List<String> rows() {
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < module.rows(); row++) {
            RowReader reading = new RowReader();
            for (int column = 0; column < module.columns(); column++) {
                int code = codeAt(column, row);
                if (code < CGRAM_CODES) {
                    reading.add(ram.pattern(code % 8));
                } else {
                    reading.add(rom.character(code));
                }
            }
            rows.add(reading.text());
        }
        return List.copyOf(rows);
    }

    /** A visible cursor. */
    public record CursorCell(int column, int row, Cursor style) {}

    public Optional<CursorCell> cursor() {
        Cursor style =
                !blink.isSet() ? Cursor.UNDERLINE : underline.isSet() ? Cursor.UNDERLINE_AND_BLINK : Cursor.BLINK;
        for (int cell = 0; cell < module.columns() * module.rows(); cell++) {
            int column = cell % module.columns();
            int row = cell / module.columns();
            if ((underline.isSet() || blink.isSet()) && hasCursor(column, row)) {
                return Optional.of(new CursorCell(column, row, style));
            }
        }
        return Optional.empty();
    }

    private boolean hasCursor(int column, int row) {
        return on.isSet() && !ram.inCgram.isSet() && addressAt(column, row) == ram.address.value;
    }

    private int codeAt(int column, int row) {
        int address = addressAt(column, row);
        return on.isSet() && address != HIDDEN ? ram.code(address) : ' ';
    }

    // Rows 2 and 3 are the right halves of the controller's two lines, folded under the left ones.
    private int addressAt(int column, int row) {
        int width = module.isSplit() ? module.columns() / 2 : module.columns();
        int line = row % 2 + column / width;
        int position = row / 2 * width + column % width;
        // Every 4-bit resync passes through one-line mode, for less than the one frame that the scan needs to show it.
        if (ram.twoLines.isSet() || monitor.rules().now() - oneLineSince < FRAME_NANOS) {
            return ram.addressOnTwoLines(line, position);
        }
        return line == 0 ? ram.addressOnOneLine(position) : HIDDEN;
    }
}
