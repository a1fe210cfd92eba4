package org.lcm4j.examples.notices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcm4j.GraphicLcd;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;
import org.lcm4j.graphics.image.Picture;
import org.lcm4j.graphics.image.Rendering;

/** A title over a rule, and text below it. The rule has a part for each page, and the present one is bold. */
record GraphicLayout(GraphicLcd lcd) implements Layout {
    private static final TextStyle POSTER = TextStyle.of(Font.large())
            .align(Align.CENTER)
            .align(VerticalAlign.MIDDLE)
            .wrap();
    private static final int MARGIN = 1;
    private static final int RULE_HEIGHT = 4;
    private static final int LINE_HEIGHT = 9;

    @Override
    public List<Page> pages(Notice notice) {
        if (notice.title().isEmpty() && fitsAsPoster(notice.body())) {
            return List.of(() -> lcd.draw(canvas -> canvas.text(notice.body(), POSTER)));
        }
        if (Font.small().width(notice.title()) > width()) {
            return pages(notice.withoutTitle());
        }
        Font font = lcd.height() >= 64 && Font.large().width(notice.title()) <= width() ? Font.large() : Font.small();
        int rule = notice.title().isEmpty() ? 0 : font == Font.small() ? LINE_HEIGHT : font.height();
        int top = rule + RULE_HEIGHT;
        List<List<String>> texts = notice.pages(width(), (lcd.height() - top + 1) / LINE_HEIGHT);
        // A short text is spread out a little.
        int air = Math.max(
                0, Math.min(4, (lcd.height() - top) / Math.max(1, texts.get(0).size()) - LINE_HEIGHT));
        List<Page> pages = new ArrayList<>();
        for (List<String> lines : texts) {
            int index = pages.size();
            pages.add(() -> lcd.draw(whole -> {
                Canvas canvas = whole.region(MARGIN, 0, width(), whole.height()).text(0, 0, notice.title(), font);
                rule(canvas.shift(0, rule), index, texts.size());
                canvas.shift(0, top + air)
                        .text(
                                String.join("\n", lines),
                                TextStyle.of(Font.small()).lineGap(1 + air));
            }));
        }
        return pages;
    }

    @Override
    public Optional<Page> page(Picture picture) {
        Framebuffer dots = picture.render(Rendering.of(lcd.width(), lcd.height(), lcd.polarity()));
        return Optional.of(() -> lcd.show(dots));
    }

    private boolean fitsAsPoster(String text) {
        return !POSTER.layout(text, width(), lcd.height()).isCut()
                && Stream.of(text.split("\\s+")).allMatch(word -> Font.large().width(word) <= width());
    }

    private void rule(Canvas canvas, int page, int pages) {
        int from = width() * page / pages;
        int to = width() * (page + 1) / pages;
        for (int x = 0; x < width(); x += 2) {
            canvas.dot(x, 1);
        }
        canvas.fillRectangle(from, 0, Math.max(1, to - from), 2);
    }

    private int width() {
        return lcd.width() - 2 * MARGIN;
    }
}
