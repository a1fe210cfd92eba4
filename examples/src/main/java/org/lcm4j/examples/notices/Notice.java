package org.lcm4j.examples.notices;

import java.util.ArrayList;
import java.util.List;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextStyle;

/**
 * A text, whose first line is its title if more follows.
 *
 * @param title empty if it has none
 * @param body never blank, unless the whole text is
 */
record Notice(String title, String body) {
    static Notice parse(String text) {
        // Laying it out without bounds leaves what is to be seen: one kind of line end, no tabs and no escapes.
        List<String> lines = wrap(text, Integer.MAX_VALUE);
        String[] parts = String.join("\n", lines).strip().split("\n\\s*", 2);
        return parts.length == 2 ? new Notice(parts[0].strip(), parts[1]) : new Notice("", parts[0]);
    }

    /** Returns the same words, for a display that has no room to set the title apart. */
    Notice withoutTitle() {
        return title.isEmpty() ? this : new Notice("", title + "\n" + body);
    }

    /** Wraps the body in the small font, and cuts it into pages, none of which starts with a blank line. */
    List<List<String>> pages(int widthInDots, int linesPerPage) {
        List<List<String>> pages = new ArrayList<>();
        List<String> page = new ArrayList<>();
        for (String line : wrap(body, widthInDots)) {
            if (!page.isEmpty() || !line.isBlank()) {
                page.add(line);
            }
            if (page.size() >= Math.max(1, linesPerPage)) {
                pages.add(page);
                page = new ArrayList<>();
            }
        }
        if (!page.isEmpty() || pages.isEmpty()) {
            pages.add(page);
        }
        return pages;
    }

    private static List<String> wrap(String text, int width) {
        return TextStyle.of(Font.small())
                .wrap()
                .layout(text, width, Integer.MAX_VALUE)
                .lines();
    }
}
