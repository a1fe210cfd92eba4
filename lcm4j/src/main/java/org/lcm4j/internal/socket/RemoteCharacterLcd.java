package org.lcm4j.internal.socket;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.CharacterLcd;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.layers.Drawing;

/** A server's character display. Writing happens here, and whole screens cross the socket. */
final class RemoteCharacterLcd extends RemoteLcd implements CharacterLcd {
    RemoteCharacterLcd(Connection connection, @Nullable LcdModule module) {
        super(connection, module);
    }

    @Override
    public CharacterModule module() {
        return (CharacterModule) super.module();
    }

    @Override
    public int columns() {
        return connection.greeting.width();
    }

    @Override
    public int rows() {
        return connection.greeting.height();
    }

    @Override
    public void show(TextScreen screen) {
        layers.show(Drawing.of(new TextScreen(columns(), rows()).copyFrom(screen)));
    }

    @Override
    public void update(Consumer<TextScreen> writing) {
        synchronized (connection) {
            Objects.requireNonNull(writing);
            layers.takeTurn();
            TextScreen next = screen();
            writing.accept(next);
            show(next);
        }
    }

    @Override
    public TextScreen screen() {
        return layers.read(Operation.PICTURE).screen();
    }

    @Override
    public void setShift(int cells) {
        connection.call(Operation.SET_SHIFT.request().putInt(cells));
    }

    @Override
    public TextScreen readBack() {
        return layers.read(Operation.READ_BACK).screen();
    }
}
