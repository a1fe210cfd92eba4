package org.lcm4j.internal.menu;

import java.util.List;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Ink;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;
import org.lcm4j.graphics.widget.Marquee;
import org.lcm4j.internal.MenuWords;

/** Menus on a graphic module. Under 48 dots of height, editors leave out what they can do without. */
final class DotMenuPainter implements MenuPainter {
    private static final int MARGIN = 3;
    private static final int SCROLL_BAR = 5;
    private static final int SWITCH_WIDTH = 13;
    private static final int CELL = 6;

    private final Canvas canvas;
    private final int width;
    private final int height;
    private final boolean tall;
    private final Font small;
    private final Font large;
    private final Font listFont;
    private final int pitch;
    private final int titleHeight;
    private final MenuWords words;
    private final int step;

    /** {@code step} is how many characters far text that is too long has scrolled. */
    DotMenuPainter(Canvas canvas, Font listFont, MenuWords words, int step) {
        this.small = canvas.font(Font.small());
        this.large = canvas.font(Font.large());
        this.listFont = listFont;
        this.pitch = listFont.height() + 2;
        this.titleHeight = listFont.height() + 4;
        this.words = words;
        this.canvas = canvas;
        this.width = canvas.width();
        this.height = canvas.height();
        this.tall = height >= 48;
        this.step = step;
    }

    @Override
    public MenuWords words() {
        return words;
    }

    @Override
    public int listRows(String title) {
        return Math.max(1, (height - (title.isEmpty() ? 0 : titleHeight)) / pitch);
    }

    @Override
    public void list(String title, List<MenuEntry> entries, int first, int selected) {
        int top = heading(title);
        int rows = listRows(title);
        int listWidth = entries.size() > rows ? width - SCROLL_BAR : width;
        int margin = (height - top - rows * pitch) / 2;
        for (int i = first; i < Math.min(entries.size(), first + rows); i++) {
            Canvas row = region(canvas, 0, top + margin + (i - first) * pitch, listWidth, pitch);
            item(
                    region(row, MARGIN, 1, listWidth - 2 * MARGIN, listFont.height()),
                    entries.get(i),
                    i == selected ? step : 0);
            if (i == selected) {
                highlight(row, 0, 0, listWidth, pitch);
            }
        }
        if (entries.size() > rows) {
            int track = Math.max(0, height - top - 2 * margin);
            int thumb = Math.max(4, track * rows / entries.size());
            for (int y = 0; y < track; y += 2) {
                canvas.dot(width - 2, top + margin + y);
            }
            canvas.fillRectangle(width - 3, top + margin + (track - thumb) * first / (entries.size() - rows), 3, thumb);
        }
    }

    private void item(Canvas row, MenuEntry entry, int moved) {
        MenuControl control = entry.control();
        int right = row.width();
        if (control instanceof MenuControl.Checkbox box) {
            toggle(row.shift(right - SWITCH_WIDTH, (row.height() - small.height()) / 2), box.state());
            right -= SWITCH_WIDTH + MARGIN;
        }
        String value = value(entry, control, "›");
        int used = Math.min(listFont.width(value), Math.max(right / 2, right - listFont.width(entry.label()) - CELL));
        line(region(row, right - used, 0, used, row.height()), value, moved);
        line(region(row, 0, 0, right - used - (used == 0 ? 0 : CELL), row.height()), entry.label(), moved);
    }

    private static void toggle(Canvas box, int state) {
        if (state == 1) {
            box.fillRoundedRectangle(0, 0, SWITCH_WIDTH, 7, 3).with(Ink.CLEAR).fillCircle(9, 3, 2);
        } else {
            box.roundedRectangle(0, 0, SWITCH_WIDTH, 7, 3).fillRectangle(state == 0 ? 2 : 5, 2, 3, 3);
        }
    }

    private void line(Canvas area, String text, int moved) {
        if (moved == 0) {
            area.text(text, TextStyle.of(listFont).ellipsis());
        } else {
            area.draw(Marquee.of(text, listFont).at((long) moved * CELL));
        }
    }

    /** Returns where the space under the title starts. */
    private int heading(String title) {
        if (title.isEmpty()) {
            return 0;
        }
        line(region(canvas, MARGIN, 1, width - 2 * MARGIN, listFont.height()), title, step);
        canvas.fillRectangle(0, titleHeight - 2, width, 1);
        return titleHeight;
    }

