package org.lcm4j.internal.socket;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;

/** The backlight of a server's display. */
final class RemoteBacklight implements Backlight {
    private final Connection connection;

    RemoteBacklight(Connection connection) {
        this.connection = connection;
    }

    /** A backlight at one moment. */
    private record Light(double level, Rgb colour, Milliamps current, boolean dimmable, boolean rgb) {}

    private Light read() {
        Message reply = connection.call(Operation.LIGHT);
        return new Light(
                reply.getDouble(),
                reply.getColour(),
                new Milliamps(reply.getDouble()),
                reply.getFlag(),
                reply.getFlag());
    }

    @Override
    public void set(double level) {
        connection.call(Operation.SET_LEVEL.request().putDouble(level));
    }

    @Override
    public void set(Rgb colour, double level) {
        connection.call(Operation.SET_COLOUR.request().put(colour).putDouble(level));
    }

    @Override
    public void on() {
        set(connection.call(Operation.LIT_LEVEL).getDouble());
    }

    @Override
    public void fadeTo(double level, Duration time) {
        connection.call(Operation.FADE.request().putDouble(level).putLong(TimeUnit.NANOSECONDS.convert(time)));
    }

    @Override
    public double level() {
        return read().level();
    }

    @Override
    public Rgb colour() {
        return read().colour();
    }

    @Override
    public Milliamps current() {
        return read().current();
    }

    @Override
    public boolean isDimmable() {
        return read().dimmable();
    }

    @Override
    public boolean isRgb() {
        return read().rgb();
    }
}
