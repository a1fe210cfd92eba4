package org.lcm4j.internal.lcd;

import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Status;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.ControllerStatus;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.internal.driver.Driver;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.graphics.Font;
import org.lcm4j.internal.DisplayLock;
import org.lcm4j.internal.PinCheck;
import org.lcm4j.internal.Steps;
import org.lcm4j.internal.WarningQueue;
import org.lcm4j.internal.layers.Dots;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.light.DeratedBacklight;
import org.lcm4j.internal.light.LightReading;
import org.lcm4j.internal.light.SwitchOutput;
import org.lcm4j.splc780d.internal.Splc780d;
import org.lcm4j.st7565r.internal.Orientation;
import org.lcm4j.st7565r.internal.St7565;

/**
 * A module on its bus, with its backlight and its thermometer. It does as it is told, keeps contrast and light right for
 * the temperature, and repairs the picture. It sends nothing until it is first told something. Thread-safe.
 */
public final class LiveModule {
    private final OpenOptions options;
    private final OpenDevices devices;
    private final Driver driver;
    private final DisplayLock bus;
    private final DriverGuard guard;
    private final DisplayLock lightLock;
    private final BacklightControl light;
    private final TemperatureWatch watch;
    // Kept in fields, so that a frame leaves no garbage.
    private final Runnable flush = this::flush;
    private @Nullable Drawing glass;

    private LiveModule(OpenOptions options, OpenDevices devices, WarningQueue warnings) {
        this.options = options;
        this.devices = devices;
        driver = options.module instanceof GraphicModule dots
                ? St7565.open(
                        devices.openBus(),
                        dots,
                        new Orientation(dots, options.rotation, options.mirror),
                        options.trim,
                        devices.lines::isResetShared)
                : Splc780d.open(
                        devices.openBus(),
                        (CharacterModule) options.module,
                        options.trim,
                        codePoint -> options.lettering.font(Font.small()).glyph(codePoint));
        int switches = driver instanceof Splc780d cells ? cells.lights() : 0;
        // A backpack's light rides on the bus, and a user's own output may well share a device with their bus.
        boolean isLightOnBus = switches > 0 || (options.bus.isPresent() && options.backlightOutput.isPresent());
        ReentrantLock busMutex = devices.lines.mutex();
        bus = new DisplayLock(busMutex, board().clock(), warnings);
        lightLock = new DisplayLock(isLightOnBus ? busMutex : new ReentrantLock(true), board().clock(), warnings);
        guard = new DriverGuard(driver, devices.lines, bus, warnings);
        light = new BacklightControl(
                options,
                devices,
                lightLock,
                new SwitchOutput(switches, lit -> guard.send(() -> cells().switchLights(lit))));
        // The next reading tries again, and must not be held up.
        watch = new TemperatureWatch(
                lightLock, options, light::follow, () -> bus.inBackgroundIfFree(this::followWithContrast));
    }

    /** Opens the devices. Any failure leaves nothing open. */
    public static LiveModule open(OpenOptions options, WarningQueue warnings) {
        // A font that is damaged must not come to light in the middle of a drawing.
        options.lettering.fallback().flatMap(Font::warning).ifPresent(warnings::add);
        OpenDevices devices = new OpenDevices(options);
        Runnable closing = devices::close;
        try {
            LiveModule module = new LiveModule(options, devices, warnings);
            closing = module::close;
            module.start();
            return module;
        } catch (RuntimeException | Error e) {
            Steps.after(e, closing);
            throw e;
        }
    }

    private void start() {
        options.thermometer.ifPresent(watch::start);
        bus.run(() -> {
            options.warningsAtOpen.forEach(bus::warn);
            devices.cautions().forEach(bus::warn);
            lightLock.run(() -> {
                light.follow(watch);
                light.start();
            });
            followWithContrast();
            options.refresh.ifPresent(period -> bus.every(
                    period,
                    () -> bus.inBackground(() -> {
                        if (guard.knowsPicture()) {
                            repair();
                        }
                    })));
        });
    }

    private void followWithContrast() {
        if (driver instanceof St7565 dots) {
            guard.sendSetting("temperature", () -> dots.follow(watch.temperature()));
        }
    }

    private St7565 dots() {
        if (driver instanceof St7565 dots) {
            return dots;
        }
        throw new UnsupportedOperationException(options.module + " is a character module; that takes a graphic one");
    }

    private Splc780d cells() {
        if (driver instanceof Splc780d cells) {
            return cells;
        }
        throw new UnsupportedOperationException(options.module + " is a graphic module; that takes a character one");
    }

    /** Sends what differs on the glass, unless the module is powered down. */
    public void show(Drawing wanted) {
        bus.enter();
        try {
            glass = wanted;
            guard.sendPicture(flush);
        } finally {
            bus.leave();
        }
    }

    private void flush() {
        if (glass instanceof Dots frame) {
            dots().show(frame.frame());
        } else if (glass != null) {
            cells().show(options.lettering.applyTo(glass.screen()));
        }
    }

