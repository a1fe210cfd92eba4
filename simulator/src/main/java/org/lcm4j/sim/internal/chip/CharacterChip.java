package org.lcm4j.sim.internal.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.CharacterRom;
import org.lcm4j.sim.internal.render.CellDots;
import org.lcm4j.sim.internal.render.RowReader;

/** An SPLC780D, a WS0010, an AiP31068 or an ST7032, with the cells that a module bonds to it. A 40x4 module has two. */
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
    private final ChipRegister fontTable = new ChipRegister("font-table", 2, 0);
    private final ChipRegister graphics = new ChipRegister("graphics-mode", 1, 0);
    private final ChipRegister power = new ChipRegister("power", 1, 0);
    private final List<ChipRegister> registers = new ArrayList<>();
    private final CharacterModule module;
    private final Monitor monitor;
    private final SplittableRandom random;
    private final CharacterRam ram;
    private final BusyTimer busy;
    private final ExtensionTable extension;
    private final boolean oled;
    private final boolean st7032;
    private final int firstRow;
    private final int rows;
    private final double potentiometer;
    private int zeroNibbles;
    private int transfer;
    private boolean transferIsData;
    private boolean transferIsWrite;
    private long oneLineSince = Monitor.NEVER;

    public CharacterChip(CharacterModule module, int index, int oscillator, Monitor monitor, SplittableRandom random) {
        this.module = module;
        this.monitor = monitor;
        this.random = random;
        oled = module.controller() == CharacterController.WS0010;
        st7032 = module.controller() == CharacterController.ST7032;
        extension = new ExtensionTable(monitor, module.supply());
        rows = module.rows() / module.controllers();
        firstRow = index * rows;
        ram = new CharacterRam(monitor, oled ? 64 : 40);
        busy = new BusyTimer(monitor, module.controller(), oscillator);

        potentiometer = oled ? 0 : module.vop().at(new Celsius(25)).typical();
        registers.addAll(List.of(on, underline, blink, increment, entryShift, eightBit, tallFont, secondNibble));
        registers.addAll(List.of(ram.twoLines, ram.shift, ram.address, ram.inCgram));
        registers.addAll(oled ? List.of(fontTable, graphics, power) : List.of());
        registers.addAll(st7032 ? extension.registers() : List.of());
        ram.scramble(random);
    }

    @Override
    public void write(boolean data, int lines) {
        boolean admitted = busy.admits();
        zeroNibbles = admitted && !data && lines >> 4 == 0 ? zeroNibbles + 1 : 0;
        if (eightBit.isSet() || module.builtInI2c().isPresent()) {
            secondNibble.reset();
            if (admitted) {
                take(data, lines);
            }
        } else if (!secondNibble.isSet() || (oled && zeroNibbles >= 5)) {
            // After five zero nibbles in a row, the WS0010 takes the next one as a low nibble.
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
            monitor.reads++;
            transferIsWrite = false;
            transferIsData = data && busy.admits();
            transfer = transferIsData ? ram.read() : (busy.busyFlag() ? 0x80 : 0) | ram.address.value;
        }
        if (last && transferIsData && !transferIsWrite) {
            ram.step(direction());
            busy.beginData();
        }
        return first ? transfer : transfer << 4 & 0xF0;
    }

    private void take(boolean data, int value) {
        if (!data) {
            monitor.commands++;
            if (!extension.takes(value)) {
                execute(value);
            }
            busy.beginInstruction(value);
            return;
        }
        monitor.dataWrites++;
        if (!graphics.isSet() && !extension.inIconRam.isSet()) {
            ram.write(value);
        }
        ram.step(direction());
        if (entryShift.isSet() && !ram.inCgram.isSet()) {
            ram.shiftLeft(direction());
        }
        busy.beginData();
    }

    // An instruction is named by its highest set bit.
    private void execute(int instruction) {
        if (instruction >= 0x40 || instruction <= 0x03) {
            extension.inIconRam.reset();
        }
        switch (Integer.highestOneBit(instruction)) {
            case 0x80, 0x40 -> {
                ram.inCgram.load(~instruction >> 7);
                ram.address.value = instruction - Integer.highestOneBit(instruction);
            }
            case 0x20 -> setFunction(instruction);
            case 0x10 -> move(instruction);
            case 0x08 -> {
                on.load(instruction >> 2);
                if (on.isSet()) {
                    extension.displaySwitchedOn();
                }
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
            default -> {
                if (!oled) {
                    monitor.undefined("command", "00 is not an instruction");
                }
            }
        }
    }

    private void setFunction(int instruction) {
        if (ram.twoLines.isSet()) {
            oneLineSince = monitor.now();
        }
        boolean wasEightBit = eightBit.isSet();
        eightBit.load(instruction >> 4);
        ram.twoLines.load(instruction >> 3);
        tallFont.load(instruction >> 2);
        extension.selected.load(st7032 ? instruction : 0);
        if (st7032 && ((instruction & 2) != 0 || (tallFont.isSet() && ram.twoLines.isSet()))) {
            monitor.undefined("command", Monitor.hex(instruction) + " is a Function Set that the ST7032 forbids");
        }
        fontTable.load(oled ? instruction : 0);
        if (fontTable.value % 2 == 1 && (!eightBit.isSet() || !wasEightBit)) {
            monitor.undefined(
                    "command", Monitor.hex(instruction) + " chooses a font that the WS0010 forbids on 4 bits");
        }
    }

    private void move(int instruction) {
        int right = (instruction & 0x04) != 0 ? 1 : -1;
        if (oled && (instruction & 3) == 3) {
            graphics.load(instruction >> 3);
            power.load(instruction >> 2);
        } else if ((instruction & 0x08) != 0) {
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
        busy.restart();
    }

    @Override
    public void flipRamBit() {
        int address = addressAt(random.nextInt(module.columns()), firstRow + random.nextInt(rows));
        ram.flipCode(Math.max(0, address), random.nextInt(8));
    }

    @Override
    public void skipStartUp() {
        busy.skipStartUp();
    }

    public void flipCgramBit() {
        ram.flipPattern(random.nextInt(64), random.nextInt(Glyph.WIDTH));
    }

    @Override
    public List<ChipRegister> registers() {
        return registers;
    }

    /** Returns what the follower gives, or else a potentiometer that was set at room temperature. */
    @Override
    public double v0(double celsius) {
        return st7032 ? extension.v0() : potentiometer;
    }

    /** Returns the dots of one of the cells that this controller drives. */
    public Glyph glyph(int column, int row) {
        int code = codeAt(column, row);
        return isGlyph(code) ? ram.pattern(code % 8) : CellDots.glyph(character(code));
    }

    @Override
    public void drawOn(Framebuffer dots) {
        for (int row = firstRow; row < firstRow + rows; row++) {
            for (int column = 0; column < module.columns(); column++) {
                long cursor = underline.isSet() && hasCursor(column, row) ? UNDERLINE : 0;
                CellDots.draw(dots, column, row, new Glyph(glyph(column, row).dots() | cursor));
            }
        }
    }

    public String text(int row) {
        RowReader reader = new RowReader();
        for (int column = 0; column < module.columns(); column++) {
            int code = codeAt(column, row);
            if (isGlyph(code)) {
                reader.add(ram.pattern(code % 8));
            } else {
                reader.add(character(code));
            }
        }
        return reader.text();
    }

    /** Returns how the cursor marks a cell, if it is on that one. */
    public Optional<Cursor> cursorAt(int column, int row) {
        Cursor style =
                !blink.isSet() ? Cursor.UNDERLINE : underline.isSet() ? Cursor.UNDERLINE_AND_BLINK : Cursor.BLINK;
        return (underline.isSet() || blink.isSet()) && hasCursor(column, row) ? Optional.of(style) : Optional.empty();
    }

    // The WS0010 has four tables. The two Western ones are not modelled beyond ASCII, and nor is its graphics RAM.
    private int character(int code) {
        if ((isLit() && graphics.isSet()) || (fontTable.value % 2 == 1 && code > 'z')) {
            return '\ufffd';
        }
        return RomTable.character(
                !oled ? module.rom() : fontTable.isSet() ? CharacterRom.CYRILLIC : CharacterRom.A00, code);
    }

    private boolean isGlyph(int code) {
        return code < (st7032 || module.glyphSlots() < 8 ? module.glyphSlots() : CGRAM_CODES);
    }

    private boolean isLit() {
        return on.isSet() && (!oled || power.isSet()) && (!st7032 || extension.follower.isSet());
    }

    private boolean hasCursor(int column, int row) {
        return isLit() && !ram.inCgram.isSet() && addressAt(column, row) == ram.address.value;
    }

    private int codeAt(int column, int row) {
        int address = addressAt(column, row);
        return isLit() && address != HIDDEN && !graphics.isSet() ? ram.code(address) : ' ';
    }

    // Rows 2 and 3 are the right halves of the controller's two lines, folded under the left ones.
    private int addressAt(int column, int row) {
        int width = module.isSplit() ? module.columns() / 2 : module.columns();
        int line = row % 2 + column / width;
        int position = (row - firstRow) / 2 * width + column % width;
        // Every 4-bit resync passes through one-line mode, for less than the one frame that the scan needs to show it.
        if (ram.twoLines.isSet() || monitor.now() - oneLineSince < FRAME_NANOS) {
            return ram.addressOnTwoLines(line, position);
        }
        return line == 0 ? ram.addressOnOneLine(position) : HIDDEN;
    }
}
