package org.lcm4j.internal.menu;

import java.util.List;

/** An item of a menu, or a menu. It is asked anew for each key and each drawing, so it may change at any time. */
public interface MenuEntry {
    String label();

    /** Returns what kind of item this is, with its present value. */
    MenuControl control();

    /** Returns what heads it while it is open. */
    default String title() {
        return label();
    }

    /** Returns what to show beside the label, if not the control's value. */
    default String note() {
        return "";
    }

    /** Returns whether its list opens on this item. */
    default boolean isCurrent() {
        return false;
    }

    /** Tells a submenu or an editor that it has been opened, after the one before has been {@link #left}. */
    default void entered() {}

    default void left() {}

    /** Returns the path to go to once this is run or confirmed, given the path of its list. An empty one closes. */
    default List<MenuEntry> next(List<MenuEntry> usual) {
        return usual;
    }

    /** Returns the path to go to when this is escaped from. */
    default List<MenuEntry> previous(List<MenuEntry> usual) {
        return usual;
    }
}
