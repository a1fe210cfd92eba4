package org.lcm4j.examples.queue;

import java.util.stream.Stream;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Ink;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;
import org.lcm4j.graphics.widget.LargeDigits;
import org.lcm4j.graphics.widget.QrCode;

/** What the queue shows: on dots, a card with a QR code beside it; in cells, large digits where they fit. */
record QueueScreen(Mode mode, Counter counter, String url) {
    private static final int LONG_QUEUE = 10;
    private static final int WORD_CELLS = 8;
    private static final int SHORT_WORD_CELLS = 5;
    private static final int GAP = 3;
    private static final TextStyle CENTRED =
            TextStyle.of(Font.small()).align(Align.CENTER).align(VerticalAlign.MIDDLE);

    enum Mode {
        SERVING,
        /** Serving, in the bright half of the blinking that follows a call. */
        FLASH,
        TICKET
    }

    void showOn(Lcd lcd) {
        if (lcd instanceof GraphicLcd graphic) {
            graphic.draw(this::drawOn);
        } else {
            lcd.print(this::writeOn);
        }
    }

    Rgb colour() {
        if (mode != Mode.SERVING) {
            return Rgb.WHITE;
        }
        return counter.waiting() == 0 ? Rgb.GREEN : counter.waiting() < LONG_QUEUE ? Rgb.AMBER : Rgb.RED;
    }

    private boolean isTicket() {
        return mode == Mode.TICKET;
    }

    private String number() {
        return Counter.number(isTicket() ? counter.issued() : counter.called());
    }

    /** Returns how many people wait; for a ticket, before its holder. */
    private int people() {
        return isTicket() ? counter.waiting() - 1 : counter.waiting();
    }

    private void writeOn(TextScreen screen) {
        int left = screen.columns() - TextScreen.largeDigitsWidth(number());
        String word = isTicket() ? "Your" : mode == Mode.FLASH ? ">>>" : "Now";
        if (screen.rows() < 2 || left < SHORT_WORD_CELLS) {
            String gap = screen.rows() < 2 ? "  " : "\n";
            screen.text(0, 0, word + " " + number() + gap + "+" + people());
            return;
        }
        screen.largeDigits(left, 0, screen.rows() >= 4 ? 4 : 2, number()).text(0, 0, word);
        if (screen.rows() >= 4 && left >= WORD_CELLS) {
            screen.text(0, 1, isTicket() ? "ticket" : "serving");
            screen.text(0, 3, isTicket() ? people() + " ahead" : "Queue " + people());
        } else {
            screen.text(0, screen.rows() - 1, "+" + people());
        }
    }

    /** Returns the side of the square that the QR code has to itself. */
    static int codeSide(int width, int height) {
        return Math.min(Math.min(width, height), Math.max(width, height) * 15 / 32);
    }

    private void drawOn(Canvas canvas) {
        int width = canvas.width();
        int height = canvas.height();
        int side = codeSide(width, height);
        QrCode code = QrCode.of(isTicket() ? url + number() : url);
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
        digits(canvas.region(0, 15, width, height - 28));
        for (int x = 0; x < width; x += 2) {
            canvas.dot(x, height - 12);
        }
        label(
                canvas.region(0, height - 9, width, 9),
                people() + " " + (isTicket() ? "ahead" : "waiting"),
                "+" + people());
    }

    /** Lays the card out sideways, for a module of 32 rows. */
    private void strip(Canvas canvas) {
        int left = 30;
        heading(canvas.region(0, 1, left, 13));
        label(canvas.region(0, 16, left, canvas.height() - 16), "+" + people());
        digits(canvas.region(left + 1, 0, Math.max(0, canvas.width() - left - 1), canvas.height()));
    }

    private void heading(Canvas canvas) {
        Canvas words = canvas.fillRoundedRectangle(0, 0, canvas.width(), 13, 2)
                .with(Ink.CLEAR)
                .region(0, 1, canvas.width(), 13);
        label(words, isTicket() ? "TICKET" : "SERVING", isTicket() ? "YOU" : "NOW");
    }

    private void digits(Canvas canvas) {
        canvas.draw(LargeDigits.of(number()));
        if (mode == Mode.FLASH) {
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
