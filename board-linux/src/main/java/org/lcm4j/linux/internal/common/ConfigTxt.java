package org.lcm4j.linux.internal.common;

import java.util.Locale;
import java.util.OptionalInt;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.header.PiHeader;

/** The lines of a Raspberry Pi's config.txt that turn its devices on, for errors and the wiring guide alike. */
public final class ConfigTxt {
    public static final String TWO_PWM_CHANNELS = "dtoverlay=pwm-2chan,pin=12,func=4,pin2=13,func2=4";

    private ConfigTxt() {}

    public static String spi(int bus, int chipSelect) {
        return bus == 0 ? "dtparam=spi=on" : "dtoverlay=spi" + bus + "-" + (chipSelect + 1) + "cs";
    }

    public static String i2c(int bus) {
        return bus == 1 ? "dtparam=i2c_arm=on" : "dtoverlay=i2c" + bus;
    }

    /**
     * Returns the line for one channel. Only a Pi 5 has hardware for more than two, and its overlays set two pins at most,
     * so any other pin gets the kernel's software PWM, which every model has.
     */
    public static String pwm(PwmChannel channel) {
        OptionalInt bcm = PiHeader.pwm(channel);
        if (bcm.isPresent() && !isSoftware(channel)) {
            return "dtoverlay=pwm,pin=" + bcm.getAsInt() + ",func=" + (channel.channel() < 2 ? 4 : 2);
        }
        return "dtoverlay=pwm-gpio,gpio=" + (bcm.isPresent() ? bcm.getAsInt() : "<BCM number>");
    }

    /** Returns whether {@link #pwm} gives a channel a {@code pwm-gpio} chip. */
    public static boolean isSoftware(PwmChannel channel) {
        return channel.chip().toLowerCase(Locale.ROOT).startsWith(PiHeader.SOFTWARE_PWM)
                || (channel.chip().equalsIgnoreCase("auto") && channel.channel() > 1);
    }
}
