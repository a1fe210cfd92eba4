package org.lcm4j.internal.session;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The pages that a server shows on its display. It is never called under the display's lock. */
public interface PageControl {
    /** The control of a display that has no pages. */
    PageControl NONE = new PageControl() {};

    /** What shows in place of a value that there is not. */
    String NO_VALUE = "--";

    /**
     * A value at one moment.
     *
     * @param text absent before the first, and once its source has failed or it has expired
     * @param history its numbers, oldest first, with null for each gap
     */
    record Reading(@Nullable String text, List<@Nullable Double> history, boolean isPushed) {
        public static final Reading ABSENT = new Reading(null, List.of(), false);
    }

    /** The names of the pages, the one whose turn it is, and the values by name. */
    record Overview(List<String> pages, @Nullable String showing, Map<String, Reading> values) {}

    /** Pushes values, all or none, and returns once they show. A null takes one away. */
    default void set(Map<String, @Nullable String> values) {
        throw noPages();
    }

    /** Turns to a page by its name, or to the next or the previous, and returns once it shows. */
    default void turn(String page) {
        throw noPages();
    }

    default Overview overview() {
        return new Overview(List.of(), null, Map.of());
    }

    private static RuntimeException noPages() {
        return new UnsupportedOperationException("only a server has pages; start 'lcmctl serve'");
    }
}
