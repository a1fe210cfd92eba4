package org.lcm4j.graphics.widget;

import java.util.Objects;
import org.lcm4j.graphics.Align;

/** One thing on a {@link HomeScreen}. */
sealed interface HomeItem {
    record Digits(String text) implements HomeItem {}

    record Graph(Sparkline series) implements HomeItem {}

    record Bar(String label, double fraction, String value) implements HomeItem {}

    record Text(String left, String right, Align align, Style style) implements HomeItem {
        public Text {
            Objects.requireNonNull(left, "left");
            Objects.requireNonNull(right, "right");
            Objects.requireNonNull(align, "align");
        }
    }

    enum Style {
        PLAIN,
        SCROLLING,
        TITLE
    }

    default boolean isTitle() {
        return this instanceof Text text && text.style == Style.TITLE;
    }
}
