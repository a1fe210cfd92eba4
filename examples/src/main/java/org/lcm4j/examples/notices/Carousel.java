package org.lcm4j.examples.notices;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place among notices that may come, go and change at any time. */
final class Carousel {
    private final NavigableMap<Path, List<Page>> notices;
    private @Nullable Path file;
    private int page;

    Carousel(NavigableMap<Path, List<Page>> notices) {
        this.notices = notices;
    }

    void turn() {
        page++;
    }

    /** Returns the page at this place, or the first of the next notice if there is none here any more. */
    Optional<Page> page() {
        if (page >= pages().size()) {
            Path next = file == null ? null : notices.higherKey(file);
            file = next != null || notices.isEmpty() ? next : notices.firstKey();
            page = 0;
        }
        return pages().isEmpty() ? Optional.empty() : Optional.of(pages().get(page));
    }

    private List<Page> pages() {
        return file == null ? List.of() : notices.getOrDefault(file, List.of());
    }
}
