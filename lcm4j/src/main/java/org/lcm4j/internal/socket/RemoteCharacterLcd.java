package org.lcm4j.internal.socket;

import java.util.function.Consumer;
import org.lcm4j.CharacterLcd;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.CharacterModule;

/** A server's character display. Writing happens here, and whole screens cross the socket. */
final class RemoteCharacterLcd extends RemoteLcd implements CharacterLcd {
    private final CharacterModule module;

    RemoteCharacterLcd(Connection connection, CharacterModule module) {
        super(connection);
        this.module = module;
    }

    @Override
    public CharacterModule module() {
        return module;
    }

    @Override
    public void show(TextScreen screen) {
        connection.call(Operation.SHOW.request().put(new TextScreen(columns(), rows()).copyFrom(screen)));
    }

    @Override
    public void update(Consumer<TextScreen> writing) {
        synchronized (connection) {
            connection.call(Operation.TAKE_TURN);
            TextScreen next = screen();
            writing.accept(next);
            show(next);
        }
    }

    @Override
    public TextScreen screen() {
        return connection.call(Operation.PICTURE).getScreen(this);
    }

    @Override
    public void setShift(int cells) {
        connection.call(Operation.SET_SHIFT.request().putInt(cells));
    }

    @Override
    public TextScreen readBack() {
        return connection.call(Operation.READ_BACK).getScreen(this);
    }
}
