package org.lcm4j.api.module;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A text module with an SPLC780D, an HD44780 or one of their kin. */
public final class CharacterModule extends LcdModule {
    private static final int RAM_CELLS = 80;
    private static final List<BusKind> BUSES = List.of(BusKind.FOUR_BIT, BusKind.EIGHT_BIT, BusKind.I2C);

    private final Builder values;

    private CharacterModule(Builder values) {
        super(values);
        this.values = values;
        checkBuses();
    }

    /** Starts to describe a module of one row of up to 80 cells, or of two or four rows of up to 40. */
    public static Builder builder(String id, int columns, int rows) {
        return new Builder(id, columns, rows);
    }

    /** Starts a variation of this module. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** Returns the cells across. */
    public int columns() {
        return values.columns;
    }

    /** Returns the cells down. */
    public int rows() {
        return values.rows;
    }

    /** Returns whether its one row is wired as two lines, side by side. */
    public boolean isSplit() {
        return values.split;
    }

    /** Returns the character set. */
    public CharacterRom rom() {
        return values.rom;
    }

    /** Returns the kind of controller. */
    public CharacterController controller() {
        return values.controller;
    }

    /** Returns how many glyphs of its own each controller can show at once. */
    public int glyphSlots() {
        return values.glyphSlots;
    }

    @Override
    boolean controllerHas(BusKind bus) {
        return bus == BusKind.I2C || builtInI2c().isEmpty();
    }

    @Override
    public Optional<Backpack> builtInI2c() {
        return switch (controller()) {
            case HD44780, WS0010 -> Optional.empty();
            case AIP31068 -> Optional.of(Backpack.AIP31068);
            case ST7032 -> Optional.of(Backpack.ST7032);
        };
    }

    @Override
    public boolean isTrimmable() {
        return controller() == CharacterController.ST7032;
    }

    /** Returns 1, or 2 for a module of more than 80 cells such as a 40x4, where each controller has two rows. */
    public int controllers() {
        return columns() * rows() > RAM_CELLS ? 2 : 1;
    }

    /** The second enable is BCM 6. On a backpack it takes R/W's bit, and R/W is tied to ground. */
    @Override
    Wiring complete(Wiring wiring) {
        if (controllers() == 1
                || wiring.bus().isGraphic()
                || wiring.pin(Signal.E2).isPresent()) {
            return wiring;
        }
        return wiring.backpack().isEmpty()
                ? wiring.withPin(Signal.E2, 6)
                : wiring.pin(Signal.RW)
                        .map(bit -> wiring.without(Signal.RW).withPin(Signal.E2, bit))
                        .orElse(wiring);
    }

    /** Describes a character module. */
    public static final class Builder extends Description<Builder> {
        private final int columns;
        private final int rows;
        private boolean split;
        private int glyphSlots = 8;
        private CharacterRom rom = CharacterRom.A00;
        private CharacterController controller = CharacterController.HD44780;

        private Builder(String id, int columns, int rows) {
            super(id, BUSES, new Volts(5), VopCurve.flat(new Volts(4.4)));
            if (rows != 1 && rows != 2 && rows != 4) {
                throw new IllegalArgumentException("a character module has 1, 2 or 4 rows, not " + rows);
            }
            this.columns =
                    Checks.range("the columns of a " + rows + "-row module", columns, 1, RAM_CELLS / Math.min(rows, 2));
            this.rows = rows;
        }

        /** Says that the row's right half is the controller's second line, as on most 16x1 modules. */
        public Builder split() {
            if (rows != 1 || columns % 2 != 0) {
                throw new IllegalArgumentException("only a single row with an even number of cells can be split");
            }
            split = true;
            return this;
        }

        /** Sets the character set. Unless set, A00. */
        public Builder rom(CharacterRom rom) {
            this.rom = requireNonNull(rom, "rom");
            return this;
        }

        /** Sets the glyph slots, 6 to 8. Unless set, 8. Codes past them show the ROM. */
        public Builder glyphSlots(int slots) {
            glyphSlots = Checks.range("the glyph slots", slots, 6, 8);
            return this;
        }

        /**
         * Sets the kind of controller. Unless set, an HD44780. An ST7032 also sets its own ROM, a supply of 3.3 V, a drive
         * voltage of 4.5 V, and the six glyph slots that some of its modules are limited to; change those afterwards.
         */
        public Builder controller(CharacterController controller) {
            this.controller = requireNonNull(controller, "controller");
            if (controller == CharacterController.ST7032) {
                Checks.range("the columns of an ST7032", columns, 1, 16);
                Checks.range("the rows of an ST7032", rows, 1, 2);
                rom(CharacterRom.ST7032_0D).glyphSlots(6).supply(new Volts(3.3)).vop(VopCurve.flat(new Volts(4.5)));
            }
            return this;
        }

        /** Returns the module. */
        public CharacterModule build() {
            return new CharacterModule(copy());
        }
    }
}
