package org.lcm4j.cli.display;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.io.Terminal;
import org.lcm4j.internal.socket.RemoteLcd;

/** A display that a server owns. Its module, rotation and backlight are as the server's own settings have them. */
final class ServedDisplay extends Display {
    private final RemoteLcd remote;
    private final Optional<Path> snapshot;

    ServedDisplay(Terminal terminal, Settings settings, RemoteLcd remote, Optional<Path> snapshot) {
        super(terminal, settings);
        this.remote = remote;
        this.snapshot = snapshot;
    }

    @Override
    public LcdModule module() {
        return remote.module();
    }

    @Override
    public Optional<Dots> dots() {
        return remote instanceof GraphicLcd graphic
                ? Optional.of(new Dots(graphic.width(), graphic.height(), graphic.polarity()))
                : Optional.empty();
    }

    @Override
    public boolean hasColours() {
        return module().backlight().isRgb();
    }

    @Override
    public Volts trim() {
        return remote.status().trim();
    }

    @Override
    public boolean isServed() {
        return true;
    }

    @Override
    Lcd start(Purpose purpose, OptionalDouble backlightLevel) {
        if (purpose == Purpose.RESET) {
            remote.repair();
        }
        return remote;
    }

    @Override
    void finish(Optional<Lcd> open) throws IOException {
        try (remote) {
            if (open.isPresent() && snapshot.isPresent()) {
                remote.screenshot(snapshot.get());
            }
        }
    }
}
