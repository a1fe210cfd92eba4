package org.lcm4j.cli.wiring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.lcm4j.api.internal.pins.PiHeader;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.io.Table;
import org.lcm4j.linux.internal.common.ConfigTxt;

/** How to connect a module as a wiring says: every pin, the parts around it, and the lines for {@code config.txt}. */
public final class WiringGuide {
    private final LcdModule module;
    private final Wiring wiring;
    private final ModulePins leads;
    private final BacklightCircuit backlight;

    /** Describes a wiring that has been checked against the module. */
    public WiringGuide(LcdModule module, Wiring wiring) {
        this.module = module;
        this.wiring = wiring;
        this.backlight = new BacklightCircuit(module, wiring);
        this.leads = module instanceof GraphicModule dots
                ? new GraphicPins(dots, wiring)
                : new CharacterPins((CharacterModule) module, wiring);
    }

    /** Returns the whole guide, for a terminal. */
    public String text() {
        StringBuilder text = new StringBuilder((module.maker() + " " + module.partNumber()).strip());
        text.append(" on the ").append(wiring.bus()).append(" bus of a Raspberry Pi\n\n");
        Table table = new Table().row("Pin", "Signal", "Goes to", "BCM", "Header pin");
        for (WiringRow row : rows()) {
            OptionalInt bcm = row.lead.bcm();
            table.row(
                    row.number,
                    row.name,
                    row.lead.goesTo(),
                    bcm.isPresent() ? Integer.toString(bcm.getAsInt()) : "",
                    row.lead.headerPin());
        }
        text.append(table).append('\n');
        for (String note : notes()) {
            text.append(Table.paragraph("- ", note));
        }
        if (!bootLines().isEmpty()) {
            text.append("\nAdd to /boot/firmware/config.txt, and reboot:\n\n");
            bootLines().forEach(line -> text.append("    ").append(line).append('\n'));
        }
        return text.toString();
    }

    private record WiringRow(String number, String name, WireEnd lead) {}

    private List<WiringRow> rows() {
        List<WiringRow> rows = new ArrayList<>();
        for (String name : leads.names()) {
            rows.add(new WiringRow(
                    leads.areNumbered() ? Integer.toString(rows.size() + 1) : "", name, leads.endOf(name)));
        }
        backlight.leads().forEach((name, lead) -> rows.add(new WiringRow("", name, lead)));
        return rows;
    }

    /** Returns the lines that more than one row of the table needs. */
    public List<Clash> clashes() {
        Map<Integer, List<String>> users = new TreeMap<>();
        for (WiringRow row : rows()) {
            row.lead
                    .bcm()
                    .ifPresent(bcm -> users.computeIfAbsent(bcm, unused -> new ArrayList<>())
                            .add(row.name));
        }
        List<Clash> clashes = new ArrayList<>();
        users.forEach((bcm, names) -> {
            if (names.size() > 1) {
                boolean isCertain = BacklightCircuit.isNamed(wiring)
                        || Collections.disjoint(names, backlight.leads().keySet());
                clashes.add(new Clash(bcm, names, isCertain));
            }
        });
        return clashes;
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        clashes().forEach(clash -> notes.add("Warning: " + clash + "; move one with --pins."));
        notes.addAll(leads.notes());
        notes.addAll(backlight.notes());
        return notes;
    }

    /** Returns what a Raspberry Pi's {@code config.txt} needs for this wiring. */
    public List<String> bootLines() {
        List<String> lines = new ArrayList<>();
        if (wiring.usesSpiDevice()) {
            lines.add(ConfigTxt.spi(wiring.spiBus(), wiring.spiChipSelect()));
        }
        wiring.backpack().ifPresent(backpack -> lines.add(ConfigTxt.i2c(wiring.i2cBus())));
        List<Integer> pwm = backlight.channels().stream()
                .flatMapToInt(channel -> PiHeader.pwm(channel).stream())
                .boxed()
                .toList();
        if (pwm.contains(12) && pwm.contains(13)) {
            lines.add("dtoverlay=pwm-2chan,pin=12,func=4,pin2=13,func2=4");
        } else if (!pwm.isEmpty()) {
            lines.add("dtoverlay=pwm,pin=" + (pwm.contains(13) ? 13 : 12) + ",func=4");
        }
        return lines;
    }
}
