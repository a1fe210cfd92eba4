package org.lcm4j.internal.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.Font;
import org.lcm4j.internal.MenuWords;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.KeyEvent;
import org.lcm4j.keys.KeyEvent.Kind;

/**
 * Where a person is in a menu: keys in, pictures out. It has no thread and no clock, and is not thread-safe. An entry's
 * callback may call {@link #goTo}, which then stands.
 */
public final class MenuNavigator {
    private static final int RESTING_TICKS = 3;
    private static final Map<Key, Integer> DOWN_THE_LIST =
            Map.of(Key.DOWN, 1, Key.UP, -1, Key.CLOCKWISE, 1, Key.ANTICLOCKWISE, -1);
    private static final Map<Key, Integer> RAISING =
            Map.of(Key.DOWN, -1, Key.UP, 1, Key.CLOCKWISE, 1, Key.ANTICLOCKWISE, -1);

    /** A submenu or an editor on the way to the one that shows. */
    private static final class OpenEntry {
        final MenuEntry entry;

        @Nullable
        MenuEntry selected;

        int index;
        int firstShown;
        // Null until the first key, so that an editor follows its value until someone starts to change it.
        @Nullable
        MenuEditor editor;

        OpenEntry(MenuEntry entry) {
            this.entry = entry;
        }

        /** Returns the entries as they are now, and keeps the selection on its entry while others come and go. */
        List<MenuEntry> entries() {
            List<MenuEntry> entries = entry.control() instanceof MenuControl.Submenu menu ? menu.entries() : List.of();
            int found = selected != null
                    ? entries.indexOf(selected)
                    : IntStream.range(0, entries.size())
                            .filter(i -> entries.get(i).isCurrent())
                            .findFirst()
                            .orElse(0);
            select(entries, found >= 0 ? found : index);
            return entries;
        }

        void select(List<MenuEntry> entries, int wanted) {
            index = Math.max(0, Math.min(entries.size() - 1, wanted));
            selected = entries.isEmpty() ? null : entries.get(index);
        }
    }

    private final List<OpenEntry> open = new ArrayList<>();
    private long moves;
    private int repeats;
    private int ticksSinceKey;
    private boolean enterIsDown;

    public boolean isOpen() {
        return !open.isEmpty();
    }

    /** Returns the open submenus from the root on, and last the open editor, if any. */
    public List<MenuEntry> path() {
        return open.stream().map(level -> level.entry).toList();
    }

    /** Opens the last entry of a path, or selects it if it has neither list nor editor. An empty path closes the menu. */
    public void goTo(List<MenuEntry> path) {
        moves++;
        enterIsDown = false;
        MenuEntry before = current();
        int depth = path.isEmpty() || opens(path.get(path.size() - 1).control()) ? path.size() : path.size() - 1;
        int kept = 0;
        while (kept < Math.min(depth, open.size()) && open.get(kept).entry.equals(path.get(kept))) {
            kept++;
        }
        open.subList(kept, open.size()).clear();
        path.subList(kept, depth).forEach(entry -> open.add(new OpenEntry(entry)));
        for (int i = 0; i < Math.min(depth, path.size() - 1); i++) {
            open.get(i).selected = path.get(i + 1);
        }
        MenuEntry after = current();
        if (before != null && !before.equals(after)) {
            before.left();
        }
        if (after != null && !after.equals(before)) {
            after.entered();
        }
    }

    private @Nullable MenuEntry current() {
        return isOpen() ? open.get(open.size() - 1).entry : null;
    }

    private static boolean opens(MenuControl control) {
        return control instanceof MenuControl.Submenu || MenuEditor.of(control) != null;
    }

    private void leaveWhatIsGone() {
        for (int i = 1; i < open.size(); i++) {
            if (!open.get(i - 1).entries().contains(open.get(i).entry)) {
                goTo(path().subList(0, i));
            }
        }
    }

    /** Takes an event of any kind. */
    public void key(KeyEvent event) {
        leaveWhatIsGone();
        if (!isOpen()) {
            return;
        }
        ticksSinceKey = 0;
        if (event.isStroke()) {
            repeats = event.kind() == Kind.REPEAT ? repeats + 1 : 0;
        }
        OpenEntry top = open.get(open.size() - 1);
        top.editor = top.editor == null && event.isStroke() ? MenuEditor.of(top.entry.control()) : top.editor;
        if (event.key().equals(Key.MENU) && event.isStroke()) {
            goTo(List.of());
        } else if (event.key().equals(Key.ESCAPE) && event.isStroke()) {
            back(top);
        } else if (top.editor != null) {
            edit(top, top.editor, event);
        } else if (event.isStroke()) {
            browse(top, event.key());
        }
    }

    private List<MenuEntry> parentPath() {
        return path().subList(0, open.size() - 1);
    }

    private void back(OpenEntry top) {
        goTo(top.entry.previous(parentPath()));
    }

