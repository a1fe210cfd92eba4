package org.lcm4j.internal.lcd;

import java.util.function.Consumer;
import org.lcm4j.CharacterLcd;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.internal.driver.CharacterDriver;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.graphics.Font;
import org.lcm4j.splc780d.internal.Splc780d;

/** A character display on a board in this process. */
public final class OpenCharacterLcd extends OpenLcd implements CharacterLcd {
    private final CharacterModule module;

    private final CharacterDriver driver;
    private final TextScreen picture;
    private final Runnable flush;

    private OpenCharacterLcd(CharacterModule module, OpenOptions options, Board board, CharacterDriver driver) {
        super(module, options, board, driver);
        this.module = module;

        this.driver = driver;
        this.picture = new TextScreen(module.columns(), module.rows());
        this.flush = () -> driver.show(picture);
    }

    public static CharacterLcd start(CharacterModule module, OpenOptions options) {
        return start(options, board -> {
            CharacterDriver driver = Splc780d.open(
                    board, module, options.wiring(), codePoint -> Font.small().glyph(codePoint));
            return new OpenCharacterLcd(module, options, board, driver);
        });
    }

    @Override
    public CharacterModule module() {
        return module;
    }

    @Override
    public void show(TextScreen screen) {
        lock.enter();
        try {
            picture.copyFrom(screen);
            flush();
        } finally {
            lock.leave();
        }
    }

    @Override
    public void update(Consumer<TextScreen> writing) {
        lock.locked(() -> {
            TextScreen next = picture.copy();
            writing.accept(next);
            show(next);
            return next;
        });
    }

    @Override
    public TextScreen screen() {
        return lock.locked(picture::copy);
    }

    @Override
    public void setShift(int cells) {
        lock.run(() -> guard.sendSetting("shift", () -> driver.shift(cells)));
    }

    @Override
    public TextScreen readBack() {
        return guard.read(driver::readBack);
    }

    @Override
    public int echo(int value) {
        return guard.read(() -> driver.echo(value));
    }

    @Override
    void flush() {
        guard.sendPicture(flush);
    }
}
