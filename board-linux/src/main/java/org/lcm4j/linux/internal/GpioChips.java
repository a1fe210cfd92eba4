package org.lcm4j.linux.internal;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.header.PiHeader;
import org.lcm4j.linux.internal.LineInfo.ChipInfo;
import org.lcm4j.linux.internal.common.DeviceNode;
import org.lcm4j.linux.internal.common.GpioErrors;
import org.lcm4j.linux.internal.common.NameMatch;

/** Finds chips and lines, without claiming any. It opens chips as it needs them, and holds them until it is closed. */
public final class GpioChips implements AutoCloseable {
    private final Kernel kernel;
    private final @Nullable String mainChip;
    private final Map<String, GpioChip> byPath = new HashMap<>();

    /** Takes the main chip's label, name or path; null means a Raspberry Pi's header, else the first chip. */
    public GpioChips(Kernel kernel, @Nullable String mainChip) {
        this.kernel = kernel;
        this.mainChip = mainChip;
    }

    /** Returns this computer's. */
    public static GpioChips system(@Nullable String mainChip) {
        return new GpioChips(Kernel.system(), mainChip);
    }

    /** Returns every chip once, by rising number, or throws if one cannot be opened. */
    public List<ChipInfo> list() {
        Map<String, ChipInfo> byName = new LinkedHashMap<>();
        for (String path : kernel.gpioChips()) {
            // Raspberry Pi OS links gpiochip4 to gpiochip0 for old programs.
            ChipInfo chip = at(path).info();
            byName.putIfAbsent(chip.name(), chip);
        }
        return List.copyOf(byName.values());
    }

    /** Returns the chip of plain pin numbers. */
    public ChipInfo main() {
        if (mainChip != null) {
            return named(mainChip);
        }
        List<String> paths = kernel.gpioChips();
        if (paths.isEmpty()) {
            throw DeviceNode.gpio("/dev/gpiochip0").missing();
        }
        return labelled(PiHeader::isChip).orElseGet(() -> at(paths.get(0)).info());
    }

    /** Returns where a pin is, and who holds it. */
    public LineInfo line(Pin pin) {
        if (pin.name().isPresent()) {
            return lineNamed(pin.name().get());
        }
        ChipInfo chip = pin.chip().isPresent() ? named(pin.chip().get()) : main();
        return at(chip.path()).line(pin.offset().orElseThrow());
    }

    private LineInfo lineNamed(String name) {
        // Names need not be unique, so the main chip is searched first.
        Set<String> paths = new LinkedHashSet<>(List.of(main().path()));
        paths.addAll(kernel.gpioChips());
        NameMatch<LineInfo> match = new NameMatch<>(name);
        for (Iterator<String> rest = paths.iterator(); rest.hasNext() && !match.isExact(); ) {
            GpioChip chip = at(rest.next());
            for (int offset = 0; offset < chip.info().lines(); offset++) {
                LineInfo line = chip.line(offset);
                match.offer(line.name(), line);
            }
        }
        return match.result().orElseThrow(() -> GpioErrors.noSuchName(name));
    }

    private ChipInfo named(String chip) {
        if (chip.startsWith("/")) {
            return at(chip).info();
        }
        for (String path : kernel.gpioChips()) {
            if (path.equalsIgnoreCase("/dev/" + chip) || path.equals("/dev/gpiochip" + chip)) {
                return at(path).info();
            }
        }
        return labelled(chip::equals)
                .or(() -> labelledInAnyCase(chip))
                .orElseThrow(() -> new HardwareException("there is no GPIO chip '" + chip + "'; this computer has "
                        + (list().isEmpty() ? "none" : list())));
    }

    private Optional<ChipInfo> labelledInAnyCase(String label) {
        NameMatch<ChipInfo> match = new NameMatch<>(label);
        for (ChipInfo chip : list()) {
            match.offer(chip.label(), chip);
        }
        return match.result();
    }

    private Optional<ChipInfo> labelled(Predicate<String> wanted) {
        HardwareException unreadable = null;
        for (String path : kernel.gpioChips()) {
            try {
                ChipInfo chip = at(path).info();
                if (wanted.test(chip.label())) {
                    return Optional.of(chip);
                }
            } catch (HardwareException e) {
                unreadable = unreadable == null ? e : unreadable;
            }
        }
        // The chip that would not open may be the one, and a guess would drive the wrong pins.
        if (unreadable != null) {
            throw unreadable;
        }
        return Optional.empty();
    }

    GpioChip at(String path) {
        return byPath.computeIfAbsent(path, unopened -> GpioChip.open(kernel, unopened));
    }

    @Override
    public void close() {
        byPath.values().forEach(GpioChip::close);
        byPath.clear();
    }
}
