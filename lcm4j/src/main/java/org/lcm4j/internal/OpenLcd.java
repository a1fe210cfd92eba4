package org.lcm4j.internal;

import java.util.function.Function;
import org.lcm4j.Lcd;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.internal.driver.Driver;
import org.lcm4j.api.internal.light.GpioLamp;
import org.lcm4j.api.internal.light.Lamp;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Signal;

/** What open displays of both kinds share: their life from start to close, and their care over temperature. */
public abstract class OpenLcd implements Lcd {
    final Keeper keeper;
    private final Plan plan;
    private final Board board;
    private final Driver driver;
    private final Lighting lighting;
    private final TemperatureWatch watch;
    private boolean asleep;

    OpenLcd(LcdModule module, Plan plan, Board board, Driver driver) {
        this.plan = plan;
        this.board = board;
        this.driver = driver;
        this.keeper = new Keeper(driver, board.clock(), plan.warnings());
        this.lighting = new Lighting(module, plan, board, keeper, this::backlightSwitch);
        this.watch = new TemperatureWatch(keeper, plan.ambient(), this::followTemperature);
    }

    /** Acquires a board, makes a display on it and starts that. A failure leaves nothing open. */
    static <L extends OpenLcd> L start(Plan plan, Function<Board, L> maker) {
        Board board = plan.board().acquireFor(plan.wiring());
        L lcd = null;
        try {
            lcd = maker.apply(board);
            ((OpenLcd) lcd).start();
            return lcd;
        } catch (RuntimeException e) {
            try {
                if (lcd == null) {
                    plan.board().release(board);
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
        plan.ambient().thermometer().ifPresent(watch::start);
        keeper.enter();
        try {
            followTemperature();
            // First, since a backpack lights its backlight with every byte unless told otherwise.
            lighting.start();
            if (plan.start() == Plan.Start.INITIALISE) {
                keeper.powerUp();
            }
            afterStart();
            plan.refresh().ifPresent(keeper::refreshEvery);
        } finally {
            keeper.leave();
        }
    }

    private void followTemperature() {
        try {
            lighting.follow(watch);
        } finally {
            // The handler of a warning may have closed the display.
            keeper.ifOpen(() -> followWithContrast(watch.temperature()));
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

    Lamp backlightSwitch() {
        return new GpioLamp(board, plan.wiring().pin(Signal.BACKLIGHT).orElseThrow(), plan.wiring());
    }

    /** Writes a byte to the controller's RAM and returns what reads back. The picture is wrong until a repair. */
    public abstract int echo(int value);

    @Override
    public final Backlight backlight() {
        return keeper.locked(lighting::backlight);
    }

    @Override
    public final void sleep() {
        keeper.send(() -> {
            asleep = true;
            driver.sleep();
        });
    }

    @Override
    public final void wake() {
        keeper.send(() -> {
            asleep = false;
            driver.wake();
        });
    }

    @Override
    public final void repair() {
        keeper.repair();
    }

    @Override
    public final boolean canRead() {
        return driver.canRead();
    }

    @Override
    public final Status status() {
        return keeper.locked(() -> new StatusSnapshot(
                watch.temperature(),
                watch.source(),
                driveVoltage(watch.temperature()),
                trim(),
                lighting.limit(),
                lighting.level(),
                asleep,
                keeper.faults()));
    }

    @Override
    public final Board board() {
        return board;
    }

    @Override
    public final void powerDown() {
        keeper.enter();
        try (this;
                Step discharging = driver::powerDown) {
            lighting.turnOff();
        } finally {
            keeper.leave();
        }
    }

    @Override
    public final void close() {
        if (!keeper.enterIfOpen()) {
            return;
        }
        try (Step releasing = () -> plan.board().release(board);
                Step stopping = keeper::close) {
            lighting.close();
        } finally {
            keeper.leave();
        }
    }

    /** A step of closing, which runs whatever became of the one before. */
    private interface Step extends AutoCloseable {
        @Override
        void close();
    }
}
