package org.lcm4j.cli.setup.doctor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.wiring.BacklightChip;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.linux.internal.I2cDevice;
import org.lcm4j.linux.internal.common.I2cTarget;

/**
 * Looks for displays at the I2C addresses that they can have. Each device is only sent its address: a byte might be a
 * command to something that is no display, and a read can hang a Grove.
 */
public record I2cSearch(List<Integer> buses, Predicate<I2cTarget> answers) {

    // A Raspberry Pi's higher buses are not on its header: its camera has one.
    private static final int LAST_HEADER_BUS = 9;

    /** A backpack, or a module with I2C built in, and the option that names it. */
    private record Candidate(Backpack backpack, String option, List<Integer> lightAddresses) {
        boolean isUsuallyAt(int address) {
            // The same backpacks are sold with a PCF8574A, which answers there.
            return backpack.addresses().get(0) == address
                    || (backpack.chip() == Backpack.Chip.PCF8574 && address == 0x3F);
        }

        @Override
        public String toString() {
            return backpack.description() + " (" + option + ")";
        }
    }

    /** Something that answers, with what it may be, the likeliest first. */
    private record Sighting(I2cTarget target, List<Candidate> candidates, boolean lightAnswers) {
        Candidate likeliest() {
            return candidates.get(0);
        }

        @Override
        public String toString() {
            if (lightAnswers) {
                return target + " answers, and so does a backlight's chip, so it is almost certainly the "
                        + likeliest();
            }
            boolean isUsual = likeliest().isUsuallyAt(target.address());
            return target + " answers; by its address alone it is " + (isUsual ? "probably" : "possibly") + " the "
                    + candidates.stream().map(Candidate::toString).collect(Collectors.joining(", or the "))
                    + ", or no display at all";
        }
    }

    /** Searches the header's buses, and the one that the settings name: never a monitor's, nor a PC's own unasked. */
    public static I2cSearch of(HostComputer host, Settings settings) {
        Optional<Integer> named =
                Setting.I2C.in(settings).map(given -> given.bus().orElse(1));
        List<Integer> buses = I2cTarget.buses(host.root()).stream()
                .filter(bus -> named.equals(Optional.of(bus))
                        || (bus <= LAST_HEADER_BUS && !host.model().isEmpty()))
                .toList();

        return new I2cSearch(settings.isSimulated() ? List.of() : buses, I2cDevice::answers);
    }

    /** Searches a simulator, where only the wiring's own address answers. */
    static I2cSearch simulated(Wiring wiring) {
        return new I2cSearch(List.of(wiring.i2cBus()), target -> target.address() == wiring.i2cAddress());
    }

    /** Returns a sentence about each device that answers. */
    public Map<I2cTarget, String> run() {
        Map<I2cTarget, String> found = new LinkedHashMap<>();
        sightings().forEach(sighting -> found.put(sighting.target, sighting.toString()));
        return found;
    }

    /** Tells what answers, on a computer with no display set. */
    List<Finding> survey() {
        return sightings().stream().map(I2cSearch::elsewhere).toList();
    }

    /** Tells what answers, and whether the settings' address is rather another kind of display's, which alone is a problem. */
    List<Finding> of(Settings settings) {
        Wiring wiring = settings.wiring();
        if (wiring.backpack().isEmpty()) {
            return List.of();
        }
        I2cTarget named = new I2cTarget(wiring.i2cBus(), wiring.i2cAddress());
        List<Sighting> sightings = sightings();
        Optional<Sighting> own = sightings.stream()
                .filter(sighting -> sighting.target.equals(named))
                .findFirst();
        if (own.isEmpty()) {
            return sightings.stream().map(I2cSearch::elsewhere).toList();
        }
        Candidate likeliest = own.get().likeliest();
        Backpack.Chip chip = wiring.backpack().orElseThrow().chip();
        boolean fits = own.get().candidates.stream()
                .filter(candidate -> candidate.isUsuallyAt(named.address()) == likeliest.isUsuallyAt(named.address()))
                .anyMatch(candidate -> candidate.backpack.chip() == chip);
        if (!fits && own.get().lightAnswers) {
            return List.of(Aspect.I2C.problem(own.get().toString(), "give " + likeliest.option));
        }
        // Beside an ST7032, what answers at a backlight's address may as well be a sensor.
        boolean isInDoubt = own.get().lightAnswers && likeliest.backpack.chip() != chip;
        return List.of(
                (fits && !isInDoubt) || Setting.BACKPACK.isSet(settings)
                        ? Aspect.I2C.ok(named + " answers")
                        : Aspect.I2C.warning(
                                own.get().toString(), "if the glass stays blank, give the option for yours"));
    }

    private static Finding elsewhere(Sighting sighting) {
        String address = "%d:0x%02X".formatted(sighting.target.bus(), sighting.target.address());
        return Aspect.I2C.note(sighting.toString(), "if that is the display, also give --i2c " + address);
    }

    private List<Sighting> sightings() {
        List<Candidate> known = candidates();
        Set<Integer> addresses = new TreeSet<>();
        known.forEach(candidate -> addresses.addAll(candidate.backpack.addresses()));
        List<Sighting> sightings = new ArrayList<>();
        for (int bus : buses) {
            try {
                addresses.stream()
                        .map(address -> new I2cTarget(bus, address))
                        .filter(answers)
                        .forEach(target -> sightings.add(identify(target, known)));
            } catch (HardwareException cannotBeSearched) {
                // A bus that is forbidden is reported by the check of its device, if the display needs it.
            }
        }
        return sightings;
    }

    private Sighting identify(I2cTarget target, List<Candidate> known) {
        List<Candidate> candidates = known.stream()
                .filter(candidate -> candidate.backpack.addresses().contains(target.address()))
                .sorted(Comparator.comparing(candidate -> !candidate.isUsuallyAt(target.address())))
                .toList();
        // As i2cdetect does, spare 0x30 to 0x37 and 0x50 to 0x5F, where a bare address can upset an EEPROM.
        boolean lightAnswers = candidates.get(0).lightAddresses.stream()
                .filter(address -> address >> 3 != 0x30 >> 3 && address >> 4 != 0x50 >> 4)
                .anyMatch(address -> answers.test(new I2cTarget(target.bus(), address)));
        return new Sighting(target, candidates, lightAnswers);
    }

    private static List<Candidate> candidates() {
        List<Candidate> known = new ArrayList<>();
        Backpack.all().forEach(backpack -> known.add(new Candidate(backpack, "--backpack " + backpack, List.of())));
        known.add(new Candidate(Backpack.AIP31068, "--module grove-16x2", BacklightChip.GROVE.addresses()));
        known.add(new Candidate(Backpack.ST7032, "--module aqm0802 or aqm1602", List.of()));
        known.add(new Candidate(Backpack.ST7567S, "--module st7567s-i2c", List.of()));
        return known;
    }
}
