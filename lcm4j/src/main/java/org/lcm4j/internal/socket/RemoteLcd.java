package org.lcm4j.internal.socket;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcm4j.Lcd;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.board.Board;
import org.lcm4j.sim.internal.render.Snapshot;

/**
 * A display that a server owns: a {@code GraphicLcd} or a {@code CharacterLcd}. What fails in the server is thrown here as
 * the same kind of exception; a lost server is a {@code HardwareException}.
 */
public abstract class RemoteLcd implements Lcd {
    final Connection connection;

    RemoteLcd(Connection connection) {
        this.connection = connection;
    }

    public final Path socket() {
        return connection.socket();
    }

    /** Saves what the glass shows, in the format that the name ends in. */
    public final void screenshot(Path file) throws IOException {
        Message request =
                Operation.SCREENSHOT.request().putText(Snapshot.of(file).name());
        Files.write(file, connection.call(request).getBytes());
    }

    @Override
    public final Backlight backlight() {
        return new RemoteBacklight(connection);
    }

    @Override
    public final void sleep() {
        connection.call(Operation.SLEEP);
    }

    @Override
    public final void wake() {
        connection.call(Operation.WAKE);
    }

    @Override
    public final void repair() {
        connection.call(Operation.REPAIR);
    }

    @Override
    public final boolean canRead() {
        return connection.greeting().canRead();
    }

    @Override
    public final Status status() {
        return connection.call(Operation.STATUS).getStatus();
    }

    @Override
    public final Board board() {
        throw new UnsupportedOperationException("the server owns the board; stop it first");
    }

    @Override
    public final void powerDown() {
        throw new UnsupportedOperationException("the server keeps the display powered; stop it first");
    }

    @Override
    public final void close() {
        connection.close();
    }
}
