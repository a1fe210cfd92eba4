package org.lcm4j.cli.setup.doctor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.lcm4j.linux.internal.LineInfo;
import org.lcm4j.linux.internal.common.DeviceNode;

/**
 * Checks the computer, its device nodes and its GPIO lines. Nothing is claimed, and no pin moves.
 *
 * @param lines asks the kernel about a line
 * @param owner who may rightly hold the display's lines
 */
record BoardChecks(HostComputer host, Function<Pin, LineInfo> lines, Owner owner) {
    enum Owner {
        NOBODY,
        SERVER
    }

    Finding board(String backend, BooleanSupplier pi4jRuns) {
        String model = host.model();
        String board = (model.isEmpty() ? "a computer with no device tree" : model) + ", kernel "
                + System.getProperty("os.version") + ", Java "
                + Runtime.version().feature();
        boolean usesPi4j = !backend.equals("linux") && pi4jRuns.getAsBoolean();
        if (backend.equals("pi4j") && !usesPi4j) {
            return Aspect.BOARD.problem("Pi4J does not run on " + board, "set backend to linux, or to auto");
        }
        return Aspect.BOARD.ok(board + ", through the " + (usesPi4j ? "pi4j" : "linux") + " backend");
    }

    /** Checks what every wiring would need, and tells what else there is. */
    List<Finding> survey() {
        List<Finding> findings = gpioAndLines(Wiring.of(BusKind.PARALLEL_8080));
        findings.add(host.check(Aspect.SPI, DeviceNode.spi(0, 0)));
        findings.add(host.check(Aspect.I2C, DeviceNode.i2c(1)));
        findings.subList(1, findings.size()).replaceAll(Finding::unneeded);
        return findings;
    }

    /** Checks what a wiring needs. */
    List<Finding> of(Wiring wiring) {

        List<Finding> findings = wiring.backpack().isPresent() ? new ArrayList<>() : gpioAndLines(wiring);
        if (wiring.usesSpiDevice()) {
            findings.add(host.check(Aspect.SPI, DeviceNode.spi(wiring.spiBus(), wiring.spiChipSelect())));
        }
        if (wiring.backpack().isPresent() || wiring.backlightChip().isPresent()) {
            findings.add(host.check(Aspect.I2C, DeviceNode.i2c(wiring.i2cBus())));
        }
        return findings;
    }

    /** Checks the lines of buttons and a knob, and each input device. */
    List<Finding> of(KeyWiring keys) {
        List<Finding> findings = lines(Aspect.KEYS, keys.pins());
        for (Path device : keys.inputs()) {
            Path file = host.file(device.toAbsolutePath().toString());
            String remedy = "plug it in, or add its overlay and reboot; /dev/input/by-path has names that last";
            findings.add(
                    Files.exists(file)
                            ? host.access(Aspect.KEYS, file)
                            : Aspect.KEYS.problem(device + " does not exist", remedy));
        }
        return findings;
    }

    /** The kernel lets a line be taken from SPI, I2C or PWM without a word, so only the header's layout tells. */
    static List<Finding> clashes(Settings settings) {
        PinCheck named = WiringGuide.pinCheck(settings);
        PinCheck all = named.withBacklightPwm(new BacklightCircuit(settings.module(), settings.wiring()).channels());
        List<Finding> findings = new ArrayList<>();
        for (String clash : all.clashes()) {
            Finding problem = Aspect.PINS.ofMessage(clash, "");
            // The backlight's default channel may never be claimed.
            findings.add(named.clashes().contains(clash) ? problem : problem.noteIf("the backlight is to be on PWM"));
        }
        named.cautions().forEach(caution -> findings.add(Aspect.PINS.warning(caution, "")));
        return findings;
    }

    /** Only the main chip need be accessible, so permissions are looked at only to explain why it cannot be opened. */
    private Finding gpio() {
        List<String> chips = DeviceNode.gpioChipsIn(host.file("/dev"));
        if (chips.isEmpty()) {
            return Aspect.GPIO.problem(DeviceNode.gpio("/dev/gpiochip0").missing());
        }
        try {
            return Aspect.GPIO.ok(
                    "plain pin numbers are on " + lines.apply(Pin.of(0)).chip());
        } catch (HardwareException e) {
            return chips.stream()
                    .map(chip -> host.access(Aspect.GPIO, Path.of(chip)))
                    .filter(Finding::isProblem)
                    .findFirst()
                    .orElseGet(() -> Aspect.GPIO.problem(e));
        }
    }

    private List<Finding> gpioAndLines(Wiring wiring) {
        Map<String, Pin> pins = PinCheck.of(wiring).gpios();
        Finding gpio = gpio();
        List<Finding> findings = gpio.isProblem() ? new ArrayList<>() : lines(Aspect.LINES, pins);
        findings.add(0, gpio);
        return findings;
    }

    private List<Finding> lines(Aspect aspect, Map<String, Pin> pins) {
        List<Finding> findings = new ArrayList<>();
        List<String> fine = new ArrayList<>();
        pins.forEach((name, pin) -> {
            try {
                LineInfo line = lines.apply(pin);
                if (!line.used() || (owner == Owner.SERVER && line.isOwn())) {
                    fine.add(name + "=" + pin);
                } else {
                    findings.add(busy(aspect, name, line));
                }
            } catch (HardwareException e) {
                findings.add(aspect.problem(e));
            }
        });
        if (!fine.isEmpty()) {
            findings.add(0, aspect.ok(String.join(", ", fine) + (owner == Owner.SERVER ? ": the server's" : ": free")));
        }
        return findings;
    }

    private Finding busy(Aspect aspect, String signal, LineInfo line) {
        String holder = line.holder().isEmpty() ? "the kernel" : "'" + line.holder() + "'";
        String command = line.ownProcess()
                .map(pid -> host.text(host.file("/proc/" + pid + "/cmdline")))
                .orElse("");
        holder += command.isEmpty() ? "" : " (" + command + ")";
        String other = aspect == Aspect.KEYS
                ? "if a key overlay holds it, give its device in --input instead"
                : "move the wire, and give --pins " + signal + "=N";
        String held = "line " + line.offset() + " of " + line.chip() + ", for " + signal + ", is held by " + holder;
        return aspect.problem(held, line.howToFree() + "; or " + other);
    }
}
