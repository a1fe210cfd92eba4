package org.lcm4j.cli.setup.doctor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.setup.wiring.BacklightCircuit;
import org.lcm4j.cli.setup.wiring.WiringGuide;
import org.lcm4j.internal.PinCheck;
import org.lcm4j.internal.keys.KeyWiring;
import org.lcm4j.internal.socket.SocketSession;
import org.lcm4j.linux.internal.LineInfo;
import org.lcm4j.linux.internal.common.DeviceNode;
import org.lcm4j.linux.internal.common.GpioErrors;

/**
 * Checks the computer, its device nodes and its GPIO lines. Nothing is claimed, and no pin moves.
 *
 * @param lines asks the kernel about a line
 */
record BoardChecks(HostComputer host, Function<Pin, LineInfo> lines) {
    static final String LINES = "Lines";
    static final String PINS = "Pins";

    private static final String KEYS = "Keys";
    private static final String GPIO = "GPIO";

    Finding board(String backend, BooleanSupplier pi4jRuns) {
        String model = host.model();
        String board = (model.isEmpty() ? "a computer with no device tree" : model) + ", kernel "
                + System.getProperty("os.version") + ", Java "
                + Runtime.version().feature();
        boolean usesPi4j = !backend.equals("linux") && pi4jRuns.getAsBoolean();
        if (backend.equals("pi4j") && !usesPi4j) {
            return Finding.problem("Board", "Pi4J does not run on " + board, "set backend to linux, or to auto");
        }
        return Finding.ok("Board", board + ", through the " + (usesPi4j ? "pi4j" : "linux") + " backend");
    }

    /** Checks what every wiring would need, and tells what else there is. */
    List<Finding> survey() {
        List<Finding> findings = gpioAndLines(Wiring.of(BusKind.PARALLEL_8080), Optional.empty());
        findings.add(host.check("SPI", DeviceNode.spi(0, 0)));
        findings.add(host.check("I2C", DeviceNode.i2c(1)));
        findings.subList(1, findings.size()).replaceAll(Finding::unneeded);
        return findings;
    }

    /** Checks what a wiring needs. The lines of a display that has a server are rightly held by lcm4j. */
    List<Finding> of(Wiring wiring, Optional<SocketSession> server) {

        List<Finding> findings = wiring.backpack().isPresent() ? new ArrayList<>() : gpioAndLines(wiring, server);
        if (wiring.usesSpiDevice()) {
            findings.add(host.check("SPI", DeviceNode.spi(wiring.spiBus(), wiring.spiChipSelect())));
        }
        if (wiring.backpack().isPresent() || wiring.backlightChip().isPresent()) {
            findings.add(host.check("I2C", DeviceNode.i2c(wiring.i2cBus())));
        }
        return findings;
    }

    /** Checks the lines of buttons and a knob, and each input device. */
    List<Finding> of(KeyWiring keys, Optional<SocketSession> server) {
        List<Finding> findings = lines(KEYS, keys.pins(), server);
        for (Path device : keys.inputs()) {
            Path file = host.file(device.toAbsolutePath().toString());
            String remedy = "plug it in, or add its overlay and reboot; /dev/input/by-path has names that last";
            findings.add(
                    Files.exists(file)
                            ? host.access(KEYS, file)
                            : Finding.problem(KEYS, device + " does not exist", remedy));
        }
        return findings;
    }

    /** The kernel lets a line be taken from SPI, I2C or PWM without a word, so only the header's layout tells. */
    static List<Finding> clashes(Settings settings) {
        PinCheck named = WiringGuide.pinCheck(settings);
        PinCheck all = named.withBacklightPwm(new BacklightCircuit(settings.module(), settings.wiring()).channels());
        List<Finding> findings = new ArrayList<>();
        for (String clash : all.clashes()) {
            Finding problem = Finding.ofMessage(PINS, clash, "");
            // The backlight's default channel may never be claimed.
            findings.add(named.clashes().contains(clash) ? problem : problem.noteIf("the backlight is to be on PWM"));
        }
        named.cautions().forEach(caution -> findings.add(Finding.warning(PINS, caution, "")));
        return findings;
    }

    /** Only the main chip need be accessible, so permissions are looked at only to explain why it cannot be opened. */
    private Finding gpio() {
        List<String> chips = DeviceNode.gpioChipsIn(host.file("/dev"));
        if (chips.isEmpty()) {
            return Finding.problem(GPIO, DeviceNode.gpio("/dev/gpiochip0").missing());
        }
        try {
            return Finding.ok(
                    GPIO, "plain pin numbers are on " + lines.apply(Pin.of(0)).chip());
        } catch (HardwareException e) {
            return chips.stream()
                    .map(chip -> host.access(GPIO, Path.of(chip)))
                    .filter(Finding::isProblem)
                    .findFirst()
                    .orElseGet(() -> Finding.problem(GPIO, e));
        }
    }

    private List<Finding> gpioAndLines(Wiring wiring, Optional<SocketSession> server) {
        Map<String, Pin> pins = new LinkedHashMap<>();
        wiring.pins().forEach((signal, pin) -> pins.put(signal.nameOn(wiring.bus()), pin));
        Finding gpio = gpio();
        List<Finding> findings = gpio.isProblem() ? new ArrayList<>() : lines(LINES, pins, server);
        findings.add(0, gpio);
        return findings;
    }

    private List<Finding> lines(String topic, Map<String, Pin> pins, Optional<SocketSession> server) {
        List<Finding> findings = new ArrayList<>();
        List<String> fine = new ArrayList<>();
        pins.forEach((name, pin) -> {
            try {
                LineInfo line = lines.apply(pin);
                if (!line.used() || (server.isPresent() && line.holder().startsWith(GpioErrors.OWN_HOLDER))) {
                    fine.add(name + "=" + pin);
                } else {
                    findings.add(busy(topic, name, line));
                }
            } catch (HardwareException e) {
                findings.add(Finding.problem(topic, e));
            }
        });
        if (!fine.isEmpty()) {
            findings.add(
                    0, Finding.ok(topic, String.join(", ", fine) + (server.isPresent() ? ": the server's" : ": free")));
        }
        return findings;
    }

    private Finding busy(String topic, String signal, LineInfo line) {
        String holder = line.holder().isEmpty() ? "the kernel" : "'" + line.holder() + "'";
        String stop = line.holder().isEmpty()
                ? "remove the overlay that uses it"
                : "stop that program or remove that driver's overlay";
        if (line.holder().matches(GpioErrors.OWN_HOLDER + " pid [0-9]+")) {
            String pid = line.holder().substring(line.holder().lastIndexOf(' ') + 1);
            String command = host.text(host.file("/proc/" + pid + "/cmdline"));
            holder += command.isEmpty() ? "" : " (" + command + ")";
            stop = "stop process " + pid + " (" + GpioErrors.IF_SHARED + ")";
        }
        String other = topic.equals(KEYS)
                ? "if a key overlay holds it, give its device in --input instead"
                : "move the wire, and give --pins " + signal + "=N";
        String held = "line " + line.offset() + " of " + line.chip() + ", for " + signal + ", is held by " + holder;
        return Finding.problem(topic, held, stop + "; or " + other);
    }
}
