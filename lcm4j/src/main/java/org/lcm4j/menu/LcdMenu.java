package org.lcm4j.menu;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lcm4j.Lcd;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.internal.menu.MenuControl;
import org.lcm4j.internal.menu.MenuEntry;
import org.lcm4j.internal.menu.PlainEntry;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.internal.settings.Quantities;

/**
 * A menu that opens over a display's picture, takes the keys, and draws itself to suit the module. It works with a knob
 * alone, with three buttons or with six. Drawing may go on beneath it. Thread-safe.
 *
 * <pre>{@code
 * LcdMenu.on(lcd, "Settings")
 *         .number("Set point", NumberRange.of(5, 30).step(0.5).unit("°C"), () -> target, value -> target = value)
 *         .toggle("Fan", () -> fan, on -> fan = on)
 *         .submenu("System", system -> system.confirm("Restart", "Restart now?", this::restart));
 * }</pre>
 *
 * <p>The values stay yours. Getters are asked three times a second while the menu is open, so a value that changes
 * elsewhere is shown; they must be quick. Setters and actions may be slow, and may throw: the item then shows "Failed",
 * and the exception is reported as a {@linkplain org.lcm4j.keys.Keys key's action}'s is. All run on threads of the
 * library's, so make shared fields {@code volatile}.
 */
public final class LcdMenu {
    private static final String ALPHABET =
            "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 .,-_@/:+#!?&*";

    private final MenuRunner runner;
    private final List<MenuEntry> entries = new CopyOnWriteArrayList<>();
    private final MenuEntry self;

    private final String path;

    private LcdMenu(MenuRunner runner, String title, String path) {
        MenuEntry back = PlainEntry.leaving(runner.words.get(path.isEmpty() ? "exit" : "back"), "", () -> {});
        this.path = path;
        this.runner = runner;
        this.self = new PlainEntry(
                title,
                () -> new MenuControl.Submenu(
                        Stream.concat(entries.stream(), Stream.of(back)).toList()));
    }

    /**
     * Gives a display a menu, with no items yet. The menu key opens it, and so does enter, unless you have given that
     * key an action of your own. The keys open only the first menu; {@link #open} opens any.
     */
    public static LcdMenu on(Lcd lcd, String title) {
        return on(lcd, title, Optional.empty());
    }

    /**
     * As {@link #on(Lcd, String)}, with words of your own in place of those of the display's language. The keys are {@code on},
     * {@code off}, {@code yes}, {@code no}, {@code ok}, {@code delete}, {@code cancel}, {@code back}, {@code exit} and
     * {@code failed}, and any may be left out.
     */
    public static LcdMenu on(Lcd lcd, String title, ResourceBundle words) {
        return on(lcd, title, Optional.of(words));
    }

    private static LcdMenu on(Lcd lcd, String title, Optional<ResourceBundle> words) {
        requireNonNull(title);
        MenuRunner runner = new MenuRunner(SessionLcd.sessionOf(lcd), words);
        LcdMenu menu = new LcdMenu(runner, title, "");
        runner.openOnKeys(menu.self);
        return menu;
    }

    /** Adds a further list, which {@code items} fills at once. */
    public LcdMenu submenu(String label, Consumer<LcdMenu> items) {
        LcdMenu submenu = new LcdMenu(runner, label, path + label + "/");
        items.accept(submenu);
        entries.add(submenu.self);
        return this;
    }

    /** Adds something to do. While it runs, the item shows "…" and cannot be started again. */
    public LcdMenu action(String label, Runnable action) {
        requireNonNull(action);
        return add(label, () -> action, (item, same) -> new MenuControl.Trigger(() -> item.start(action)));
    }

    /** Adds an {@link #action} that runs only once a question has been answered with yes. */
    public LcdMenu confirm(String label, String question, Runnable action) {
        requireNonNull(question);
        requireNonNull(action);
        return add(
                label, () -> action, (item, same) -> new MenuControl.Confirmation(question, () -> item.start(action)));
    }

    /** Adds a switch, which enter turns on or off. */
    public LcdMenu toggle(String label, BooleanSupplier get, Consumer<Boolean> set) {
        requireNonNull(get);
        Consumer<Boolean> kept = keep(
                label,
                set,
                text -> Optional.of(text)
                        .filter(word -> word.matches("true|false"))
                        .map(Boolean::valueOf));
        return add(
                label,
                get::getAsBoolean,
                (item, isOn) -> new MenuControl.Checkbox(isOn ? 1 : 0, 2, state -> item.set(kept, state == 1)));
    }

