package org.lcm4j.internal.menu;

import java.util.List;
import java.util.function.Supplier;

/** A menu entry with nothing but a label and a control. */
public class PlainEntry implements MenuEntry {
    private final Supplier<String> label;
    private final Supplier<MenuControl> control;

    public PlainEntry(String label, Supplier<MenuControl> control) {
        this(label.lines().findFirst().orElse("")::toString, control);
    }

    public PlainEntry(Supplier<String> label, Supplier<MenuControl> control) {
        this.label = label;
        this.control = control;
    }

    /** Returns an entry that runs something and then leaves its list. */
    public static MenuEntry leaving(String label, String note, Runnable run) {
        return new PlainEntry(label, () -> new MenuControl.Trigger(run)) {
            @Override
            public String note() {
                return note;
            }

            @Override
            public boolean isCurrent() {
                return !note.isEmpty();
            }

            @Override
            public List<MenuEntry> next(List<MenuEntry> usual) {
                return usual.subList(0, usual.size() - 1);
            }
        };
    }

    @Override
    public String label() {
        return label.get();
    }

    @Override
    public MenuControl control() {
        return control.get();
    }
}
