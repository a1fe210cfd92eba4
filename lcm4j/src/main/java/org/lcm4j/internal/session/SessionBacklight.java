package org.lcm4j.internal.session;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;

/** The backlight that applications see, on any session. */
record SessionBacklight(Session session) implements Backlight {
    @Override
    public void set(double level) {
        fadeTo(level, Duration.ZERO);
    }

    @Override
    public void set(Rgb colour, double level) {
        session.change(new Change.Light(level, requireNonNull(colour, "colour"), Duration.ZERO));
    }

    @Override
    public void on() {
        session.change(new Change.Light(null, null, Duration.ZERO));
    }

    @Override
    public void fadeTo(double level, Duration time) {
        session.change(new Change.Light(level, null, time));
    }

    @Override
    public double level() {
        return session.ask(Query.LIGHT).level();
    }

    @Override
    public Rgb colour() {
        return session.ask(Query.LIGHT).colour();
    }

    @Override
    public Milliamps current() {
        return session.ask(Query.LIGHT).current();
    }

    @Override
    public boolean isDimmable() {
        return session.ask(Query.LIGHT).isDimmable();
    }

    @Override
    public boolean isRgb() {
        return session.shape().hasColours();
    }
}
