package org.lcm4j.internal.lcd;

import java.util.function.Function;
import org.lcm4j.Lcd;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.internal.driver.Driver;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.StatusSnapshot;

/** What open displays of both kinds share: their life from start to close, and their care over temperature. */
public abstract class OpenLcd implements Lcd {
    final DriverGuard guard;
    private final OpenOptions options;
    private final Board board;
    private final Driver driver;
    private final BacklightControl light;
    private final TemperatureWatch watch;
    private boolean asleep;

    OpenLcd(LcdModule module, OpenOptions options, Board board, Driver driver) {
        this.options = options;
        this.board = board;
        this.driver = driver;
        this.guard = new DriverGuard(driver, board.clock(), options.warnings());
        this.light =
                new BacklightControl(module, options, board, guard, BackpackOutput.of(driver, options.wiring(), guard));
        this.watch = new TemperatureWatch(guard, options.ambient(), this::followTemperature);
    }

    /** Acquires a board, makes a display on it and starts that. A failure leaves nothing open. */
    static <L extends OpenLcd> L start(OpenOptions options, Function<Board, L> maker) {
        Board board = options.board().acquireFor(options.wiring());
        L lcd = null;
        try {
            lcd = maker.apply(board);
            ((OpenLcd) lcd).start();
            return lcd;
        } catch (RuntimeException e) {
            try {
                if (lcd == null) {
                    options.board().release(board);
                } else {
                    lcd.close();
                }
            } catch (RuntimeException another) {
                e.addSuppressed(another);
            }
            throw e;
        }
    }

    private void start() {
        options.ambient().thermometer().ifPresent(watch::start);
        guard.enter();
        try {
            followTemperature();
            // First, since a backpack lights its backlight with every byte unless told otherwise.
            light.start();
            if (options.start() == OpenOptions.Start.INITIALISE) {
                guard.powerUp();
            }
            afterStart();
            options.refresh().ifPresent(guard::refreshEvery);
        } finally {
            guard.leave();
        }
    }

    private void followTemperature() {
        try {
            light.follow(watch);
        } finally {
            // The handler of a warning may have closed the display.
            guard.ifOpen(() -> followWithContrast(watch.temperature()));
        }
    }

    void afterStart() {}

    void followWithContrast(Celsius temperature) {}

    Volts driveVoltage(Celsius temperature) {
        return new Volts(module().vop().at(temperature).typical());
    }

    Volts trim() {
        return new Volts(0);
    }

    /** Writes a byte to the controller's RAM and returns what reads back. The picture is wrong until a repair. */
    public abstract int echo(int value);

    @Override
    public final Backlight backlight() {
        return guard.locked(light::backlight);
    }

    @Override
    public final void sleep() {
        guard.send(() -> {
            asleep = true;
            driver.sleep();
        });
    }

    @Override
    public final void wake() {
        guard.send(() -> {
            asleep = false;
            driver.wake();
        });
    }

    @Override
    public final void repair() {
        guard.repair();
    }

    @Override
    public final boolean canRead() {
        return driver.canRead();
    }

    @Override
    public final Status status() {
        return guard.locked(() -> new StatusSnapshot(
                watch.temperature(),
                watch.source(),
                driveVoltage(watch.temperature()),
                trim(),
                light.limit(),
                light.level(),
                asleep,
                guard.faults()));
    }

    @Override
    public final Board board() {
        return board;
    }

    @Override
    public final void powerDown() {
        guard.enter();
        try (this;
                Step discharging = driver::powerDown) {
            light.turnOff();
        } finally {
            guard.leave();
        }
    }

    @Override
    public final void close() {
        if (!guard.enterIfOpen()) {
            return;
        }
        try (Step releasing = () -> options.board().release(board);
                Step stopping = guard::close) {
            light.close();
        } finally {
            guard.leave();
        }
    }

    /** A step of closing, which runs whatever became of the one before. */
    private interface Step extends AutoCloseable {
        @Override
        void close();
    }
}
