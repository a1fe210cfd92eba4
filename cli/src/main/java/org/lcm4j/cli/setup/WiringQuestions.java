package org.lcm4j.cli.setup;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.dialog.Dialog;
import org.lcm4j.cli.io.Table;
import org.lcm4j.internal.settings.Setting;

/** The questions about what is connected, and how. */
final class WiringQuestions {
    private static final List<Setting<?>> OF_ONE_MODULE = List.of(
            Setting.SIZE,
            Setting.GLASS,
            Setting.SUPPLY,
            Setting.VOP,
            Setting.CONTROLLER,
            Setting.BIAS,
            Setting.BOOSTER,
            Setting.DIVIDER,
            Setting.SEGMENTS,
            Setting.COMMONS,
            Setting.COLUMN_OFFSET,
            Setting.START_LINE,
            Setting.ROM,
            Setting.TRIM,
            Setting.ROTATE,
            Setting.MIRROR,
            Setting.INVERSE,
            Setting.SPI_HZ,
            Setting.BACKLIGHT_CURRENT,
            Setting.BACKLIGHT_SLOPE,
            Setting.BACKLIGHT_PEAK,
            Setting.BACKLIGHT_RATED);

    private final Dialog dialog;
    private final Settings saved;

    /** Takes what the file holds, since some of that is right only for the file's own module and bus. */
    WiringQuestions(Dialog dialog, Settings saved) {
        this.dialog = dialog;
        this.saved = saved;
    }

    /** Returns the settings with a module, a bus and a backlight that fit together. */
    Settings choose(Settings start) throws IOException {
        Settings settings = new BacklightQuestions(dialog, saved).ask(bus(module(start)));
        Lcm.of(settings);
        return settings;
    }

    private Settings module(Settings start) throws IOException {
        List<LcdModule> all = Modules.all();
        Table list = new Table();
        for (LcdModule module : all) {
            String part = module.partNumber().equalsIgnoreCase(module.id()) ? "" : module.partNumber();
            list.row("  " + (all.indexOf(module) + 1), module.id(), part);
        }
        dialog.print(list.toString());
        dialog.say("For any other panel, start again with --module st7565 or hd44780 and its --size."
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

    private Settings bus(Settings start) throws IOException {
        List<String> buses =
                start.module().buses().stream().map(BusKind::toString).toList();
        String usual = Setting.BUS.text(start).filter(buses::contains).orElse(buses.get(0));
        Settings settings = dialog.ask("Bus, one of " + String.join(", ", buses), usual, answer -> {
            Settings next = Setting.BUS.parse(start, answer);
            boolean moved = hasLeftSaved(next, Setting.MODULE) || hasLeftSaved(next, Setting.BUS);
            // A backpack's pins are bits of its port, so they mean nothing on another bus.
            boolean misfit = isBackpack(next) != isBackpack(saved) || !pinsFit(next);
            Settings fitted = moved && misfit ? withoutSaved(next, List.of(Setting.PINS)) : next;
            Setting.BACKLIGHT_PWM.unset(fitted).wiring();
            return fitted;
        });
        tellDropped(start, settings, "bus");
        if (!isBackpack(settings)) {
            return settings;
        }
        return dialog.ask(
                "The backpack's address, as 'i2cdetect -y 1' shows it",
                Setting.I2C.text(settings).orElse("1:0x27"),
                answer -> Setting.I2C.parse(settings, answer));
    }

    private static boolean isBackpack(Settings settings) {
        return Setting.BUS.text(settings).equals(Optional.of(BusKind.I2C.toString()));
    }

    private static boolean pinsFit(Settings settings) {
        try {
            Setting.BACKLIGHT_PWM.unset(settings).wiring();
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
                .map(Setting::toString)
                .filter(key -> before.get(key).isPresent() && after.get(key).isEmpty())
                .toList();
        if (!dropped.isEmpty()) {
            dialog.say("Left out, as meant for another " + what + ": " + String.join(", ", dropped) + ".");
        }
    }
}
