package org.lcm4j.sim.internal.chip;

import java.util.List;
import org.lcm4j.api.Framebuffer;

/** A controller behind its bus interface. */
public sealed interface ControllerModel permits GraphicChip, CharacterChip {
    /** Takes what the data lines held at a write strobe; {@code data} is the level of A0. */
    void write(boolean data, int lines);

    /** Returns what it puts on the data lines for a read strobe. */
    int read(boolean data);

    /** Loses its registers and RAM, as when the supply dips. */
    void brownOut();

    /** Takes it that a program has been through the steps after power-up. */
    default void skipStartUp() {}

    void flipRamBit();

    List<ChipRegister> registers();

    /** Sets the dots that it drives on an empty glass. */
    void drawOn(Framebuffer dots);

    /** Returns the drive voltage. */
    double v0(double celsius);

    /** The part of a controller that turns edges into bytes. An int holds all pins, as in {@link PinBits}. */
    sealed interface BusInterface permits ParallelInterface, SerialInterface {
        /** Takes one change of the pins, of which the board drives those in {@code driven}. */
        void update(int before, int pins, int driven);

        /** Acts on a pulse that nobody sent. */
        void strayStrobe(int pins);

        /** Forgets a byte or cycle that is under way. */
        void reset();
    }
}
