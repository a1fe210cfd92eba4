package org.lcm4j.cli.setup.doctor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.setup.wiring.BacklightCircuit;
import org.lcm4j.cli.setup.wiring.BootLines;
import org.lcm4j.linux.internal.common.PwmChips;

/** Checks the PWM channels of a backlight, without exporting any. */
record BacklightChecks(HostComputer host) {

    /** Checks the default channel, which a display claims only when it is asked for its backlight. */
    Finding survey() {
        return channel(PwmChannel.auto(0)).unneeded();
    }

    List<Finding> of(LcdModule module, Wiring wiring) {
        boolean named = !wiring.backlightPwm().isEmpty();
        List<Finding> findings = new ArrayList<>(new BacklightCircuit(module, wiring)
                .channels().stream()
                        .map(this::channel)
                        .map(finding -> named ? finding : finding.unneeded())
                        .distinct()
                        .toList());
        if (findings.stream().allMatch(finding -> finding.level() == Finding.Level.OK)) {
            otherOverlay(module, wiring).ifPresent(findings::add);
        }
        return findings;
    }

    private Finding channel(PwmChannel channel) {
        PwmChips.PwmLocation found;
        try {
            found = host.pwmChips().find(channel);
        } catch (HardwareException e) {
            return host.unlessConfigured(Aspect.PWM.problem(e));
        }
        Path duty = found.chip().resolve("pwm" + found.channel()).resolve("duty_cycle");
        return host.access(Aspect.PWM, Files.exists(duty) ? duty : found.chip().resolve("export"));
    }

    /** The overlay's default pin is not the one in the wiring table, and nothing but a dark LED would show that. */
    private Optional<Finding> otherOverlay(LcdModule module, Wiring wiring) {
        Optional<String> wanted =
                overlayAmong(new BootLines().add(module, wiring).lines());
        Optional<String> found = overlayAmong(host.bootLines());
        if (wanted.isEmpty() || found.isEmpty() || setsEveryPin(found.get(), wanted.get())) {
            return Optional.empty();
        }
        return Optional.of(Aspect.PWM.note(
                "config.txt has '" + found.get() + "', which may not use the pin that 'lcmctl wiring' shows",
                "if the backlight stays dark, make it '" + wanted.get() + "' and reboot"));
    }

    private static boolean setsEveryPin(String found, String wanted) {
        List<String> given = List.of(found.replace("pin2=", "pin=").split(",", -1));
        return Stream.of(wanted.replace("pin2=", "pin=").split(",", -1))
                .filter(part -> part.startsWith("pin="))
                .allMatch(given::contains);
    }

    private static Optional<String> overlayAmong(List<String> lines) {
        return lines.stream()
                .filter(line -> line.matches("dtoverlay=pwm(-2chan)?(,.*)?"))
                .findFirst();
    }
}
