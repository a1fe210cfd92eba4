package org.lcm4j.api.module;

import java.util.List;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.wiring.BusKind;

/** A text module with an SPLC780D, an HD44780 or one of their kin. */
public final class CharacterModule extends LcdModule {
    private static final int RAM_CELLS = 80;
    private static final List<BusKind> BUSES = List.of(BusKind.FOUR_BIT, BusKind.EIGHT_BIT, BusKind.I2C);

    private final int columns;
    private final int rows;
    private final boolean split;
    private final CharacterRom rom;

    private CharacterModule(Builder given) {
        super(given);
        columns = given.columns;
        rows = given.rows;
        split = given.split;
        rom = given.rom;
    }

    /** Starts to describe a module of one, two or four rows and at most 80 cells. */
    public static Builder builder(String id, int columns, int rows) {
        return new Builder(id, columns, rows);
    }

    /** Starts a variation of this module. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the cells across. */
    public int columns() {
        return columns;
    }

    /** Returns the cells down. */
    public int rows() {
        return rows;
    }

    /** Returns whether its one row is wired as two lines, side by side. */
    public boolean isSplit() {
        return split;
    }

    /** Returns the character set. */
    public CharacterRom rom() {
        return rom;
    }

    /** Describes a character module. */
    public static final class Builder extends Description<Builder> {
        private final int columns;
        private final int rows;
        private boolean split;
        private CharacterRom rom = CharacterRom.A00;

        private Builder(String id, int columns, int rows) {
            super(id, BUSES, new Volts(5), VopCurve.flat(new Volts(4.4)));
            if (rows != 1 && rows != 2 && rows != 4) {
                throw new IllegalArgumentException("a character module has 1, 2 or 4 rows, not " + rows);
            }
            this.columns = Checks.range("the columns of a " + rows + "-row module", columns, 1, RAM_CELLS / rows);
            this.rows = rows;
        }

        private Builder(CharacterModule module) {
            super(module);
            columns = module.columns;
            rows = module.rows;
            split = module.split;
            rom = module.rom;
        }

        @Override
        Builder self() {
            return this;
        }

        @Override
        List<BusKind> controllerBuses() {
            return BUSES;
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
            this.rom = rom;
            return this;
        }

        /** Returns the module. */
        public CharacterModule build() {
            return new CharacterModule(this);
        }
    }
}
