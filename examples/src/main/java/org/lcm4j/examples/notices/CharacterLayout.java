package org.lcm4j.examples.notices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lcm4j.Lcd;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.image.Picture;

/** Text wrapped at its spaces. With four rows, the title stays in the first, with the page's number if there is room. */
record CharacterLayout(Lcd lcd) implements Layout {
    /** The small font has a fixed pitch, so what it wraps to so many dots a column fits the cells. */
    private static final int PITCH = 6;

    @Override
    public List<Page> pages(Notice notice) {
        List<List<String>> whole = notice.pages(lcd.columns() * PITCH, lcd.rows());
        if (notice.title().isEmpty() && whole.size() == 1) {
            return List.of(() -> lcd.print(screen -> centre(screen, whole.get(0))));
        }
        boolean titled = !notice.title().isEmpty() && lcd.rows() >= 4 && cells(notice.title()) <= lcd.columns();
        int top = titled ? 1 : 0;
        List<List<String>> texts =
                (titled ? notice : notice.withoutTitle()).pages(lcd.columns() * PITCH, lcd.rows() - top);
        List<Page> pages = new ArrayList<>();
        for (List<String> lines : texts) {
            String number = texts.size() > 1 ? " " + (pages.size() + 1) + "/" + texts.size() : "";
            String heading = titled ? heading(notice.title(), number) : "";
            pages.add(() -> lcd.print(screen -> screen.line(0, heading).text(0, top, String.join("\n", lines))));
        }
        return pages;
    }

    @Override
    public Optional<Page> page(Picture picture) {
        return Optional.empty();
    }

    private static void centre(TextScreen screen, List<String> lines) {
        int row = (screen.rows() - lines.size()) / 2;
        for (String line : lines) {
            screen.text((screen.columns() - cells(line)) / 2, row++, line);
        }
    }

    private String heading(String title, String number) {
        int spare = lcd.columns() - cells(title) - number.length();
        return spare < 0 ? title : title + (spare > 1 ? " " + "-".repeat(spare - 1) : " ".repeat(spare)) + number;
    }

    private static int cells(String text) {
        return (Font.small().width(text) + PITCH - 1) / PITCH;
    }
}