    /** Adds a choice from a list of options, which are shown by their {@code toString}. */
    public <T> LcdMenu choice(String label, List<T> options, Supplier<T> get, Consumer<T> set) {
        requireNonNull(get);
        List<T> all = List.copyOf(options);
        Checks.range("the number of a choice's options", all.size(), 1, Integer.MAX_VALUE);
        Consumer<T> kept = keep(
                label,
                set,
                text -> all.stream()
                        .filter(option -> option.toString().equals(text))
                        .findFirst());
        return add(label, () -> Optional.ofNullable(get.get()), (item, current) -> {
            item.describe(current.map(String::valueOf).orElse(""));
            return new MenuControl.Submenu(all.stream()
                    .map(option -> PlainEntry.leaving(
                            option.toString(),
                            current.equals(Optional.of(option)) ? "✓" : "",
                            () -> item.set(chosen -> kept.accept(option), Optional.of(option))))
                    .toList());
        });
    }

    /** Adds a number. It is set when enter confirms it, and not while it is being turned. */
    public LcdMenu number(String label, NumberRange range, DoubleSupplier get, DoubleConsumer set) {
        requireNonNull(range);
        requireNonNull(get);
        Consumer<Double> kept = keep(
                label,
                set::accept,
                text -> Quantities.find(text).stream()
                        .filter(range::contains)
                        .boxed()
                        .findFirst());
        return add(label, get::getAsDouble, (item, current) -> {
            item.describe(range.text(current, runner.words));
            return range.control(current, value -> item.set(kept, value));
        });
    }

    /** Adds text of up to {@code maxLength} characters, 1 to 256, picked from letters, digits and common signs. */
    public LcdMenu text(String label, int maxLength, Supplier<String> get, Consumer<String> set) {
        Checks.range("the greatest length of a text", maxLength, 1, 256);
        requireNonNull(get);
        Consumer<String> kept = keep(
                label,
                set,
                text -> Optional.of(text).filter(same -> text.codePointCount(0, text.length()) <= maxLength));
        return add(
                label,
                emptyForNull(get),
                (item, current) ->
                        new MenuControl.Letters(current, ALPHABET, 0, maxLength, "", text -> item.set(kept, text)));
    }

    /** Adds an IPv4 address, such as {@code "192.168.1.20"}. */
    public LcdMenu address(String label, Supplier<String> get, Consumer<String> set) {
        requireNonNull(get);
        Consumer<String> kept = keep(
                label,
                set,
                text -> Optional.of(text)
                        .filter(address -> (address + ".").matches("((25[0-5]|(2[0-4]|1?\\d)?\\d)\\.){4}")));
        return add(
                label,
                emptyForNull(get),
                (item, current) -> new MenuControl.Ipv4(current, text -> item.set(kept, text)));
    }

    /** Adds a value that is only shown. */
    public LcdMenu value(String label, Supplier<String> get) {
        return add(label, emptyForNull(get), (item, current) -> {
            item.describe(current);
            return new MenuControl.Trigger(() -> {});
        });
    }

    private <T> Consumer<T> keep(String label, Consumer<T> set, Function<String, Optional<T>> parse) {
        return runner.kept.bind(path + requireNonNull(label), set, parse);
    }

    /**
     * Keeps the values of the whole menu in a file, across restarts. Each stored value goes to its item's setter now, or as the
     * item is added, on this thread; and each that a person sets is stored. An item is known by its label and those of its
     * submenus. After a crash or a power cut the file is either the old one or the new.
     *
     * @throws IOException if the file cannot be read or could not be written; it is then left alone, and nothing is kept
     */
    public LcdMenu keepIn(Path file) throws IOException {
        runner.kept.keepIn(file);
        return this;
    }

    private static Supplier<String> emptyForNull(Supplier<String> get) {
        requireNonNull(get);
        return () -> Objects.toString(get.get(), "");
    }

    private <T> LcdMenu add(String label, Supplier<T> get, BiFunction<BoundItem<T>, T, MenuControl> control) {
        entries.add(new BoundItem<>(runner, label, get, control));
        return this;
    }

    /**
     * Sets how long the whole menu stays open with no key, up to a day: 30 seconds unless set, and for ever if zero. An
     * edit that is under way then is cancelled.
     */
    public LcdMenu timeout(Duration time) {
        if (time.isNegative() || time.compareTo(Duration.ofDays(1)) > 0) {
            throw new IllegalArgumentException("a menu's time-out must be zero to a day, not " + time);
        }
        runner.timeout = time;
        return this;
    }

    /** Opens the menu at this list. Like {@link #close}, it returns before the glass has changed. */
    public void open() {
        runner.open(self);
    }

    /** Closes the whole menu, cancels any edit, and uncovers the picture. */
    public void close() {
        runner.close();
    }

    /** Returns whether any part of the menu is on the glass. */
    public boolean isOpen() {
        return runner.isOpen();
    }
}
