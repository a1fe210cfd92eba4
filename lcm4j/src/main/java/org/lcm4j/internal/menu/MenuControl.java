package org.lcm4j.internal.menu;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.lcm4j.internal.MenuWords;

/** A kind of menu item, with its value at one moment and whom to tell of a new one. */
public sealed interface MenuControl {
    /** Returns the value as its list shows it. */
    default String text(MenuWords words) {
        return "";
    }

    /** A list of further items. */
    record Submenu(List<MenuEntry> entries) implements MenuControl {}

    /** Something to do at once. */
    record Trigger(Runnable run) implements MenuControl {}

    /** Something to do after a yes. */
    record Confirmation(String question, Runnable confirmed) implements MenuControl {}

    /** Off (0), on (1) or, with three states, undecided (2). It changes in its list. */
    record Checkbox(int state, int states, IntConsumer set) implements MenuControl {
        @Override
        public String text(MenuWords words) {
            return state > 1 ? "-" : words.get(state == 0 ? "off" : "on");
        }
    }

    /** One of some names, which changes in its list. */
    record Ring(List<String> names, int index, IntConsumer set) implements MenuControl {
        @Override
        public String text(MenuWords words) {
            return index >= 0 && index < names.size() ? names.get(index) : "";
        }
    }

    /** A number, whose editor tells of each step, and of the result. */
    record Quantity(
            double value,
            double min,
            double max,
            double step,
            String unit,
            DoubleConsumer stepped,
            DoubleConsumer confirmed)
            implements MenuControl {
        @Override
        public String text(MenuWords words) {
            return withUnit(value, words);
        }

        String withUnit(double number, MenuWords words) {
            return (Double.isFinite(number) ? words.number(rounded(number)) + " " + unit : "--").strip();
        }

        /** Rounds to the places that the range is given in, so that steps of 0.1 never make 0.30000000000000004. */
        BigDecimal rounded(double number) {
            int places = Math.max(places(step), Math.max(places(min), places(max)));
            return BigDecimal.valueOf(number).setScale(places, RoundingMode.HALF_UP);
        }

        private static int places(double number) {
            return Math.max(
                    0,
                    Math.min(6, BigDecimal.valueOf(number).stripTrailingZeros().scale()));
        }
    }

    /** Short text. Unless it is empty, the mask is shown for each character. */
    record Letters(String value, String alphabet, int minLength, int maxLength, String mask, Consumer<String> confirmed)
            implements MenuControl {
        @Override
        public String text(MenuWords words) {
            return masked(value);
        }

        String masked(String text) {
            return mask.isEmpty() ? text : mask.repeat(text.codePointCount(0, text.length()));
        }
    }

    /** An address such as 192.168.1.20. */
    record Ipv4(String value, Consumer<String> confirmed) implements MenuControl {
        @Override
        public String text(MenuWords words) {
            return value;
        }
    }
}
