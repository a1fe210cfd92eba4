package org.lcm4j.cli.setup;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.io.Table;
import org.lcm4j.cli.setup.dialog.Dialog;
import org.lcm4j.cli.setup.doctor.HostComputer;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.linux.internal.common.I2cTarget;

/**
 * The questions about what is connected, and how.
 *
 * @param saved what the file holds, some of which is right only for the file's own module and bus
 */
record WiringQuestions(Dialog dialog, Settings saved, HostComputer host) {
    private static final List<Setting<?>> OF_ONE_MODULE = Setting.all().stream()
            .filter(key -> key.describesModule() || key.topic() == Setting.Topic.PICTURE || key == Setting.SPI_HZ)
            .toList();

    private static final List<Setting<?>> OF_ONE_DISPLAY = List.of(
            Setting.BACKLIGHT_PWM,
            Setting.BUTTONS,
            Setting.ENCODER,
            Setting.INPUT,
            Setting.SOCKET,
            Setting.LCDPROC,
            Setting.HTTP);

    /** Returns the settings with a module, a bus and a backlight that fit together, given what answers on I2C. */
    Settings choose(Settings start, Map<I2cTarget, String> found) throws IOException {
        found.values().forEach(sentence -> dialog.say("Found: " + sentence + "."));
        // A new table inherits the top-level keys, which here describe the file's first display.
        boolean isAdded = Setting.DISPLAY
                .in(start)
                .filter(name -> !saved.displays().contains(name))
                .isPresent();
        Settings own = isAdded && Setting.MODULE.isSet(saved) ? withoutSaved(start, OF_ONE_DISPLAY) : start;
        tellDropped(start, own, "display");
        return host.checked(new BacklightQuestions(dialog, saved, host).ask(address(bus(module(own)), found.keySet())));
    }

    private Settings module(Settings start) throws IOException {
        List<LcdModule> all = Modules.all();
        Table list = new Table();
        for (LcdModule module : all) {
            String part = module.partNumber().equalsIgnoreCase(module.id()) ? "" : module.partNumber();
            list.row("  " + (all.indexOf(module) + 1), module.id(), part);
        }
        dialog.print(list.toString());
        dialog.say(
                "For any other panel, start again with --module st7565, st7567, uc1701, hd44780 or st7032 and its --size."
                        + " Enter takes what is in brackets, and q quits.");
        String usual = Setting.MODULE
                .text(start)
                .orElseGet(() -> start.isSimulated() ? start.module().id() : "");
        Settings named = dialog.ask("Module, by number or name", usual, answer -> {
            boolean isNumber = answer.matches("[0-9]{0,3}");
            String name = isNumber
                    ? all.get(OptionValues.integer("the module", answer, 1, all.size()) - 1)
                            .id()
                    : answer;
            Settings next = Setting.MODULE.parse(start, name);
            Settings fitted = hasLeftSaved(next, Setting.MODULE) ? withoutSaved(next, OF_ONE_MODULE) : next;
            fitted.module();
            return fitted;
        });
        tellDropped(start, named, "module");
        return named;
    }

    /** A backpack's name is taken for a bus, so that it needs no question of its own. */
    private Settings bus(Settings start) throws IOException {
        LcdModule module = start.module();
        List<String> buses = module.buses().stream().map(BusKind::toString).toList();
        boolean takesBackpack = module.builtInI2c().isEmpty() && module.buses().contains(BusKind.I2C);
        List<String> backpacks =
                takesBackpack ? Backpack.all().stream().map(Backpack::id).toList() : List.of();
        String bus = (isBackpack(start) ? Optional.of(BusKind.I2C) : Setting.BUS.in(start))
                .map(BusKind::toString)
                .filter(buses::contains)
                .orElse(buses.get(0));
        String usual = Setting.BACKPACK
                .text(start)
                .filter(name -> isBackpack(start) && backpacks.contains(name))
                .orElse(bus);
        String question = "Bus, one of " + String.join(", ", buses)
                + (takesBackpack ? "; or a backpack, one of " + String.join(", ", backpacks) : "");
        Settings settings = dialog.ask(question, usual, answer -> {
            Settings next = backpacks.contains(answer.toLowerCase(Locale.ROOT))
                    ? Setting.BACKPACK.parse(Setting.BUS.set(start, BusKind.I2C), answer)
                    : Setting.BUS.parse(start, answer);
            next = takesBackpack && isBackpack(next) ? next : Setting.BACKPACK.unset(next);
            boolean otherChip =
                    !isAsSaved(next, Setting.BACKPACK) || (hasLeftSaved(next, Setting.MODULE) && !takesBackpack);
            next = otherChip || !isBackpack(next) ? withoutSaved(next, List.of(Setting.I2C)) : next;
            boolean moved = otherChip || hasLeftSaved(next, Setting.MODULE) || hasLeftSaved(next, Setting.BUS);
            // A backpack's pins are bits of its port, so they mean nothing on another bus or backpack.
            boolean misfit = isBackpack(next) != isBackpack(saved) || (isBackpack(next) && otherChip) || !pinsFit(next);
            Settings fitted = moved && misfit ? withoutSaved(next, List.of(Setting.PINS)) : next;
            busWiring(fitted);
            return fitted;
        });
        tellDropped(start, settings, "bus");
        return settings;
    }

    private Settings address(Settings settings, Set<I2cTarget> found) throws IOException {
        Wiring wiring = busWiring(settings);
        if (wiring.backpack().isEmpty()) {
            return settings;
        }
        I2cTarget likely = found.stream()
                .filter(target -> wiring.backpack().orElseThrow().addresses().contains(target.address()))
                .findFirst()
                .orElse(new I2cTarget(wiring.i2cBus(), wiring.i2cAddress()));
        return dialog.ask(
                "The I2C bus and address",
                Setting.I2C.text(settings).orElse("%d:0x%02x".formatted(likely.bus(), likely.address())),
                answer -> Setting.I2C.parse(settings, answer));
    }

    private static boolean isBackpack(Settings settings) {
        return Setting.BUS
                .in(settings)
                .map(bus -> bus == BusKind.I2C)
                .orElse(Setting.I2C.isSet(settings) || Setting.BACKPACK.isSet(settings));
    }

    /** Leaves out the backlight's PWM, which may be another module's until it has been asked for. */
    private static Wiring busWiring(Settings settings) {
        return Setting.BACKLIGHT_PWM.unset(settings).wiring();
    }

    private static boolean pinsFit(Settings settings) {
        try {
            busWiring(settings);
            return true;
        } catch (IllegalArgumentException forAnotherBus) {
            return false;
        }
    }

    private boolean hasLeftSaved(Settings settings, Setting<?> key) {
        return key.text(saved).isPresent() && !isAsSaved(settings, key);
    }

    private boolean isAsSaved(Settings settings, Setting<?> key) {
        return key.text(saved).equals(key.text(settings));
    }

    /** Drops these keys where they come from the file, and keeps those that an option has set. */
    private Settings withoutSaved(Settings settings, List<Setting<?>> keys) {
        Settings rest = settings;
        for (Setting<?> key : keys) {
            rest = isAsSaved(settings, key) ? key.unset(rest) : rest;
        }
        return rest;
    }

    private void tellDropped(Settings before, Settings after, String what) {
        List<String> dropped = Setting.all().stream()
                .filter(key -> key.isSet(before) && !key.isSet(after))
                .map(Setting::toString)
                .toList();
        if (!dropped.isEmpty()) {
            dialog.say("Left out, as meant for another " + what + ": " + String.join(", ", dropped) + ".");
        }
    }
}
