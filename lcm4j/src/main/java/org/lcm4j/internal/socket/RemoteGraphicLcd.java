package org.lcm4j.internal.socket;

import java.util.BitSet;
import org.lcm4j.GraphicLcd;
import org.lcm4j.api.ControllerStatus;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Widget;

/** A server's dot-matrix display. Drawing happens here, and whole frames cross the socket. */
final class RemoteGraphicLcd extends RemoteLcd implements GraphicLcd {
    private final GraphicModule module;

    RemoteGraphicLcd(Connection connection, GraphicModule module) {
        super(connection);
        this.module = module;
    }

    @Override
    public GraphicModule module() {
        return module;
    }

    @Override
    public int width() {
        return connection.greeting().width();
    }

    @Override
    public int height() {
        return connection.greeting().height();
    }

    @Override
    public void show(Framebuffer frame) {
        if (frame.width() != width() || frame.height() != height()) {
            throw new IllegalArgumentException(
                    "the frame is " + frame.width() + "x" + frame.height() + ", not " + width() + "x" + height());
        }
        connection.call(Operation.SHOW.request().put(frame));
    }

    @Override
    public void update(Widget drawing) {
        synchronized (connection) {
            connection.call(Operation.TAKE_TURN);
            Framebuffer next = frame();
            drawing.drawOn(Canvas.on(next, polarity()));
            show(next);
        }
    }

    @Override
    public Framebuffer frame() {
        return connection.call(Operation.PICTURE).getFrame(this);
    }

    @Override
    public Polarity polarity() {
        return connection.call(Operation.POLARITY).getName(Polarity.class);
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
        return connection.call(Operation.READ_BACK).getFrame(this);
    }

    @Override
    public ControllerStatus readStatus() {
        return new ControllerStatus(connection.call(Operation.READ_STATUS).getByte());
    }
}
