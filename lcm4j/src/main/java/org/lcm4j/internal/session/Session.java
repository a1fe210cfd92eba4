package org.lcm4j.internal.session;

import java.util.function.Consumer;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.MissingCharacters;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.layers.Drawing;

/**
 * The way to a display's one owner: that owner itself, or a socket to it. Thread-safe. What fails in the owner is thrown
 * as the same kind of exception, wherever it is.
 */
public interface Session extends AutoCloseable {
    LcdModule module();

    DisplayShape shape();

    /** Asks for a change, and returns once it is on the wire. */
    void change(Change change);

    <R> R ask(Query<R> question);

    /** Replaces the picture with a frame of exactly its size. */
    default void show(Framebuffer frame) {
        change(new Change.Show(shape().whole(Drawing.of(frame))));
    }

    /** Replaces the picture of a character module with a screen of exactly its size. */
    default void show(TextScreen screen) {
        change(new Change.Show(shape().whole(Drawing.of(screen))));
    }

    /** Has a copy of the picture changed, while this program's other threads wait. Rows that it leaves alone stay. */
    void update(Consumer<Drawing> edit);

    KeyHub keys();

    Board board();

    /** Returns a new collector of the characters that this display cannot show. */
    default MissingCharacters missingCharacters(Consumer<String> warnings) {
        return new MissingCharacters(this::module, () -> shape().lettering(), warnings);
    }

    /** Tells whoever uses this session of something that was not shown as asked. */
    void warn(String message);

    /** Waits until the display needs this process no longer for what has been asked of it. */
    void awaitDone() throws InterruptedException;

    @Override
    void close();
}
