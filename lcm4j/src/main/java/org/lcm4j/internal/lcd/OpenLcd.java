package org.lcm4j.internal.lcd;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lcm4j.Lcd;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.driver.Driver;
import org.lcm4j.internal.DisplayLock;
import org.lcm4j.internal.MissingCharacters;
import org.lcm4j.internal.StatusSnapshot;
import org.lcm4j.internal.WarningQueue;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Layered;
import org.lcm4j.internal.layers.Layers;
import org.lcm4j.internal.light.DeratedBacklight;
import org.lcm4j.internal.light.SwitchOutput;
import org.lcm4j.keys.Keys;
import org.lcm4j.splc780d.internal.Splc780d;

/** What open displays of both kinds share: their life from start to close, and their care over temperature. */
public abstract class OpenLcd implements Lcd, Layered {
    final DisplayLock lock;
    final DriverGuard guard;
    final Compositor compositor;
    final MissingCharacters missing;

    private final OpenOptions options;
    private final OpenDevices devices;
    private final Driver driver;
    private final DisplayKeys keys;
    private final WarningQueue warnings;
    private final DisplayLock lightLock;
    private final BacklightControl light;
    private final TemperatureWatch watch;
    private final BlockingDeque<Runnable> beforeClose = new LinkedBlockingDeque<>();
    private final BlockingDeque<Runnable> afterClose = new LinkedBlockingDeque<>();
    private boolean asleep;

    OpenLcd(OpenOptions options, OpenDevices devices, Driver driver, Drawing glass) {
        this.options = options;
        this.devices = devices;
        Board board = devices.board;
        this.driver = driver;
        ReentrantLock busMutex = devices.lines.mutex();
        int switches = driver instanceof Splc780d cells ? cells.lights() : 0;
        // A backpack's light rides on the bus, and a user's own output may well share a device with their bus.
        boolean isLightOnBus = switches > 0 || (options.bus.isPresent() && options.backlightOutput.isPresent());
        ReentrantLock lightMutex = isLightOnBus ? busMutex : new ReentrantLock(true);
        this.keys = new DisplayKeys(options, devices, this::pressedKeys);
        this.missing = new MissingCharacters(options.module);
        this.warnings = new WarningQueue(this::warnNow, List.of(busMutex, lightMutex));
        BusLock busLock = new BusLock(busMutex, board.clock(), warnings);
        this.lock = busLock;
        this.lightLock = new DisplayLock(lightMutex, board.clock(), warnings);
        this.guard = new DriverGuard(driver, devices.lines, lock, warnings);
        this.light = new BacklightControl(options, devices, lightLock, new SwitchOutput(switches, this::switchLights));
        this.watch = new TemperatureWatch(lightLock, options, light::follow, this::followWithContrast);
        this.compositor = new Compositor(glass, busLock);
    }

    /** Opens the devices, makes a display on them and starts that. Any failure leaves nothing open. */
    static <L extends OpenLcd> L start(OpenOptions options, Function<OpenDevices, L> maker) {
        OpenDevices devices = new OpenDevices(options);
        Step closing = devices::close;
        try {
            L lcd = maker.apply(devices);
            closing = lcd::close;
            ((OpenLcd) lcd).start();
            return lcd;
        } catch (RuntimeException | Error e) {
            try (Step cleaning = closing) {
                throw e;
            }
        }
    }

    private void warnNow(String message) {
        keys.keepView();
        options.warnings.accept(message);
    }

    private Set<String> pressedKeys() {
        Set<String> pressed = new HashSet<>();
        lock.inBackground(() -> pressed.addAll(((Splc780d) driver).pressedKeys()));
        return pressed;
    }

    private void switchLights(int lit) {
        guard.send(() -> ((Splc780d) driver).switchLights(lit));
    }

    private void start() {
        options.thermometer.ifPresent(watch::start);
        lock.run(() -> {
            options.warningsAtOpen.forEach(lock::warn);
            devices.cautions().forEach(lock::warn);
            // First, since a backpack lights its backlight with every byte unless told otherwise.
            lightLock.run(() -> {
                light.follow(watch);
                light.start();
            });
            follow(watch.temperature());
            if (!options.isAttaching) {
                guard.powerUp();
            }
            afterStart();
            options.refresh.ifPresent(period -> lock.every(period, () -> lock.inBackground(this::refresh)));
        });
        keys.start();
    }

    private void withLight(Consumer<DeratedBacklight> action) {
        lightLock.run(() -> light.claimed().ifPresent(action));
    }

    private void refresh() {
        if (guard.knowsPicture()) {
            repair();
        }
    }

    // The next reading tries again, and must not be held up.
    private void followWithContrast() {
        lock.inBackgroundIfFree(() -> follow(watch.temperature()));
    }

    void afterStart() {}

    void follow(Celsius temperature) {}

    /** Warns, once for each, of the characters that could not be shown since the last call. */
    final void warnOfMissing() {
        Optional<String> warning = missing.takeWarning();
        if (warning.isPresent()) {
            warnings.add(warning.get());
            warnings.deliver();
        }
    }

