package org.lcm4j.examples.queue;

import org.lcm4j.api.TextScreen;

/** The number in large digits where they fit, with a few words at their left. */
record CharacterScreen(View view) {
    private static final int WORD_CELLS = 8;
    private static final int SHORT_WORD_CELLS = 5;

    void writeOn(TextScreen screen) {
        int left = screen.columns() - TextScreen.largeDigitsWidth(view.number());
        String word = view.isTicket() ? "Your" : view.mode() == View.Mode.FLASH ? ">>>" : "Now";
        if (screen.rows() < 2 || left < SHORT_WORD_CELLS) {
            String gap = screen.rows() < 2 ? "  " : "\n";
            screen.text(0, 0, word + " " + view.number() + gap + "+" + view.people());
            return;
        }
        screen.largeDigits(left, 0, screen.rows() >= 4 ? 4 : 2, view.number()).text(0, 0, word);
        if (screen.rows() >= 4 && left >= WORD_CELLS) {
            screen.text(0, 1, view.isTicket() ? "ticket" : "serving");
            screen.text(0, 3, view.isTicket() ? view.people() + " ahead" : "Queue " + view.people());
        } else {
            screen.text(0, screen.rows() - 1, "+" + view.people());
        }
    }
}
