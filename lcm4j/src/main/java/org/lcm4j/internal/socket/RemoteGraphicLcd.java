package org.lcm4j.internal.socket;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.GraphicLcd;
import org.lcm4j.api.ControllerStatus;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Widget;
import org.lcm4j.internal.layers.Drawing;

/** A server's dot-matrix display. Drawing happens here, and whole frames cross the socket. */
final class RemoteGraphicLcd extends RemoteLcd implements GraphicLcd {
    private volatile @Nullable Polarity lastPolarity;

    RemoteGraphicLcd(Connection connection, @Nullable LcdModule module) {
        super(connection, module);
    }

    @Override
    public GraphicModule module() {
        return (GraphicModule) super.module();
    }

    @Override
    public int width() {
        return connection.greeting.width();
    }

    @Override
    public int height() {
        return connection.greeting.height();
    }

    @Override
    public void show(Framebuffer frame) {
        if (frame.width() != width() || frame.height() != height()) {
            throw new IllegalArgumentException(
                    "the frame is " + frame.width() + "x" + frame.height() + ", not " + width() + "x" + height());
        }
        layers.show(Drawing.of(frame));
    }

    // The server paints the cells, which spares a short command the loading of a font.
    @Override
    public void show(TextScreen screen) {
        boolean plain = screen.cursor().isEmpty() && screen.columns() == columns() && screen.rows() == rows();
        if (plain) {
            layers.show(Drawing.of(screen));
        } else {
            GraphicLcd.super.show(screen);
        }
    }

    @Override
    public void update(Widget drawing) {
        synchronized (connection) {
            Objects.requireNonNull(drawing);
            layers.takeTurn();
            Framebuffer next = frame();
            drawing.drawOn(Canvas.on(next, polarity()));
            show(next);
        }
    }

    @Override
    public Framebuffer frame() {
        return layers.read(Operation.PICTURE).frame();
    }

    @Override
    public Polarity polarity() {
        try {
            lastPolarity = connection.call(Operation.POLARITY).getName(Polarity.class);
            return lastPolarity;
        } catch (HardwareException noServer) {
            // Every drawing asks for it, and drawing goes on while the server restarts.
            return Objects.requireNonNullElseGet(
                    lastPolarity, () -> module().glass().polarity());
        }
    }

    @Override
    public void setPolarity(Polarity polarity) {
        connection.call(Operation.SET_POLARITY.request().putText(polarity.name()));
    }

    @Override
    public void setTrim(Volts offset) {
        connection.call(Operation.SET_TRIM.request().putDouble(offset.value()));
    }

    // The server's settings may have given its module another curve than the catalogue's.
    @Override
    public void setDriveVoltage(Volts voltage) {
        connection.call(Operation.SET_DRIVE_VOLTAGE.request().putDouble(voltage.value()));
    }

    @Override
    public void setIcons(BitSet columns) {
        connection.call(Operation.SET_ICONS.request().putBytes(columns.toByteArray()));
    }

    @Override
    public void setIndicator(Indicator indicator) {
        connection.call(Operation.SET_INDICATOR.request().putText(indicator.name()));
    }

    @Override
    public Framebuffer readBack() {
        return layers.read(Operation.READ_BACK).frame();
    }

    @Override
    public ControllerStatus readStatus() {
        return new ControllerStatus(connection.call(Operation.READ_STATUS).getByte());
    }
}
