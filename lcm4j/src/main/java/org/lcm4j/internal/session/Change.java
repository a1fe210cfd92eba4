package org.lcm4j.internal.session;

import java.time.Duration;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.GraphicController;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.keys.Key;

/** What a session may be asked to do. Each is plain data, so it can cross a socket. */
public sealed interface Change {
    /** Carries it out, under the session's lock. */
    void applyTo(LocalSession session);

    /** Draws on the picture. */
    record Show(Drawing drawing) implements Change {
        @Override
        public void applyTo(LocalSession session) {
            session.draw(layers -> layers.show(drawing));
        }
    }

    /** Replaces the rows in which a copy of the picture has been changed. */
    record Edit(Drawing before, Drawing after) implements Change {
        @Override
        public void applyTo(LocalSession session) {
            session.draw(layers -> layers.edit(before, after));
        }
    }

    /** Draws on a layer over the picture. */
    record ShowOver(Overlay overlay, Drawing drawing) implements Change {
        @Override
        public void applyTo(LocalSession session) {
            session.drawOver(overlay, drawing);
        }
    }

    /** Draws the next frame on a layer, and throws {@link IllegalStateException} if that has ended meanwhile. */
    record Redraw(Overlay overlay, Drawing drawing) implements Change {
        @Override
        public void applyTo(LocalSession session) {
            if (!session.withLayers(layers -> layers.has(overlay.id()))) {
                throw new IllegalStateException("the message has ended");
            }
            session.drawOver(overlay, drawing);
        }
    }

    /** Takes a layer away. */
    record Remove(long overlay) implements Change {
        @Override
        public void applyTo(LocalSession session) {
            session.withLayers(layers -> layers.remove(id -> id == overlay));
        }
    }

    /** Sets the backlight. Without a level it is the last above 0, and without a colour that stays. */
    record Light(@Nullable Double level, @Nullable Rgb colour, Duration fade) implements Change {
        public Light {
            Checks.range("a backlight level", level == null ? 0 : level, 0, 1);
            if (fade.isNegative() || fade.compareTo(Duration.ofDays(1)) > 0) {
                throw new IllegalArgumentException("a fade takes from no time to one day, not " + fade);
            }
        }

        @Override
        public void applyTo(LocalSession session) {
            session.driver().light(this);
        }
    }

    /** Sets the offset from the module's curve. */
    record Trim(Volts offset) implements Change {
        @Override
        public void applyTo(LocalSession session) {
            session.driver().trim(offset);
        }
    }

    /** Takes a trim that the settings now have, in place of any unsaved one. */
    record SavedTrim(Volts offset) implements Change {
        @Override
        public void applyTo(LocalSession session) {
            session.driver().options.trim = offset;
            session.driver().trim(offset);
        }
    }

    /** Adds to the trim, so that steps which are made at once all count. */
    record StepTrim(Volts step) implements Change {
        @Override
        public void applyTo(LocalSession session) {
            session.driver()
                    .trim(new Volts(Math.round((session.driver().trim().value() + step.value()) * 1000) / 1000.0));
        }
    }

    /** A mode of the controller, which lasts as long as the session. */
    sealed interface Mode extends Change {}

    /** Makes set dots look dark or light. */
    record SetPolarity(Polarity polarity) implements Mode {
        @Override
        public void applyTo(LocalSession session) {
            session.driver().polarity(Objects.requireNonNull(polarity, "polarity"));
        }
    }

    /** Drives the icon row at these columns. */
    record SetIcons(List<Integer> columns) implements Mode {
        @Override
        public void applyTo(LocalSession session) {
            BitSet bits = new BitSet();
            int width = session.module() instanceof GraphicModule dots ? dots.width() : 1;
            columns.forEach(column -> bits.set(Checks.range("an icon's column", column, 0, width - 1)));
            session.driver().hardware.setOnDots("icons", driver -> driver.icons(bits));
        }
    }

    /** Sets the static indicator. */
    record SetIndicator(Indicator indicator) implements Mode {
        @Override
        public void applyTo(LocalSession session) {
            Objects.requireNonNull(indicator, "indicator");
            if (session.module() instanceof GraphicModule dots
                    && dots.controller() != GraphicController.ST7565R_WITH_INDICATOR) {
                throw new UnsupportedOperationException("the controller of " + dots + " has no static indicator");
            }
            session.driver().hardware.setOnDots("indicator", driver -> driver.indicator(indicator));
        }
    }

    /** Shifts a character module's picture. */
    record SetShift(int cells) implements Mode {
        @Override
        public void applyTo(LocalSession session) {
            session.driver().hardware.shift(cells);
        }
    }

    /** Sends bytes to the controller as they are. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Raw(byte[] commands, byte[] data) implements Change {
        @Override
        public void applyTo(LocalSession session) {
            session.driver()
                    .hardware
                    .sendRaw(Objects.requireNonNull(commands, "commands"), Objects.requireNonNull(data, "data"));
        }
    }

    /** Presses and releases a key. */
    record Press(String key) implements Change {
        @Override
        public void applyTo(LocalSession session) {
            session.keys().press(Key.named(key));
        }
    }

    /** A change to the pages. They draw on a thread of their own, so it is carried out with no lock held. */
    sealed interface OfPages extends Change {}

    /** Pushes values. Those that are named to be absent are taken away. */
    record SetValues(Map<String, String> values, List<String> absent) implements OfPages {
        @Override
        public void applyTo(LocalSession session) {
            Map<String, @Nullable String> all = new LinkedHashMap<>(values);
            absent.forEach(name -> all.put(name, null));
            session.pages().set(all);
        }
    }

    /** Turns to a page. */
    record TurnPage(String page) implements OfPages {
        @Override
        public void applyTo(LocalSession session) {
            session.pages().turn(page);
        }
    }

    /** The changes that need no value. */
    enum Action implements Change {
        SLEEP,
        WAKE,
        POWER_DOWN,
        /** Starts the module afresh from any state, with a blank picture. */
        RESET,
        REPAIR,
        /** Ends every message and alert. */
        DISMISS;

        @Override
        public void applyTo(LocalSession session) {
            switch (this) {
                case SLEEP -> session.driver().sleep();
                case WAKE -> {
                    session.driver().wake();
                    session.resume();
                }
                case POWER_DOWN -> session.driver().powerDown();
                case RESET -> session.blankAndReset();
                case DISMISS -> session.dismiss();
                case REPAIR -> session.driver().hardware.repair();
            }
        }
    }
}