    final void noteText(TextScreen screen) {
        if (!missing.check(screen)) {
            warnOfMissing();
        }
    }

    /** Sends what differs on the glass. The caller holds the lock. */
    abstract void flush();

    Volts driveVoltage(Celsius temperature) {
        return new Volts(module().vop().at(temperature).typical());
    }

    Volts trim() {
        return new Volts(0);
    }

    /** Writes a byte to the controller's RAM and returns what reads back. The picture is wrong until a repair. */
    public abstract int echo(int value);

    /** Runs an action while no other thread can draw. */
    public final void locked(Runnable action) {
        lock.run(action);
    }

    /** Has one action run just before the display closes, the newest first, and one once it has. No lock is held. */
    public final void onClose(Runnable before, Runnable after) {
        beforeClose.addFirst(before);
        afterClose.addLast(after);
    }

    /** Does what {@link #powerDown} does, but stays open. Until {@link #resume}, pictures and settings are only kept. */
    public final void suspend() {
        lock.run(() -> {
            runAll(List.of(() -> withLight(DeratedBacklight::suspend), guard::powerDown));
        });
    }

    /** Starts a suspended module afresh, since its supply may have been cut, with its picture, sleep and backlight. */
    public final void resume() {
        lock.run(() -> {
            if (guard.isSuspended()) {
                guard.powerUp();
                if (asleep) {
                    sleep();
                }
                flush();
                withLight(DeratedBacklight::resume);
            }
        });
    }

    public final boolean isSuspended() {
        return lock.locked(guard::isSuspended);
    }

    @Override
    public final boolean line(int row, String text) {
        Checks.range("the row", row, 0, rows() - 1);
        return compositor.line(row, text);
    }

    @Override
    public final void bar(int row, String label, double fraction) {
        Lcd.super.bar(row, label, fraction);
        noteText(new TextScreen(columns(), 1).line(0, label));
    }

    @Override
    public final Layers layers() {
        return compositor;
    }

    @Override
    public final Keys keys() {
        return keys.keys();
    }

    @Override
    public final Backlight backlight() {
        return lightLock.locked(light::backlight);
    }

    @Override
    public final void sleep() {
        lock.run(() -> {
            asleep = true;
            guard.sendSetting("sleep", driver::sleep);
        });
    }

    @Override
    public final void wake() {
        lock.run(() -> {
            asleep = false;
            guard.sendSetting("sleep", driver::wake);
            resume();
        });
    }

    @Override
    public final void sendRaw(byte[] commands, byte[] data) {
        requireNonNull(commands, "commands");
        requireNonNull(data, "data");
        lock.run(() -> {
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

    @Override
    public final void repair() {
        lock.run(() -> {
            guard.repair();
            if (!guard.isSuspended()) {
                withLight(DeratedBacklight::repair);
            }
        });
    }

    @Override
    public final boolean canRead() {
        return driver.canRead();
    }

    @Override
    public final Status status() {
        return lock.locked(() -> lightLock.locked(() -> new StatusSnapshot(
                watch.temperature(),
                watch.source(),
                driveVoltage(watch.temperature()),
                trim(),
                light.limit(),
                light.level(),
                asleep,
                guard.faults())));
    }

    @Override
    public final Board board() {
        return devices.board;
    }

    @Override
    public final void powerDown() {
        runAll(List.of(this::suspend, this::close));
    }

    @Override
    public final void close() {
        runAll(List.of(() -> runAll(takeAll(beforeClose)), keys::close, this::closeDevices));
    }

    private void closeDevices() {
        if (lock.enterIfOpen()) {
            runAll(List.of(
                    () -> lightLock.run(() -> runAll(List.of(watch::end, light::close, lightLock::close))),
                    compositor::close,
                    lock::close,
                    driver::close,
                    devices::close,
                    lock::leave,
                    keys::closeView,
                    () -> runAll(takeAll(afterClose))));
        }
    }

    private static List<Runnable> takeAll(BlockingDeque<Runnable> actions) {
        List<Runnable> taken = new ArrayList<>();
        actions.drainTo(taken);
        return taken;
    }

    /** Runs the steps in order, each whatever became of those before, and throws the first failure. */
    private static void runAll(List<Runnable> steps) {
        if (!steps.isEmpty()) {
            try (Step rest = () -> runAll(steps.subList(1, steps.size()))) {
                steps.get(0).run();
            }
        }
    }

    /** The lock under which the compositor works too. */
    private final class BusLock extends DisplayLock implements Compositor.Host {
        BusLock(ReentrantLock mutex, Clock clock, WarningQueue warnings) {
            super(mutex, clock, warnings);
        }

        @Override
        public void flush() {
            OpenLcd.this.flush();
        }

        @Override
        public void noteText(TextScreen screen) {
            OpenLcd.this.noteText(screen);
        }
    }

    /** A step of closing, which runs whatever became of the one before. */
    private interface Step extends AutoCloseable {
        @Override
        void close();
    }
}
