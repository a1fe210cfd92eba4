package org.lcm4j.internal.menu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.internal.MenuWords;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.KeyEvent;
import org.lcm4j.keys.KeyEvent.Kind;

class MenuNavigatorTest {
    private final List<String> told = new ArrayList<>();
    private final List<MenuEntry> entries = new ArrayList<>();
    private final MenuEntry root = entry("root", () -> new MenuControl.Submenu(entries));
    private final MenuNavigator navigator = new MenuNavigator();

    private MenuEntry entry(String label, Supplier<MenuControl> control) {
        return new PlainEntry(label, control) {
            @Override
            public void entered() {
                told.add("enter " + label);
            }

            @Override
            public void left() {
                told.add("leave " + label);
            }
        };
    }

    private MenuEntry number(String label, double max, double step) {
        return entry(
                label,
                () -> new MenuControl.Quantity(0, 0, max, step, "", value -> {}, value -> told.add("set " + value)));
    }

    private void click(Key... keys) {
        for (Key key : keys) {
            navigator.key(new KeyEvent(key, Kind.PRESS));
            navigator.key(new KeyEvent(key, Kind.RELEASE));
        }
    }

    private String glass() {
        return navigator
                .draw(DisplayShape.of(Lcm.of(Modules.AGM2004A_802)), MenuWords.of(Locale.ENGLISH), missing -> {})
                .screen()
                .toString();
    }

    @Test
    void aValueComesBeforeItsEditorIsLeftAndTenthsAddUpExactly() {
        entries.add(number("gain", 1, 0.1));
        navigator.goTo(List.of(root));
        click(Key.ENTER, Key.UP, Key.UP, Key.UP, Key.ENTER, Key.ESCAPE);
        assertThat(told)
                .containsExactly(
                        "enter root", "leave root", "enter gain", "set 0.3", "leave gain", "enter root", "leave root");
    }

    @Test
    void theSelectionStaysOnItsEntryAndADeletedEditorIsLeft() {
        MenuEntry second = number("second", 9, 1);
        entries.addAll(List.of(number("first", 9, 1), second));
        navigator.goTo(List.of(root));
        click(Key.DOWN);
        entries.add(0, number("new", 9, 1));
        click(Key.ENTER);
        assertThat(navigator.path()).containsExactly(root, second);
        entries.clear();
        assertThat(glass()).startsWith("root");
        click(Key.DOWN, Key.ENTER);
        assertThat(navigator.path()).containsExactly(root);
    }

    @Test
    void aHeldKeyCrossesALongRangeInSeconds() {
        entries.add(number("port", 65_535, 1));
        navigator.goTo(List.of(root, entries.get(0)));
        navigator.key(new KeyEvent(Key.UP, Kind.PRESS));
        for (int tenth = 0; tenth < 130; tenth++) {
            navigator.key(new KeyEvent(Key.UP, Kind.REPEAT));
        }
        click(Key.DOWN, Key.ENTER);
        assertThat(told).contains("set 65534.0");
    }

    @Test
    void aPasswordIsMaskedAndMustBeLongEnough() {
        entries.add(entry("pin", () -> new MenuControl.Letters("7", "0123456789", 2, 4, "*", told::add)));
        navigator.goTo(List.of(root, entries.get(0)));
        click(Key.ENTER, Key.UP, Key.ENTER);
        assertThat(glass()).contains("**_");
        click(Key.ENTER);
        assertThat(told).containsExactly("enter pin", "70", "leave pin", "enter root");
    }
}
