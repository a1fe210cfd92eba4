package org.lcm4j.internal.menu;

import java.util.List;
import org.lcm4j.internal.MenuWords;

/** Draws the pages of a menu on one kind of module. */
interface MenuPainter {
    /** Returns what stands at the right of an entry's row. */
    default String value(MenuEntry entry, MenuControl control, String submenuMark) {
        if (!entry.note().isEmpty()) {
            return entry.note();
        }
        return control instanceof MenuControl.Submenu ? submenuMark : control.text(words());
    }

    MenuWords words();

    /** Returns how many items of a list fit, with its title or without one. */
    int listRows(String title);

    /** Draws a list from the entry {@code first} on. */
    void list(String title, List<MenuEntry> entries, int first, int selected);

    void number(String title, String value, double fraction, String min, String max);

    /** Draws text over the part of a wheel of letters that lies around the chosen one. */
    void wheel(String title, String text, List<String> wheel, int chosen);

    void address(String title, List<String> octets, int chosen);

    void question(String title, String question, List<String> answers, int chosen);
}
