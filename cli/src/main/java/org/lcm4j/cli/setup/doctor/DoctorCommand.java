package org.lcm4j.cli.setup.doctor;

import java.io.IOException;
import org.lcm4j.Settings;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.internal.settings.Setting;

/** {@code lcmctl doctor}. */
public final class DoctorCommand implements Command {
    /** Returns the systemd unit that serves a display. */
    public static String service(Settings settings) {
        return Setting.DISPLAY.in(settings).map(name -> "lcmctl@" + name).orElse("lcmctl");
    }

    @Override
    public Usage usage() {
        return new Usage("find out why a display does not work")
                .details(
                        "It checks the board, the device nodes and their permissions, the GPIO lines, what answers on I2C, PWM, the keys, the sensor"
                                + " and the server, and gives a remedy for each finding. Where the bus can read, it tests the"
                                + " data lines and the RAM. Then it shows a test picture, and asks what you see.")
                .details("The status is 1 if it finds a problem.")
                .example("Check the display of the settings file", "lcmctl doctor")
                .example("Check one that is not set up yet", "lcmctl --module amg12864r2 --bus 8080 doctor");
    }

    @Override
    public void run(Invocation call) throws IOException {
        new DoctorChecks(call).run();
    }
}
