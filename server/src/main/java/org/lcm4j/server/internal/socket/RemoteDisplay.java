package org.lcm4j.server.internal.socket;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.board.Board;
import org.lcm4j.server.RemoteLcd;
import org.lcm4j.sim.internal.render.Snapshot;

/** What remote displays of both kinds share. */
abstract class RemoteDisplay implements RemoteLcd {
    final Connection connection;

    RemoteDisplay(Connection connection) {
        this.connection = connection;
    }

    @Override
    public final Path socket() {
        return connection.socket();
    }

    @Override
    public final void screenshot(Path file) throws IOException {
        Message request = Call.SCREENSHOT.request().putText(Snapshot.of(file).name());
        Files.write(file, connection.call(request).getBytes());
    }

    @Override
    public final Backlight backlight() {
        return new RemoteBacklight(connection);
    }

    @Override
    public final void sleep() {
        connection.call(Call.SLEEP);
    }

    @Override
    public final void wake() {
        connection.call(Call.WAKE);
    }

    @Override
    public final void repair() {
        connection.call(Call.REPAIR);
    }

    @Override
    public final boolean canRead() {
        return connection.greeting().canRead();
    }

    @Override
    public final Status status() {
        return Values.status(connection.call(Call.STATUS));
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
