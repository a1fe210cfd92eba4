package org.lcm4j;

import java.util.OptionalDouble;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Volts;

/** How a display was doing at one moment. Not for applications to implement: methods may be added. */
public interface Status {
    /** Returns the temperature that the drive voltage is set for; the last good one if the sensor has failed. */
    Celsius temperature();

    /** Returns where that temperature comes from. */
    TemperatureSource temperatureSource();

    /**
     * Returns the drive voltage. On a graphic module or an ST7032 it is what the controller is set to give; on any other,
     * what the potentiometer should put between VDD and V0.
     */
    Volts driveVoltage();

    /** Returns the offset from the module's curve; 0 on a module that takes no trim. */
    Volts trim();

    /** Returns the greatest average current that the backlight may take now, which is what level 1 gives. */
    Milliamps backlightLimit();

    /** Returns the backlight's level, unless no backlight is claimed or it has been neither set nor found running. */
    OptionalDouble backlightLevel();

    /** Returns whether this display has been put to sleep. */
    boolean isAsleep();

    /** Returns how many transfers have failed since it was opened, those that a repair made good included. */
    long busFaults();

    /** Where a temperature comes from. */
    enum TemperatureSource {
        /** None was given, so the contrast is set for 25 °C, and the backlight is held to its limit at the hottest. */
        ASSUMED,
        /** It was given as a fixed value. */
        FIXED,
        /** A thermometer measures it. */
        MEASURED,
        /** The thermometer gives no usable reading, so the backlight is held to its limit at the hottest. */
        FAILED
    }
}
