package org.lcm4j.linux.internal.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.header.PiHeader;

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

    public PwmChips(Path root) {
        this.root = root;
    }

    public static PwmChips system() {
        return new PwmChips(Path.of("/sys/class/pwm"));
    }

    /** A channel in sysfs: its chip's directory, and its number there. */
    public record PwmLocation(Path chip, int channel) {}

    /** Finds a channel without exporting anything, or throws with the remedy. */
    public PwmLocation find(PwmChannel channel) {
        PwmLocation found = locate(channel);
        int count = channelsOf(found.chip);
        if (found.channel >= count) {
            PwmChannel automatic = PwmChannel.auto(channel.channel());
            throw new HardwareException(found.chip + " has no channel " + found.channel + ", its last being "
                    + (count - 1) + "; enable another " + DeviceNode.onAPi(overlayFor(automatic)) + ", and call it "
                    + automatic);
        }
        return found;
    }

    private static int channelsOf(Path chip) {
        try {
            return Integer.parseInt(Files.readString(chip.resolve("npwm")).strip());
        } catch (IOException e) {
            throw new HardwareException("cannot read " + chip.resolve("npwm") + "; check that sysfs is mounted", e);
        }
    }

    private PwmLocation locate(PwmChannel channel) {
        List<PwmChip> chips = new ArrayList<>();
        for (String path : DeviceNode.numbered(root, PREFIX).values()) {
            chips.add(new PwmChip(Path.of(path), deviceOf(Path.of(path))));
        }
        if (!channel.chip().equalsIgnoreCase("auto")) {
            return new PwmLocation(named(chips, channel).directory, channel.channel());
        }
        // An automatic channel stands for a pin of the header, so a pwm-gpio chip on that pin serves it.
        String onItsPin = PiHeader.SOFTWARE_PWM
                + Integer.toHexString(PiHeader.pwm(channel).orElse(-1));
        for (PwmChip chip : chips) {
            if (chip.device.equals(onItsPin)) {
                return new PwmLocation(chip.directory, 0);
            }
        }
        return new PwmLocation(automatic(chips, channel).directory, channel.channel());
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
        // A second pwm overlay would replace the first, so channel 1 is given the line for both.
        return PiHeader.pwm(channel).orElse(0) == 13 && !ConfigTxt.isSoftware(channel)
                ? ConfigTxt.TWO_PWM_CHANNELS
                : ConfigTxt.pwm(channel);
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
