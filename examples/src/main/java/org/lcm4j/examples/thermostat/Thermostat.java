package org.lcm4j.examples.thermostat;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Program;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.api.HardwareException;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.menu.LcdMenu;
import org.lcm4j.menu.NumberRange;

/** A thermostat with a knob, on any module. Its settings name the display, the keys and the {@code sensor}. */
public final class Thermostat {
    /** What it says for --help. */
    public static final String HELP =
            "A home screen and a menu. In the simulator, Enter opens it and the arrows move.\n";

    private final Lcd lcd;
    private double[] history = DoubleStream.generate(() -> Double.NaN).limit(60).toArray();
    private volatile double target = 21;
    private volatile String mode = "Heat";
    private volatile boolean fan;

    Thermostat(Lcd lcd) {
        this.lcd = lcd;
        NumberRange degrees = NumberRange.of(5, 30).step(0.5).unit("°C");
        LcdMenu.on(lcd, "Thermostat")
                .number("Set point", degrees, () -> target, value -> target = value)
                .choice("Mode", List.of("Heat", "Cool", "Off"), () -> mode, value -> mode = value)
                .toggle("Fan", () -> fan, on -> fan = on);
    }

    /** Takes the options of {@code lcmctl}, such as {@code --sim} or {@code --encoder 20,21 --buttons enter=22}. */
    public static void main(String[] options) {
        Program.main(options, HELP, Thermostat::run);
    }

    /** Runs until it is interrupted. */
    public static void run(List<String> options) throws IOException, InterruptedException {
        try (Lcd lcd = Lcm.connect(Settings.fromArguments(options))) {
            Thermostat thermostat = new Thermostat(lcd);
            while (true) {
                thermostat.show(thermostat.read());
                Thread.sleep(1000);
            }
        }
    }

    /** Returns NaN, which shows as two dashes, unless a sensor measures the temperature. */
    double read() {
        try {
            Status status = lcd.status();
            boolean isMeasured = status.temperatureSource() == Status.TemperatureSource.MEASURED;
            return isMeasured ? status.temperature().value() : Double.NaN;
        } catch (HardwareException serverIsRestarting) {
            return Double.NaN;
        }
    }

    /** Draws the home screen, which the menu covers while it is open. */
    void show(double reading) {
        history = DoubleStream.concat(DoubleStream.of(history).skip(1), DoubleStream.of(reading))
                .toArray();
        // A real thermostat would switch its relay by this.
        boolean working = mode.equals("Heat") ? reading < target : mode.equals("Cool") && reading > target;
        lcd.show(new HomeScreen()
                .digits("%.1f°C".formatted(reading))
                .graph(history)
                .text(mode + (working ? "ing" : "") + (fan ? " Fan" : ""), "→%.1f°".formatted(target)));
    }
}
