package org.lcm4j.api.internal.driver;

import java.util.BitSet;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.ControllerStatus;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Volts;

/** A dot-matrix controller. Sizes and coordinates are those of the picture, after rotation. */
public interface GraphicDriver extends Driver {
    int width();

    int height();

    /** Sends what differs from the controller's RAM; a whole {@link #repair} when that is not known. */
    void show(Framebuffer frame);

    /** Swaps driven and undriven dots on the glass, and leaves the RAM alone. */
    void invert(boolean inverse);

    /** Drives the icon row at these columns of the glass, and nowhere else. */
    void icons(BitSet columns);

    /** Sets the static indicator; unsupported on variants without one. */
    void indicator(Indicator indicator);

    /** Moves V0 along the module's curve. A new driver only notes the temperature. */
    void follow(Celsius temperature);

    /** Offsets the curve. An offset that takes any part of it out of reach is refused. */
    void trim(Volts offset);

    Volts trim();

    /** Returns the V0 that the present ratio and volume give at the present temperature. */
    Volts driveVoltage();

    ControllerStatus readStatus();

    /** Reads the picture from the controller's RAM. */
    Framebuffer readBack();

    /** Writes a byte to the RAM and returns what reads back. The picture is wrong until the next {@link #repair}. */
    int echo(int value);
}
