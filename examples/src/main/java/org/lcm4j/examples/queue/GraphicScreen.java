package org.lcm4j.examples.queue;

import java.util.stream.Stream;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Ink;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;
import org.lcm4j.graphics.Widget;
import org.lcm4j.graphics.widget.LargeDigits;
import org.lcm4j.graphics.widget.QrCode;

/** The number on a card, with a QR code beside it, or below it on an upright picture. */
record GraphicScreen(View view, String url) implements Widget {
    private static final int GAP = 3;
    private static final TextStyle CENTRED =
            TextStyle.of(Font.small()).align(Align.CENTER).align(VerticalAlign.MIDDLE);

    /** Returns the side of the square that the QR code has to itself. */
    static int codeSide(int width, int height) {
        return Math.min(Math.min(width, height), Math.max(width, height) * 15 / 32);
    }

    @Override
    public void drawOn(Canvas canvas) {
        int width = canvas.width();
        int height = canvas.height();
        int side = codeSide(width, height);
        QrCode code = QrCode.of(view.isTicket() ? url + view.number() : url);
        if (height > width) {
            card(canvas.region(0, 0, width, height - side - GAP));
            canvas.draw(0, height - side, width, side, code);
        } else {
            canvas.draw(0, 0, width - side - GAP, height, height < 56 ? this::strip : this::card);
            canvas.draw(width - side, 0, side, height, code);
        }
    }

    private void card(Canvas canvas) {
        int width = canvas.width();
        int height = canvas.height();
        heading(canvas);
        number(canvas.region(0, 15, width, height - 28));
        for (int x = 0; x < width; x += 2) {
            canvas.dot(x, height - 12);
        }
        label(canvas.region(0, height - 9, width, 9), view.people() + " " + view.peopleAre(), "+" + view.people());
    }

    /** Lays the card out sideways, for a module of 32 rows. */
    private void strip(Canvas canvas) {
        int left = 30;
        heading(canvas.region(0, 1, left, 13));
        label(canvas.region(0, 16, left, canvas.height() - 16), "+" + view.people());
        number(canvas.region(left + 1, 0, Math.max(0, canvas.width() - left - 1), canvas.height()));
    }

    private void heading(Canvas canvas) {
        Canvas words = canvas.fillRoundedRectangle(0, 0, canvas.width(), 13, 2)
                .with(Ink.CLEAR)
                .region(0, 1, canvas.width(), 13);
        label(words, view.isTicket() ? "TICKET" : "SERVING", view.isTicket() ? "YOU" : "NOW");
    }

    private void number(Canvas canvas) {
        canvas.draw(LargeDigits.of(view.number()));
        if (view.mode() == View.Mode.FLASH) {
            canvas.with(Ink.INVERT).fillRoundedRectangle(0, 0, canvas.width(), canvas.height(), 2);
        }
    }

    /** Draws the first wording that fits. */
    private static void label(Canvas canvas, String... wordings) {
        Stream.of(wordings)
                .filter(wording -> Font.small().width(wording) < canvas.width())
                .findFirst()
                .ifPresent(wording -> canvas.text(wording, CENTRED));
    }
}
