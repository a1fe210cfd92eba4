package org.lcm4j.linux.internal.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.Decimals;

/** Finds the directory of a PWM chip. Their numbers depend on the order of probing; their devices do not. */
public final class PwmChips {
    private static final String PREFIX = "pwmchip";
    private static final String PI_5_FAN = "1f0009c000.pwm";

    /** Raspberry Pi 5, 4, 2 and 3, and 1. */
    private static final List<String> ON_HEADER =
            List.of("1f00098000.pwm", "fe20c000.pwm", "3f20c000.pwm", "2020c000.pwm");

    /** The Pi 5's fan and processor, and the Pi 4's audio: none of them reaches the header. */
    private static final List<String> OFF_HEADER = List.of(PI_5_FAN, "107d517a80.pwm", "fe20c800.pwm");

    private final Path root;

    PwmChips(Path root) {
        this.root = root;
    }

    public static PwmChips system() {
        return new PwmChips(Path.of("/sys/class/pwm"));
    }

    /** Returns the chip's directory without exporting anything, or throws with the remedy. */
    public Path find(PwmChannel channel) {
        List<PwmChip> chips = new ArrayList<>();
        for (String path : DeviceNode.numbered(root, PREFIX).values()) {
            chips.add(new PwmChip(Path.of(path), deviceOf(Path.of(path))));
        }
        return (channel.chip().equalsIgnoreCase("auto") ? automatic(chips, channel) : named(chips, channel)).directory;
    }

    private PwmChip automatic(List<PwmChip> chips, PwmChannel channel) {
        List<PwmChip> candidates = new ArrayList<>();
        for (PwmChip chip : chips) {
            if (ON_HEADER.contains(chip.device)) {
                return chip;
            }
            if (!OFF_HEADER.contains(chip.device)) {
                candidates.add(chip);
            }
        }
        if (candidates.size() > 1) {
            throw new HardwareException(
                    "there are several PWM chips: " + candidates + "; name one by its number or its device");
        }
        if (candidates.isEmpty()) {
            throw missing("no PWM chip for the header is in " + root, channel);
        }
        return candidates.get(0);
    }

    private PwmChip named(List<PwmChip> chips, PwmChannel channel) {
        String wanted = Decimals.isWhole(channel.chip()) ? PREFIX + Integer.parseInt(channel.chip()) : channel.chip();
        for (PwmChip chip : chips) {
            if (chip.device.equalsIgnoreCase(wanted)) {
                return chip;
            }
            if (chip.name().equalsIgnoreCase(wanted)) {
                if (chip.device.equals(PI_5_FAN)) {
                    throw missing(chip + " drives the fan; use the chip 'auto'", channel);
                }
                return chip;
            }
        }
        throw missing(root + " has no " + wanted + (chips.isEmpty() ? "" : ", only " + chips), channel);
    }

    private static HardwareException missing(String cause, PwmChannel channel) {
        return new HardwareException(cause + "; enable PWM " + DeviceNode.onAPi(overlayFor(channel)));
    }

    private static String overlayFor(PwmChannel channel) {
        if (channel.chip().contains("gpio")) {
            return "dtoverlay=pwm-gpio,gpio=<BCM number>";
        }
        return switch (channel.channel()) {
            case 0 -> "dtoverlay=pwm,pin=12,func=4";
            case 1 -> "dtoverlay=pwm-2chan,pin=12,func=4,pin2=13,func2=4";
            default -> "dtoverlay=pwm-2chan";
        };
    }

    private static String deviceOf(Path chip) {
        try {
            return String.valueOf(chip.resolve("device").toRealPath().getFileName());
        } catch (IOException e) {
            return "no device";
        }
    }

    private record PwmChip(Path directory, String device) {
        String name() {
            return String.valueOf(directory.getFileName());
        }

        @Override
        public String toString() {
            return name() + " (" + device + ")";
        }
    }
}
