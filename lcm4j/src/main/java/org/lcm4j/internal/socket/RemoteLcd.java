package org.lcm4j.internal.socket;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.layers.Layered;
import org.lcm4j.internal.layers.Layers;
import org.lcm4j.keys.Keys;
import org.lcm4j.sim.internal.render.Snapshot;

/**
 * A display that a server owns: a {@code GraphicLcd} or a {@code CharacterLcd}. What fails in the server is thrown here as
 * the same kind of exception; a lost server is a {@code HardwareException}.
 */
public abstract class RemoteLcd implements Lcd, Layered {
    final Connection connection;
    final RemoteLayers layers;
    private volatile @Nullable LcdModule module;

    private @Nullable ServerWatch watch;

    RemoteLcd(Connection connection, @Nullable LcdModule module) {
        this.connection = connection;
        this.module = module;
        layers = new RemoteLayers(connection, menus -> {
            if (!connection.closed) {
                watch().followMenus(menus);
            }
        });
    }

    // Looked up late, since most commands need not load the catalogue.
    @Override
    public LcdModule module() {
        LcdModule known = module == null ? connection.greeting.describe() : module;
        module = known;
        return known;
    }

    public final Path socket() {
        return connection.socket;
    }

    /** Has it outlive a restart of the server, and draw its picture again. Until then, drawings are kept and not shown. */
    public final void stayConnected() {
        watch();
    }

    private synchronized ServerWatch watch() {
        if (connection.closed) {
            throw new IllegalStateException("the display is closed");
        }
        if (watch == null) {
            connection.reconnects = true;
            watch = new ServerWatch(connection);
            watch.start();
        }
        return watch;
    }

    /** Has whole pictures neither wait for a command nor keep one waiting, as suits a program that never ends. */
    public final void takeNoTurns() {
        layers.takeNoTurns();
    }

    /** Throws if the last drawing has not reached a server. */
    public final void requireDelivered() {
        connection.requireDelivered();
    }

    /** Asks for something that an {@code Lcd} has no method for, and returns the reply's fields. */
    public final Message call(Message request) {
        return connection.call(request);
    }

    /** Tells the server a command's options, and names who gets its warnings from now on. */
    public final void introduce(Map<String, String> options, Consumer<String> warnings) {
        connection.warnings = warnings;
        Message request = Operation.CHECK_OPTIONS.request();
        for (Map.Entry<String, String> option : options.entrySet()) {
            request.putText(option.getKey()).putText(option.getValue());
        }
        call(request).getText().lines().forEach(connection::warn);
    }

    public final byte[] screenshot(Snapshot format) {
        return call(Operation.SCREENSHOT.request().putText(format.name())).getBytes();
    }

    /** Saves what the glass shows, in the format that the name ends in. */
    public final void screenshot(Path file) throws IOException {
        Files.write(file, screenshot(Snapshot.of(file)));
    }

    @Override
    public final Layers layers() {
        return layers;
    }

    @Override
    public final boolean line(int row, String text) {
        Checks.range("the row", row, 0, rows() - 1);
        return layers.line(row, text);
    }

    @Override
    public final Keys keys() {
        return watch().keys();
    }

    @Override
    public final void sendRaw(byte[] commands, byte[] data) {
        call(Operation.RAW.request().putBytes(commands).putBytes(data));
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
        return connection.greeting.canRead();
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
        try (this) {
            connection.call(Operation.POWER_DOWN);
        }
    }

    @Override
    public final void close() {
        connection.close();
        synchronized (this) {
            if (watch != null) {
                watch.close();
            }
        }
    }
}
