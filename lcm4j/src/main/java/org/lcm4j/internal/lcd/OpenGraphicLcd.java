package org.lcm4j.internal.lcd;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lcm4j.GraphicLcd;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.ControllerStatus;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.GraphicController;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Widget;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.st7565r.internal.Orientation;
import org.lcm4j.st7565r.internal.St7565;

/** A dot-matrix display on a board in this process. */
public final class OpenGraphicLcd extends OpenLcd implements GraphicLcd {
    private final GraphicModule module;
    private final St7565 driver;
    private final Orientation orientation;

    // A plain field under a monitor: the interpreter takes many calls to reach an AtomicReference.
    private final Object spareLock = new Object();
    private @Nullable Scratch spare;
    private final Runnable flush;
    private volatile Polarity polarity;
    private Volts trim;

    private OpenGraphicLcd(
            GraphicModule module,
            OpenOptions options,
            OpenDevices devices,
            Orientation orientation,
            St7565 driver,
            Framebuffer glass) {
        super(options, devices, driver, Drawing.of(glass));
        this.module = module;
        this.driver = driver;
        this.orientation = orientation;
        this.flush = () -> driver.show(glass);
        this.polarity = module.glass().polarity();
        this.trim = driver.trim();
    }

    public static GraphicLcd start(
            GraphicModule module, OpenOptions options, Orientation orientation, Polarity polarity, Volts trim) {
        return start(options, devices -> {
            St7565 driver = St7565.open(devices.openBus(), module, orientation, trim, devices.lines::isResetShared);
            Framebuffer glass = new Framebuffer(orientation.width(), orientation.height());
            OpenGraphicLcd lcd = new OpenGraphicLcd(module, options, devices, orientation, driver, glass);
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
        return orientation.width();
    }

    @Override
    public int height() {
        return orientation.height();
    }

    @Override
    public void show(Framebuffer frame) {
        compositor.replace(frame);
    }

    @Override
    public void draw(Widget drawing) {
        Polarity now = polarity;
        Scratch scratch;
        synchronized (spareLock) {
            scratch = spare;
            spare = null;
        }
        if (scratch == null || scratch.polarity != now) {
            Framebuffer frame = new Framebuffer(width(), height());
            scratch = new Scratch(frame, canvasOn(frame, now), now);
        }
        scratch.frame.clear();
        drawing.drawOn(scratch.canvas);
        show(scratch.frame);
        synchronized (spareLock) {
            spare = scratch;
        }
        warnOfMissing();
    }

    @Override
    public void drawFor(Duration time, Widget drawing) {
        requireNonNull(drawing, "drawing");
        GraphicLcd.super.drawFor(time, canvas -> drawing.drawOn(canvas.onMissing(missing::add)));
        warnOfMissing();
    }

    @Override
    public void show(TextScreen screen) {
        GraphicLcd.super.show(screen);
        noteText(screen);
    }

    private Canvas canvasOn(Framebuffer frame, Polarity look) {
        return Canvas.on(frame, look).onMissing(missing::add);
    }

    @Override
    public void update(Widget drawing) {
        lock.run(() -> {
            Framebuffer next = frame();
            drawing.drawOn(canvasOn(next, polarity));
            compositor.update(Drawing.of(next));
            warnOfMissing();
        });
    }

    @Override
    public Framebuffer frame() {
        return compositor.picture().frame();
    }

    /** Returns the dots that an awake glass should be driving: the picture turned, mirrored and inverted. */
    public Framebuffer glass() {
        Framebuffer glass = orientation.onGlass(compositor.glass().frame());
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
        requireNonNull(wanted, "polarity");
        lock.run(() -> {
            polarity = wanted;
            guard.sendSetting("polarity", () -> driver.invert(isInverted()));
        });
    }

    @Override
    public void setTrim(Volts offset) {
        St7565.check(module, offset);
        lock.run(() -> {
            trim = offset;
            guard.sendSetting("trim", () -> driver.trim(offset));
        });
    }

    @Override
    public void setIcons(BitSet columns) {
        BitSet copy = (BitSet) columns.clone();
        Checks.range("an icon's column", Math.max(0, copy.length() - 1), 0, module.width() - 1);
        lock.run(() -> guard.sendSetting("icons", () -> driver.icons(copy)));
    }

    @Override
    public void setIndicator(Indicator indicator) {
        requireNonNull(indicator, "indicator");
        if (module.controller() != GraphicController.ST7565R_WITH_INDICATOR) {
            throw new UnsupportedOperationException("the controller of " + module + " has no static indicator");
        }
        lock.run(() -> guard.sendSetting("indicator", () -> driver.indicator(indicator)));
    }

    @Override
    public Framebuffer readBack() {
        return guard.read(driver::readBack);
    }

    @Override
    public ControllerStatus readStatus() {
        return guard.read(driver::readStatus);
    }

    @Override
    public int echo(int value) {
        return guard.read(() -> driver.echo(value));
    }

    @Override
    void follow(Celsius temperature) {
        guard.sendSetting("temperature", () -> driver.follow(temperature));
    }

    @Override
    Volts driveVoltage(Celsius temperature) {
        return driver.driveVoltage();
    }

    @Override
    Volts trim() {
        return trim;
    }

    @Override
    void flush() {
        guard.sendPicture(flush);
    }

    /** What {@link #draw} draws on, kept between calls so that a frame leaves no garbage. */
    private record Scratch(Framebuffer frame, Canvas canvas, Polarity polarity) {}
}