    private void edit(OpenEntry top, MenuEditor editor, KeyEvent event) {
        Key key = event.key();
        if (key.equals(Key.ENTER)) {
            enterInEditor(top, editor, event.kind());
        } else if (event.isStroke() && RAISING.containsKey(key)) {
            editor.turn(RAISING.getOrDefault(key, 0), repeats);
        } else if (event.isStroke() && (key.equals(Key.LEFT) || key.equals(Key.RIGHT))) {
            editor.move(key.equals(Key.LEFT) ? -1 : 1, repeats);
        } else if (event.isStroke()) {
            editor.type(key);
        }
    }

    // Enter acts at its release, so that holding it can stand for the escape key that a knob lacks.
    private void enterInEditor(OpenEntry top, MenuEditor editor, Kind kind) {
        boolean pressedHere = enterIsDown;
        enterIsDown = kind == Kind.PRESS;
        if (pressedHere && !enterIsDown) {
            long before = moves;
            MenuEditor.Progress progress = kind == Kind.RELEASE ? editor.enter() : MenuEditor.Progress.CANCELLED;
            if (moves == before && progress == MenuEditor.Progress.CONFIRMED) {
                goTo(top.entry.next(parentPath()));
            } else if (moves == before && progress == MenuEditor.Progress.CANCELLED) {
                back(top);
            }
        }
    }

    private void browse(OpenEntry top, Key key) {
        List<MenuEntry> entries = top.entries();
        MenuEntry selected = top.selected;
        if (DOWN_THE_LIST.containsKey(key) && selected != null) {
            int wanted = top.index + DOWN_THE_LIST.getOrDefault(key, 0);
            // A knob or a held key that went round would be hard to stop at an end.
            boolean wraps = repeats == 0 && (key.equals(Key.UP) || key.equals(Key.DOWN));
            top.select(entries, wraps ? Math.floorMod(wanted, entries.size()) : wanted);
        } else if (repeats == 0 && key.equals(Key.LEFT)) {
            if (selected != null && selected.control() instanceof MenuControl.Ring ring) {
                turn(ring, -1);
            } else {
                back(top);
            }
        } else if (repeats == 0 && selected != null && (key.equals(Key.ENTER) || key.equals(Key.RIGHT))) {
            choose(selected);
        }
    }

    private void choose(MenuEntry entry) {
        MenuControl control = entry.control();
        if (control instanceof MenuControl.Checkbox box) {
            box.set().accept((box.state() + 1) % box.states());
        } else if (control instanceof MenuControl.Ring ring) {
            turn(ring, 1);
        } else if (control instanceof MenuControl.Trigger trigger) {
            long before = moves;
            trigger.run().run();
            if (moves == before) {
                goTo(entry.next(path()));
            }
        } else {
            List<MenuEntry> deeper = new ArrayList<>(path());
            deeper.add(entry);
            goTo(deeper);
        }
    }

    private static void turn(MenuControl.Ring ring, int direction) {
        if (!ring.names().isEmpty()) {
            ring.set()
                    .accept(Math.floorMod(ring.index() + direction, ring.names().size()));
        }
    }

    /** Moves text that is too long on by a character. Call it about three times a second, or never. */
    public void tick() {
        ticksSinceKey++;
    }

    /** Draws the open list or editor, and tells of each character that a font lacks. */
    public Drawing draw(DisplayShape shape, MenuWords words, IntConsumer missing) {
        leaveWhatIsGone();
        if (!isOpen()) {
            return shape.blank();
        }
        int step = Math.max(0, ticksSinceKey - RESTING_TICKS);
        OpenEntry top = open.get(open.size() - 1);
        if (!shape.isGraphic()) {
            Drawing cells = shape.blank();
            paint(top, new CellMenuPainter(cells.screen(), words, step));
            return cells;
        }
        return shape.drawn(
                canvas -> paint(top, new DotMenuPainter(canvas.onMissing(missing), listFont(top, shape), words, step)));
    }

    /** A fallback font keeps its own size where a title and two items still fit. */
    private static Font listFont(OpenEntry top, DisplayShape shape) {
        String labels = shape.lettering().isEmpty()
                ? ""
                : top.entries().stream().map(MenuEntry::label).collect(Collectors.joining("", top.entry.title(), ""));
        return shape.lettering().fontFor(labels, Font.small(), (shape.height() - 8) / 3);
    }

    private static void paint(OpenEntry top, MenuPainter painter) {
        String title = top.entry.title();
        MenuEditor editor = top.editor != null ? top.editor : MenuEditor.of(top.entry.control());
        if (editor != null) {
            editor.paint(title, painter);
            return;
        }
        List<MenuEntry> entries = top.entries();
        int rows = painter.listRows(title);
        int first = Math.min(Math.max(top.firstShown, top.index - rows + 1), top.index);
        top.firstShown = Math.max(0, Math.min(first, entries.size() - rows));
        painter.list(title, entries, top.firstShown, top.index);
    }
}
