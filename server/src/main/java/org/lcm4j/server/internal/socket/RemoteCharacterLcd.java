package org.lcm4j.server.internal.socket;

import java.util.function.Consumer;
import org.lcm4j.CharacterLcd;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.CharacterModule;

/** A server's character display. Writing happens here, and whole screens cross the socket. */
final class RemoteCharacterLcd extends RemoteDisplay implements CharacterLcd {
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
        connection.call(Values.put(Call.SHOW.request(), new TextScreen(columns(), rows()).copyFrom(screen)));
    }

    @Override
    public void update(Consumer<TextScreen> writing) {
        synchronized (connection) {
            connection.call(Call.TAKE_TURN);
            TextScreen next = screen();
            writing.accept(next);
            show(next);
        }
    }

    @Override
    public TextScreen screen() {
        return Values.screen(connection.call(Call.PICTURE), this);
    }

    @Override
    public void setShift(int cells) {
        connection.call(Call.SET_SHIFT.request().putInt(cells));
    }

    @Override
    public TextScreen readBack() {
        return Values.screen(connection.call(Call.READ_BACK), this);
    }
}
