package org.lcm4j;

import java.util.function.Consumer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.CharacterModule;

/**
 * An open character display. Any text works: what the ROM lacks is shown through a look-alike or one of the glyph
 * slots, which the display hands out by itself.
 */
public interface CharacterLcd extends Lcd {
    @Override
    CharacterModule module();

    /** Writes over the present screen, while other threads wait. If {@code writing} throws, nothing changes. */
    void update(Consumer<TextScreen> writing);

    /** Returns a copy of the screen that was last asked for. */
    TextScreen screen();

    /**
     * Has the controller show the picture so many cells left of its place, or right if negative. Each of its two lines
     * is a ring of 40 cells, so on four rows the first and third run into each other.
     */
    void setShift(int cells);

    /**
     * Reads the screen from the controller's RAM, without shift or cursor.
     *
     * @throws UnsupportedOperationException unless it {@link #canRead}
     */
    TextScreen readBack();
}
