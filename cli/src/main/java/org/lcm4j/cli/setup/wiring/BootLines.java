package org.lcm4j.cli.setup.wiring;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.header.PiHeader;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.linux.internal.common.ConfigTxt;

/** What a Raspberry Pi's config.txt needs for one or more displays. */
public final class BootLines {
    private final Map<Integer, Integer> lastChipSelects = new TreeMap<>();
    private final Set<Integer> gpios = new TreeSet<>();
    private final Set<String> others = new LinkedHashSet<>();
    private final Set<PwmChannel> channels =
            new TreeSet<>(Comparator.comparing(PwmChannel::channel).thenComparing(PwmChannel::chip));

    /** Adds a display. A second overlay of the same kind would replace the first, so they are merged. */
    public BootLines add(LcdModule module, Wiring wiring) {
        if (wiring.usesSpiDevice()) {
            lastChipSelects.merge(wiring.spiBus(), wiring.spiChipSelect(), Math::max);
        }
        addGpios(wiring.backpack().isPresent() ? List.of() : wiring.pins().values());
        if (wiring.backpack().isPresent() || wiring.backlightChip().isPresent()) {
            others.add(ConfigTxt.i2c(wiring.i2cBus()));
        }
        new BacklightCircuit(module, wiring)
                .channels().stream()
                        .filter(channel -> PiHeader.pwm(channel).isPresent())
                        .forEach(channels::add);
        return this;
    }

    void addGpios(Collection<Pin> pins) {
        pins.forEach(pin -> PiHeader.bcm(pin).ifPresent(gpios::add));
    }

    /** The usual line gives the kernel SPI0's CE1 and MISO too, so a GPIO on either needs an overlay that spares it. */
    private String spi(int bus, int chipSelect) {
        boolean takesMiso = gpios.contains(PiHeader.spi(0, 1).get("MISO"));
        return bus == 0 && (takesMiso || gpios.contains(PiHeader.spi(0, 1).get("CE1")))
                ? "dtoverlay=spi0-" + (chipSelect + 1) + "cs" + (takesMiso ? ",no_miso" : "")
                : ConfigTxt.spi(bus, chipSelect);
    }

    void addOneWire() {
        others.add("dtoverlay=w1-gpio");
    }

    /** Returns the lines, with a comment above those that need one. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lastChipSelects.forEach((bus, chipSelect) -> lines.add(spi(bus, chipSelect)));
        lines.addAll(others);
        List<String> hardware = channels.stream()
                .filter(channel -> !ConfigTxt.isSoftware(channel))
                .map(ConfigTxt::pwm)
                .distinct()
                .toList();
        if (hardware.size() > 1) {
            String second = hardware.get(1).replace("dtoverlay=pwm", "").replace("=", "2=");
            lines.add(hardware.get(0).replace("=pwm", "=pwm-2chan") + second);
        } else {
            lines.addAll(hardware);
        }
        if (hardware.size() > 2) {
            lines.add("# No overlay sets a third pin of this chip: call that channel auto:2 or auto:3");
        }
        channels.stream()
                .filter(ConfigTxt::isSoftware)
                .map(ConfigTxt::pwm)
                .distinct()
                .forEach(lines::add);
        if (!hardware.isEmpty()) {
            lines.addAll(List.of(
                    "# Only on a Pi 3 or older, whose headphone output uses the same PWM", "dtparam=audio=off"));
        }

        return lines;
    }
}
