package org.lcm4j;

import java.time.Duration;
import java.util.BitSet;
import org.lcm4j.api.ControllerStatus;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.graphics.Widget;

/** An open dot-matrix display. Sizes and coordinates are those of the picture, after any rotation. */
public interface GraphicLcd extends Lcd {
    @Override
    GraphicModule module();

    /** Returns the dots across. */
    int width();

    /** Returns the dots down. */
    int height();

    /** Replaces the picture with what is drawn on a blank canvas. If {@code drawing} throws, nothing changes. */
    void draw(Widget drawing);

    /** As {@link #textFor}, with what is drawn on a blank canvas. */
    Message drawFor(Duration time, Widget drawing);

    /** Draws over the present picture, while other threads wait. If {@code drawing} throws, nothing changes. */
    void update(Widget drawing);

    /** Replaces the picture with a frame of {@link #width} by {@link #height}, which stays yours. Allocates nothing. */
    void show(Framebuffer frame);

    /** Shows each cell in 6x8 dots. A blinking cursor is a steady block here. */
    @Override
    void show(TextScreen screen);

    /** Returns a copy of the picture that was last asked for. */
    Framebuffer frame();

    /** Returns how a frame's set dots look now. */
    Polarity polarity();

    /** Makes a frame's set dots look dark or light. Against the glass's own polarity, the controller inverts. */
    void setPolarity(Polarity polarity);

    /** Drives the icon row at these columns of the glass, and nowhere else. */
    void setIcons(BitSet columns);

    /**
     * Sets the static indicator.
     *
     * @throws UnsupportedOperationException on a controller that has none
     */
    void setIndicator(Indicator indicator);

    /**
     * Reads the picture from the controller's RAM. Until a display that was attached to has been drawn on, it may come
     * back scrolled, since the start line cannot be read.
     *
     * @throws UnsupportedOperationException unless it {@link #canRead}
     */
    Framebuffer readBack();

    /**
     * Reads the controller's status register.
     *
     * @throws UnsupportedOperationException unless it {@link #canRead}
     */
    ControllerStatus readStatus();
}
