package org.lcm4j.internal.session;

import java.util.function.Consumer;
import org.lcm4j.CharacterLcd;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.graphics.widget.HomeScreen;

/** A character display, on any session. */
final class SessionCharacterLcd extends SessionLcd implements CharacterLcd {
    SessionCharacterLcd(Session session) {
        super(session);
    }

    @Override
    public CharacterModule module() {
        return (CharacterModule) session.module();
    }

    @Override
    public void show(TextScreen screen) {
        session.show(screen);
        missing.check(screen);
        missing.warn();
    }

    @Override
    public boolean show(HomeScreen home) {
        TextScreen screen = session.shape().newScreen();
        boolean isWhole = home.writeOn(screen);
        show(screen);
        return isWhole && showsExactly(screen);
    }

    @Override
    public void update(Consumer<TextScreen> writing) {
        session.update(picture -> {
            writing.accept(picture.screen());
            missing.check(picture.screen());
        });
        missing.warn();
    }

    @Override
    public TextScreen screen() {
        return session.ask(Query.PICTURE).screen();
    }

    @Override
    public void setShift(int cells) {
        session.change(new Change.SetShift(cells));
    }

    @Override
    public TextScreen readBack() {
        return session.ask(Query.READ_BACK).screen();
    }
}
