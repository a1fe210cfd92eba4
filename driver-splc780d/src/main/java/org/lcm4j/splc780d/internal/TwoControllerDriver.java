package org.lcm4j.splc780d.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.internal.driver.CharacterDriver;

/** A 40x4: one screen and one cursor over two controllers of two rows each. The first has the backpack's extras. */
final class TwoControllerDriver implements CharacterDriver {
    private static final int ROWS_EACH = 2;

    private final Splc780dDriver top;
    private final Splc780dDriver bottom;
    private final TextScreen whole;
    private final TextScreen half;

    TwoControllerDriver(Splc780dDriver top, Splc780dDriver bottom, int columns) {
        this.top = top;
        this.bottom = bottom;
        whole = new TextScreen(columns, 2 * ROWS_EACH);
        half = new TextScreen(columns, ROWS_EACH);
    }

    @Override
    public void show(TextScreen screen) {
        whole.copyFrom(screen);
        // The half that loses the cursor goes first, so that two are never seen.
        both(whole.cursorRow() < ROWS_EACH ? List.of(bottom, top) : List.of(top, bottom), driver -> {
            int firstRow = driver == top ? 0 : ROWS_EACH;
            half.clear().paste(0, -firstRow, whole);
            whole.cursor().ifPresent(style -> half.cursor(whole.cursorColumn(), whole.cursorRow() - firstRow, style));
            driver.show(half);
        });
    }

    @Override
    public void powerUp() {
        both(Splc780dDriver::powerUp);
    }

    @Override
    public void repair() {
        both(Splc780dDriver::repair);
    }

    @Override
    public void sleep() {
        both(Splc780dDriver::sleep);
    }

    @Override
    public void wake() {
        both(Splc780dDriver::wake);
    }

    @Override
    public void powerDown() {
        both(Splc780dDriver::powerDown);
    }

    @Override
    public void shift(int cells) {
        both(driver -> driver.shift(cells));
    }

    @Override
    public void sendRaw(Register register, byte[] bytes) {
        both(driver -> driver.sendRaw(register, bytes));
    }

    @Override
    public TextScreen readBack() {
        return whole.copy().clear().paste(0, 0, top.readBack()).paste(0, ROWS_EACH, bottom.readBack());
    }

    @Override
    public int echo(int value) {
        return top.echo(value);
    }

    @Override
    public int lights() {
        return top.lights();
    }

    @Override
    public void switchLights(int lit) {
        top.switchLights(lit);
    }

    @Override
    public Set<String> pressedKeys() {
        return top.pressedKeys();
    }

    @Override
    public boolean canRead() {
        return top.canRead();
    }

    @Override
    public void close() {
        bottom.close();
        top.close();
    }

    private void both(Consumer<Splc780dDriver> call) {
        both(List.of(top, bottom), call);
    }

    /** The second is called even if the first fails, so that it learns what is wanted. A failure may have hit both. */
    private void both(List<Splc780dDriver> order, Consumer<Splc780dDriver> call) {
        HardwareException failure = null;
        for (Splc780dDriver driver : order) {
            try {
                call.accept(driver);
            } catch (HardwareException e) {
                order.forEach(Splc780dDriver::doubt);
                failure = failure == null ? e : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
