package org.lcm4j.server.internal.socket;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;

/** The backlight of a server's display. */
final class RemoteBacklight implements Backlight {
    private final Connection connection;
    private final boolean dimmable;
    private final boolean rgb;

    RemoteBacklight(Connection connection) {
        this.connection = connection;
        Light light = read();
        dimmable = light.dimmable();
        rgb = light.rgb();
    }

    /** A backlight at one moment. */
    record Light(double level, Rgb colour, Milliamps current, boolean dimmable, boolean rgb) {
        static Message put(Message message, Backlight light) {
            return Values.put(message.putDouble(light.level()), light.colour())
                    .putDouble(light.current().value())
                    .putFlag(light.isDimmable())
                    .putFlag(light.isRgb());
        }
    }

    private Light read() {
        Message reply = connection.call(Call.LIGHT);
        return new Light(
                reply.getDouble(),
                Values.colour(reply),
                new Milliamps(reply.getDouble()),
                reply.getFlag(),
                reply.getFlag());
    }

    @Override
    public void set(double level) {
        connection.call(Call.SET_LEVEL.request().putDouble(level));
    }

    @Override
    public void set(Rgb colour, double level) {
        connection.call(Values.put(Call.SET_COLOUR.request(), colour).putDouble(level));
    }

    @Override
    public void fadeTo(double level, Duration time) {
        connection.call(Call.FADE.request().putDouble(level).putLong(TimeUnit.NANOSECONDS.convert(time)));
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
        return dimmable;
    }

    @Override
    public boolean isRgb() {
        return rgb;
    }
}
