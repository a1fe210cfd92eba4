package org.lcm4j.cli.setup.dialog;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lcm4j.Lcm;
import org.lcm4j.cli.Cli;
import org.lcm4j.cli.Lcmctl;
import org.lcm4j.cli.command.io.Terminal;
import org.lcm4j.sim.Simulator;

/** Sits at lcmctl's standard input, and answers each question when it comes, with a simulated module in sight. */
public final class Operator extends InputStream {
    /** The answer that ends the input. */
    public static final String LEAVES = "\u0004";

    private static final int PATIENCE = 300;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final ByteArrayOutputStream unread = new ByteArrayOutputStream();
    private final UnaryOperator<String> answerer;
    private final Simulator module;
    private Lcmctl lcmctl;
    private InputStream typed = InputStream.nullInputStream();
    private int answers;

    /** Takes a function from all that was printed since the last answer, on one line, to the next answer. */
    public Operator(Simulator module, UnaryOperator<String> answerer) {
        this.answerer = answerer;
        this.module = module;
        lcmctl = at(new Terminal(this, heard(out), heard(err), Set.of()));
    }

    /** Has the answers count as typed, so that a wrong one is asked for again. */
    public Operator typing() {
        lcmctl = at(new Terminal(this, heard(out), heard(err), Set.of(Terminal.Device.KEYBOARD)));
        return this;
    }

    private Lcmctl at(Terminal terminal) {
        return new Lcmctl(terminal, settings -> Lcm.of(settings).on(module));
    }

    /** Returns one who gives these answers in turn, and then leaves. */
    public static Operator saying(Simulator module, String... answers) {
        Iterator<String> rest = List.of(answers).iterator();
        return new Operator(module, question -> rest.hasNext() ? rest.next() : LEAVES);
    }

    public static String onOneLine(Object text) {
        return text.toString().replaceAll("\\s+", " ");
    }

    public Cli.Result run(Object... words) {
        int status = lcmctl.run(Stream.of(words).map(Object::toString).toList());
        return new Cli.Result(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Does what Ctrl-C does. */
    public void interrupt() {
        lcmctl.stop();
    }

    private PrintStream heard(OutputStream stream) {
        return new PrintStream(
                new OutputStream() {
                    @Override
                    public void write(int value) throws IOException {
                        stream.write(value);
                        unread.write(value);
                    }

                    @Override
                    public void write(byte[] bytes, int offset, int length) throws IOException {
                        stream.write(bytes, offset, length);
                        unread.write(bytes, offset, length);
                    }
                },
                true,
                StandardCharsets.UTF_8);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (typed.available() == 0) {
            String question = onOneLine(unread.toString(StandardCharsets.UTF_8));
            unread.reset();
            String answer = answers++ < PATIENCE ? answerer.apply(question) : LEAVES;
            if (answer.equals(LEAVES)) {
                return -1;
            }
            typed = new ByteArrayInputStream((answer + "\n").getBytes(StandardCharsets.UTF_8));
        }
        return typed.read(bytes, offset, length);
    }
}
