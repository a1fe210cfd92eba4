package org.lcm4j.internal;

import java.util.BitSet;
import org.lcm4j.GraphicLcd;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.ControllerStatus;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.internal.driver.GraphicDriver;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Widget;
import org.lcm4j.st7565r.internal.Orientation;
import org.lcm4j.st7565r.internal.St7565;

/** A dot-matrix display on a board in this process. */
public final class OpenGraphicLcd extends OpenLcd implements GraphicLcd {
    private final GraphicModule module;
    private final GraphicDriver driver;
    private final Orientation orientation;
    private final Framebuffer picture;
    private final Runnable flush;
    private volatile Polarity polarity;

    private OpenGraphicLcd(
            GraphicModule module, Plan plan, Board board, Orientation orientation, GraphicDriver driver) {
        super(module, plan, board, driver);
        this.module = module;
        this.driver = driver;
        this.orientation = orientation;
        this.picture = new Framebuffer(orientation.width(), orientation.height());
        this.flush = () -> driver.show(picture);
        this.polarity = module.glass().polarity();
    }

    public static GraphicLcd start(
            GraphicModule module, Plan plan, Orientation orientation, Polarity polarity, Volts trim) {
        return start(plan, board -> {
            GraphicDriver driver = St7565.open(board, module, plan.wiring(), orientation, trim);
            OpenGraphicLcd lcd = new OpenGraphicLcd(module, plan, board, orientation, driver);
            lcd.polarity = polarity;
            return lcd;
        });
    }

    @Override
    void afterStart() {
        if (isInverted()) {
            setPolarity(polarity);
        }
    }

    private boolean isInverted() {
        return polarity != module.glass().polarity();
    }

    @Override
    public GraphicModule module() {
        return module;
    }

    @Override
    public int width() {
        return picture.width();
    }

    @Override
    public int height() {
        return picture.height();
    }

    @Override
    public void show(Framebuffer frame) {
        keeper.enter();
        try {
            picture.copyFrom(frame);
            keeper.sendPicture(flush);
        } finally {
            keeper.leave();
        }
    }

    @Override
    public void update(Widget drawing) {
        keeper.locked(() -> {
            Framebuffer next = picture.copy();
            drawing.drawOn(Canvas.on(next, polarity));
            show(next);
            return next;
        });
    }

    @Override
    public Framebuffer frame() {
        return keeper.locked(picture::copy);
    }

    /** Returns the dots that an awake glass should be driving: the picture turned, mirrored and inverted. */
    public Framebuffer glass() {
        Framebuffer glass = orientation.onGlass(frame());
        for (int x = 0; isInverted() && x < glass.width(); x++) {
            glass.setStrip(x, 0, -1L, ~glass.strip(x, 0));
        }
        return glass;
    }

    @Override
    public Polarity polarity() {
        return polarity;
    }

    @Override
    public void setPolarity(Polarity wanted) {
        keeper.send(() -> {
            polarity = wanted;
            driver.invert(isInverted());
        });
    }

    @Override
    public void setTrim(Volts offset) {
        keeper.send(() -> driver.trim(offset));
    }

    @Override
    public void setIcons(BitSet columns) {
        keeper.send(() -> driver.icons(columns));
    }

    @Override
    public void setIndicator(Indicator indicator) {
        keeper.send(() -> driver.indicator(indicator));
    }

    @Override
    public Framebuffer readBack() {
        return keeper.read(driver::readBack);
    }

    @Override
    public ControllerStatus readStatus() {
        return keeper.read(driver::readStatus);
    }

    @Override
    public int echo(int value) {
        return keeper.read(() -> driver.echo(value));
    }

    @Override
    void followWithContrast(Celsius temperature) {
        keeper.send(() -> driver.follow(temperature));
    }

    @Override
    Volts driveVoltage(Celsius temperature) {
        return driver.driveVoltage();
    }

    @Override
    Volts trim() {
        return driver.trim();
    }
}
