package org.lcm4j.internal.lcd;

import java.util.function.Consumer;
import org.lcm4j.CharacterLcd;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.graphics.Font;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.splc780d.internal.Splc780d;

/** A character display on a board in this process. */
public final class OpenCharacterLcd extends OpenLcd implements CharacterLcd {
    private final CharacterModule module;
    private final Splc780d driver;
    private final Runnable flush;

    private OpenCharacterLcd(
            CharacterModule module, OpenOptions options, OpenDevices devices, Splc780d driver, TextScreen glass) {
        super(options, devices, driver, Drawing.of(glass));
        this.module = module;
        this.driver = driver;
        this.flush = () -> driver.show(glass);
    }

    public static CharacterLcd start(CharacterModule module, OpenOptions options) {
        return start(options, devices -> {
            Splc780d driver = Splc780d.open(
                    devices.openBus(), module, codePoint -> Font.small().glyph(codePoint));
            return new OpenCharacterLcd(
                    module, options, devices, driver, new TextScreen(module.columns(), module.rows()));
        });
    }

    @Override
    public CharacterModule module() {
        return module;
    }

    @Override
    public void show(TextScreen screen) {
        compositor.replace(screen);
    }

    @Override
    public void update(Consumer<TextScreen> writing) {
        lock.run(() -> {
            TextScreen next = screen();
            writing.accept(next);
            compositor.update(Drawing.of(next));
        });
    }

    @Override
    public TextScreen screen() {
        return compositor.picture().screen();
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