    /** Sends a setting of a graphic module, or keeps its latest value until the module is started again. */
    public void setOnDots(String name, Consumer<St7565> setting) {
        St7565 dots = dots();
        bus.run(() -> guard.sendSetting(name, () -> setting.accept(dots)));
    }

    /** Refuses a trim that the module cannot take. */
    public static void checkTrim(LcdModule module, Volts trim) {
        if (module instanceof GraphicModule dots) {
            St7565.check(dots, trim);
        } else {
            Splc780d.check((CharacterModule) module, trim);
        }
    }

    public void trim(Volts offset) {
        bus.run(() -> guard.sendSetting("trim", () -> driver.trim(offset)));
    }

    public void shift(int distance) {
        Splc780d cells = cells();
        bus.run(() -> guard.sendSetting("shift", () -> cells.shift(distance)));
    }

    public void sleep() {
        bus.run(() -> guard.sendSetting("sleep", driver::sleep));
    }

    public void wake() {
        bus.run(() -> guard.sendSetting("sleep", driver::wake));
    }

    /** Resets the module, and starts it with a blank picture. */
    public void powerUp() {
        bus.run(guard::powerUp);
    }

    public void powerDown() {
        bus.run(guard::powerDown);
    }

    /** Takes the module to have been powered down by an earlier program, so that nothing is sent to it. */
    public void assumePoweredDown() {
        bus.run(guard::assumeSuspended);
    }

    public void repair() {
        bus.run(() -> {
            guard.repair();
            if (!guard.isSuspended()) {
                lightLock.run(() -> light.claimed().ifPresent(DeratedBacklight::repair));
            }
        });
    }

    public void sendRaw(byte[] commands, byte[] data) {
        bus.run(() -> {
            guard.requireRunning();
            guard.attempt(() -> {
                if (commands.length > 0) {
                    driver.sendRaw(Register.COMMAND, commands);
                }
                if (data.length > 0) {
                    driver.sendRaw(Register.DATA, data);
                }
            });
        });
    }

    public boolean canRead() {
        return driver.canRead();
    }

    public Drawing readBack() {
        return guard.read(
                () -> driver instanceof St7565 dots ? Drawing.of(dots.readBack()) : Drawing.of(cells().readBack()));
    }

    public ControllerStatus readStatus() {
        return guard.read(dots()::readStatus);
    }

    /** Writes a byte to the controller's RAM and returns what reads back. The picture is wrong until a repair. */
    public int echo(int value) {
        return guard.read(() -> driver instanceof St7565 dots ? dots.echo(value) : cells().echo(value));
    }

    /** Returns whether the wiring or the options say what drives the LED. */
    public boolean namesLight() {
        return light.isInWiring();
    }

    /** Claims the backlight, on the default channel if none is named. */
    public LightReading claimLight() {
        return lightLock.locked(() -> light.backlight().describe());
    }

    public void aimLight(Rgb colour, double level, Duration fade) {
        lightLock.run(() -> light.backlight().aimAt(colour, level, fade));
    }

    /** Lights it as a display opens, and returns false if the display has to go on without a backlight. */
    public boolean lightUp(Rgb colour, double level) {
        return lightLock.locked(() -> light.lightUp(colour, level));
    }

    /** How the hardware is doing. The light is absent unless it was found running or has been set. */
    public record Readings(
            Celsius temperature,
            Status.TemperatureSource source,
            Volts driveVoltage,
            Milliamps limit,
            @Nullable LightReading light,
            long faults) {}

    public Readings readings() {
        return bus.locked(() -> lightLock.locked(() -> new Readings(
                watch.temperature(),
                watch.source(),
                driver instanceof St7565 dots ? dots.driveVoltage() : cells().driveVoltage(watch.temperature()),
                light.limit(),
                light.claimed().flatMap(DeratedBacklight::reading).orElse(null),
                guard.faults())));
    }

    public Board board() {
        return devices.board;
    }

    /** Returns the board for keys on these pins, and refuses those that the display uses. */
    public Board boardForKeys(Map<String, Pin> pins) {
        devices.refuse(PinCheck.of(options.wiring).with(pins));
        return board();
    }

    /** Returns the names of the backpack's own keys that are held. */
    public Set<String> pressedKeys() {
        Set<String> pressed = new HashSet<>();
        bus.inBackground(() -> pressed.addAll(cells().pressedKeys()));
        return pressed;
    }

    public boolean isOpen() {
        boolean open = bus.enterIfOpen();
        if (open) {
            bus.leave();
        }
        return open;
    }

    /** Makes the backlight safe to be left alone, and gives the devices back. */
    public void close() {
        if (bus.enterIfOpen()) {
            Steps.runAll(
                    () -> lightLock.run(() -> Steps.runAll(watch::end, light::close, lightLock::close)),
                    bus::close,
                    driver::close,
                    devices::close,
                    bus::leave);
        }
    }
}