    @Override
    public void number(String title, String value, double fraction, String min, String max) {
        int top = heading(title);
        int bottom = height - (tall ? 20 : 4);
        centre(region(canvas, 0, top, width, bottom - top), value, large.width(value) <= width ? large : small);
        canvas.bar(MARGIN, bottom, Math.max(0, width - 2 * MARGIN), tall ? 7 : 4, fraction);
        if (tall) {
            int foot = height - small.height() - 2;
            canvas.text(MARGIN, foot, min).text(width - MARGIN - small.width(max), foot, max);
        }
    }

    @Override
    public void wheel(String title, String text, List<String> wheel, int chosen) {
        int top = tall ? heading(title) : 0;
        int wheelTop = height - (tall ? 15 : 11);
        int room = width - 4 * MARGIN;
        Font font = large.width(text) <= room ? large : small;
        int boxTop = Math.max(top, (top + wheelTop - 20) / 2);
        canvas.roundedRectangle(MARGIN, boxTop, Math.max(0, width - 2 * MARGIN), 20, 2);
        region(canvas, 2 * MARGIN, boxTop + (20 - font.height()) / 2, room, font.height())
                .text(Math.min(0, room - font.width(text)), 0, text, font);
        int left = (width - buttonWidth(wheel.get(chosen))) / 2;
        int right = left + button(left, wheelTop, wheel.get(chosen));
        highlight(canvas, left, wheelTop, right - left, 11);
        for (int away = 1; away <= width / CELL; away++) {
            String before = wheel.get(Math.floorMod(chosen - away, wheel.size()));
            String after = wheel.get((chosen + away) % wheel.size());
            left -= buttonWidth(before);
            button(left, wheelTop, left >= -MARGIN ? before : "");
            button(right, wheelTop, right + buttonWidth(after) <= width + MARGIN ? after : "");
            right += buttonWidth(after);
        }
    }

    private int buttonWidth(String label) {
        return small.width(label.replace(' ', '_')) + 2 * MARGIN;
    }

    private int button(int left, int top, String label) {
        canvas.text(left + MARGIN, top + 2, label);
        return buttonWidth(label);
    }

    @Override
    public void address(String title, List<String> octets, int chosen) {
        int top = heading(title);
        Font font = large.width("000") + 6 <= width / octets.size() ? large : small;
        int each = width / octets.size();
        int y = (top + height - font.height()) / 2;
        for (int i = 0; i < octets.size(); i++) {
            centre(region(canvas, i * each, y, each, font.height()), octets.get(i), font);
            canvas.fillRectangle(i * each - 1, y + font.baseline() - 2, i == 0 ? 0 : 2, 2);
        }
        highlight(canvas, chosen * each + 2, y - 1, each - 4, font.height() + 1);
        if (tall) {
            int x = chosen * each + each / 2;
            int below = y + font.height() + 3;
            canvas.fillPolygon(x - 3, y - 5, x + 3, y - 5, x, y - 8)
                    .fillPolygon(x - 3, below, x + 3, below, x, below + 3);
        }
    }

    @Override
    public void question(String title, String question, List<String> answers, int chosen) {
        int top = tall ? heading(title) : 0;
        int buttonTop = height - (tall ? 15 : 13);
        region(canvas, 0, top, width, buttonTop - top)
                .text(
                        question,
                        TextStyle.of(listFont)
                                .wrap()
                                .ellipsis()
                                .lineGap(1)
                                .align(Align.CENTER)
                                .align(VerticalAlign.MIDDLE));
        int each = width * 3 / 8;
        for (int i = 0; i < answers.size(); i++) {
            Canvas button = region(canvas, width / 2 + (i - 1) * each + 2, buttonTop, each - 4, 13);
            button.text((button.width() - small.width(answers.get(i))) / 2, 3, answers.get(i));
            if (i == chosen) {
                highlight(button, 0, 0, button.width(), 13);
            } else {
                button.roundedRectangle(0, 0, button.width(), 13, 2);
            }
        }
    }

    private static void highlight(Canvas on, int x, int y, int width, int height) {
        on.with(Ink.INVERT).fillRoundedRectangle(x, y, Math.max(0, width), height, 2);
    }

    private static void centre(Canvas area, String text, Font font) {
        area.text(text, TextStyle.of(font).align(Align.CENTER).align(VerticalAlign.MIDDLE));
    }

    // A glass may be too small for a part, which is then empty.
    private static Canvas region(Canvas of, int x, int y, int width, int height) {
        return of.region(x, y, Math.max(0, width), Math.max(0, height));
    }
}
