package org.lcm4j.cli.setup.dialog;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.io.Table;
import org.lcm4j.internal.Spelling;
import org.lcm4j.sim.internal.terminal.Tty;

/**
 * Questions to an operator. At a terminal a menu takes a single key, and a wrong answer is asked for again. From a pipe
 * each line is one answer, and a wrong one is an error, since all that follow it would go to the wrong questions.
 */
public final class Dialog {
    private static final String PROMPT = "> ";
    // Blank lines between piped answers are skipped, up to a limit that endless ones reach.
    private static final int MOST_BLANK_LINES = 100;

    private final PrintStream out;
    private final AnswerReader answers;
    private final boolean live;
    private final boolean takesKeys;
    private @Nullable Runnable backToLines;
    private String legendInSight = "";
    private String restOfLine = "";
    private volatile boolean prompting;

    /** Starts one that prints on this stream, and reads standard input until the command ends. */
    public Dialog(Invocation call, PrintStream out) throws IOException {
        this.out = out;
        answers = new AnswerReader(call.terminal().in());
        live = call.terminal().isKeyboard();
        takesKeys = live && Tty.isKeyboard();
        if (takesKeys) {
            call.closeAtEnd(this::useLines);
            call.closeAtEnd(this::leavePrompt);
        }
    }

    private synchronized void useKeys() throws IOException {
        if (takesKeys && backToLines == null) {
            backToLines = Tty.useSingleKeys();
        }
    }

    private synchronized void useLines() {
        if (backToLines != null) {
            backToLines.run();
            backToLines = null;
        }
    }

    /** Ends the line of a question that a signal has cut short. */
    public void leavePrompt() {
        if (prompting) {
            prompting = false;
            out.println();
        }
    }

    /** Says a paragraph. */
    public void say(String text) {
        print(Table.paragraph("", PlainText.forTerminal(text)));
    }

    /** Prints lines that are laid out already. */
    public void print(String lines) {
        legendInSight = "";
        out.print(lines);
    }

    /** Asks about the glass, which is shown first if it is a simulated one. */
    public <T> T choose(Question<T> menu, ChosenDisplay display) throws IOException {
        if (display.printGlass(out)) {
            legendInSight = "";
        }
        return choose(menu);
    }

    /** Asks a question. Its keys are listed, unless they still stand above it. */
    public <T> T choose(Question<T> menu) throws IOException {
        useKeys();
        out.print(Table.paragraph("", menu.question()));
        out.print(menu.legend().equals(legendInSight) ? PROMPT : menu.legend() + PROMPT);
        legendInSight = menu.legend();
        prompting = true;
        Optional<String> word = Optional.empty();
        for (int tries = 0; word.isEmpty(); tries++) {
            if (!live && tries > MOST_BLANK_LINES) {
                leavePrompt();
                refuse(new IllegalArgumentException(
                        "this question has no default; answer " + String.join(", ", menu.words())));
            }
            String answer = takesKeys ? given(answers.key()) : firstWord(given(answers.line()));
            word = menu.wordFor(answer);
            if (word.isEmpty() && !answer.isEmpty() && !takesKeys) {
                prompting = false;
                out.println(live ? "" : PlainText.forTerminal(answer));
                refuse(new IllegalArgumentException(
                        Spelling.quote(answer) + " is not one of " + String.join(", ", menu.words())));
            }
        }
        prompting = false;
        out.println(word.get());
        return menu.valueOf(word.get());
    }

    private String firstWord(String line) {
        String[] parts = line.split("\\s+", 2);
        restOfLine = parts.length > 1 ? parts[1] : "";
        return parts[0];
    }

    /** Asks for free text about the last choice. From a pipe it is what followed that choice on its line. */
    public String remark(String question) throws IOException {
        return takesKeys ? line(question + ": ").orElseThrow(this::ended) : restOfLine;
    }

    /**
     * Asks for a line.
     *
     * @param usual what an empty line stands for
     * @param reader refuses a wrong answer with an {@link IllegalArgumentException}
     */
    public <T> T ask(String question, String usual, Function<String, T> reader) throws IOException {
        while (true) {
            String answer = given(line(question + (usual.isEmpty() ? "" : " [" + usual + "]") + ": "));
            if (!live) {
                out.println(PlainText.forTerminal(answer));
            }
            try {
                return reader.apply(answer.isEmpty() ? usual : answer);
            } catch (IllegalArgumentException wrong) {
                refuse(wrong);
            }
        }
    }

    private Optional<String> line(String prompt) throws IOException {
        useLines();
        print(PlainText.forTerminal(prompt));
        return answers.line();
    }

    private void refuse(IllegalArgumentException wrong) {
        if (!live) {
            throw new IllegalArgumentException(
                    "line " + answers.lineNumber() + " of the answers: " + wrong.getMessage(), wrong);
        }
        say(String.valueOf(wrong.getMessage()));
    }

    private String given(Optional<String> answer) throws NoAnswerException {
        String text = answer.orElseThrow(this::ended);
        if (text.equalsIgnoreCase("q") || text.equalsIgnoreCase("quit")) {
            throw abandoned("you quit");
        }
        return text;
    }

    private NoAnswerException ended() {
        return abandoned("the input ended");
    }

    private NoAnswerException abandoned(String how) {
        prompting = false;
        out.println();
        return new NoAnswerException(how);
    }

    /** The operator has quit, or the input has ended, before a question was answered. */
    public static final class NoAnswerException extends IOException {
        private static final long serialVersionUID = 1;

        NoAnswerException(String how) {
            super(how);
        }
    }
}
