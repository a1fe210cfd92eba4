package org.lcm4j.server;

import java.io.IOException;
import java.nio.file.Path;
import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.HardwareException;

/**
 * A display that a server owns. It is a {@link GraphicLcd} or a {@link CharacterLcd}, set up as the server was told to.
 * What fails in the server is thrown here as the same kind of exception; a lost server is a {@link HardwareException}.
 *
 * <p>The first call that changes the picture or reads the module waits for this connection's turn, which lasts until
 * {@link #close}, or until it has drawn nothing for a few seconds while another waits. Backlight, contrast, sleep and calls
 * that only ask never wait. {@link #board} and {@link #powerDown} are the server's alone, and throw
 * {@link UnsupportedOperationException}.
 */
public interface RemoteLcd extends Lcd {
    /** Returns the socket that the server listens on. */
    Path socket();

    /**
     * Saves what the glass shows, as the name's ending says: {@code .png} lifelike, {@code .pbm} as dots, {@code .txt} as
     * text. For a real display that is what was sent to it.
     *
     * @throws IllegalArgumentException for any other ending
     */
    void screenshot(Path file) throws IOException;
}
