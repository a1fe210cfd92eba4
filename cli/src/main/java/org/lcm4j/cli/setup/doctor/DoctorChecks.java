package org.lcm4j.cli.setup.doctor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.setup.doctor.BoardChecks.Owner;
import org.lcm4j.internal.page.PageFile;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.linux.internal.GpioChips;
import org.lcm4j.pi4j.Pi4jBoard;

/** One run through every check. Each finding is printed as it is made, and none ends the run. */
final class DoctorChecks {

    private final Invocation call;
    private final HostComputer host = HostComputer.system();
    private final List<Finding> findings = new ArrayList<>();
    private boolean isServed;
    private boolean isAnotherDisplay;

    DoctorChecks(Invocation call) {
        this.call = call;
    }

    void run() throws IOException {
        Settings settings = read();
        call.snapshot(settings);
        Optional<LcdModule> module = hasProblem(Aspect.SETTINGS) ? Optional.empty() : module(settings);
        if (!hasProblem(Aspect.SETTINGS)) {
            add(server(settings));
        }
        if (settings.isSimulated()) {
            add(Aspect.BOARD.note("the simulator, so this computer's devices are not checked", ""));
            module.ifPresent(named -> checkAddress(I2cSearch.simulated(settings.wiring()), settings));
        } else {
            checkComputer(settings, module);
        }
        if (module.isPresent() && (settings.isSimulated() || !host.hasAnotherHeader())) {
            BoardChecks.clashes(settings).forEach(this::add);
        }
        Finding sensor = SensorCheck.of(settings, module, SensorCheck.LONGEST_READING);
        add(sensor);
        if (module.isPresent()) {
            // Opening the display would wait for a silent sensor again.
            checkModule(SensorCheck.isSilence(sensor) ? Setting.SENSOR.unset(settings) : settings);
        }
        conclude();
    }

    private Settings read() {
        try {
            return call.settings();
        } catch (IOException e) {
            add(Aspect.SETTINGS.problem(e));
            return Settings.defaults();
        }
    }

    private Optional<LcdModule> module(Settings settings) {
        if (Setting.MODULE.text(settings).isEmpty() && !settings.isSimulated()) {
            add(Aspect.SETTINGS.note(
                    "no module is set, so none is tested",
                    settings.displays().isEmpty()
                            ? "run 'lcmctl setup', or give --module"
                            : "give --display with one of " + String.join(", ", settings.displays())));
            return Optional.empty();
        }
        try {
            Lcm.of(settings);
        } catch (IllegalArgumentException e) {
            add(Aspect.SETTINGS.problem(e));
            return Optional.empty();
        }
        String file =
                settings.file().map(path -> ", with " + UserFiles.name(path)).orElse("");
        String backpack =
                settings.wiring().backpack().map(id -> " (" + id + ")").orElse("");
        add(Aspect.SETTINGS.ok(settings.module() + " on " + settings.wiring().bus() + backpack + file));
        SettingValues.of(settings).warnings().forEach(warning -> add(Aspect.SETTINGS.warning(warning, "")));
        try {
            PageFile.of(settings);
        } catch (IOException e) {
            add(Aspect.SETTINGS.problem(e));
        }
        return Optional.of(settings.module());
    }

    private Finding server(Settings settings) {
        try (Session server = call.locator(settings).server().orElse(null)) {
            if (server == null) {
                return Aspect.SERVER.ok("none is running");
            }
            long faults = server.ask(Query.REPORT).busFaults();
            isServed = true;
            String running = "one is running for " + server.module();
            String remedy = "'journalctl -u " + DoctorCommand.service(settings)
                    + "' and 'dmesg' may say why; check the wires and the supply";
            return faults == 0
                    ? Aspect.SERVER.ok(running)
                    : Aspect.SERVER.problem(running + ", and " + faults + " of its transfers have failed", remedy);
        } catch (HardwareException | IllegalArgumentException e) {
            return Aspect.SERVER.problem(e);
        }
    }

    private void checkComputer(Settings settings, Optional<LcdModule> module) {
        Optional<String> chip = Setting.GPIO_CHIP.text(settings);
        try (GpioChips chips = GpioChips.system(chip.orElse(null))) {
            BoardChecks board = new BoardChecks(host, chips::line, isServed ? Owner.SERVER : Owner.NOBODY);
            BacklightChecks backlight = new BacklightChecks(host);
            String backend =
                    chip.isPresent() ? "linux" : Setting.BACKEND.text(settings).orElse("auto");
            add(board.board(backend, Pi4jBoard::isSupported));
            if (module.isPresent()) {
                board.of(settings.wiring()).forEach(this::add);
                checkAddress(I2cSearch.of(host, settings), settings);
                backlight.of(module.get(), settings.wiring()).forEach(this::add);
                board.of(SettingValues.of(settings).keys()).forEach(this::add);
            } else {
                board.survey().forEach(this::add);
                I2cSearch.of(host, settings).survey().forEach(this::add);
                add(backlight.survey());
            }
        }
    }

    private void checkAddress(I2cSearch search, Settings settings) {
        for (Finding finding : search.of(settings)) {
            add(finding);
            isAnotherDisplay |= finding.isProblem();
        }
    }

    private void checkModule(Settings settings) throws IOException {
        if (isServed) {
            String stop = "'sudo systemctl stop " + DoctorCommand.service(settings) + "'";
            add(untested("the server has it", "to test it, stop the server (" + stop + ")"));
        } else if (hasProblem(Aspect.LINES) || hasProblem(Aspect.SERVER)) {
            add(untested("it is not free", "put right what is above"));
        } else if (hasProblem(Aspect.PINS)) {
            add(untested("that would take a pin from its other use", "put right what is above"));
        } else if (isAnotherDisplay) {
            add(untested("it is not the one that the settings name", "put right what is above"));
        } else {
            boolean alreadyExplained =
                    Stream.of(Aspect.BOARD, Aspect.GPIO, Aspect.SPI, Aspect.I2C).anyMatch(this::hasProblem);
            // The bus can be tested without its backlight.
            Settings usable = hasProblem(Aspect.PWM) ? Setting.BACKLIGHT_PWM.unset(settings) : settings;
            try {
                new ModuleChecks(call, this::add).run(usable);
            } catch (HardwareException e) {
                Finding failure = Aspect.MODULE.problem(e);
                add(alreadyExplained ? untested(failure.text(), "") : failure);
            }
        }
    }

    private static Finding untested(String why, String remedy) {
        return Aspect.MODULE.note("not tested, since " + why, remedy);
    }

    private void add(Finding finding) {
        findings.add(finding);
        call.terminal().out().print(finding);
    }

    private boolean hasProblem(Aspect aspect) {
        return findings.stream().anyMatch(finding -> finding.isProblem() && finding.aspect() == aspect);
    }

    private void conclude() throws IOException {
        long problems = findings.stream().filter(Finding::isProblem).count();
        String summary =
                "found " + problems + (problems == 1 ? " problem" : " problems") + "; a remedy stands below each";
        if (hasProblem(Aspect.SETTINGS)) {
            throw new IllegalArgumentException(summary);
        }
        if (problems > 0) {
            throw new HardwareException(summary);
        }
        boolean warned = findings.stream().anyMatch(finding -> finding.level() == Finding.Level.WARNING);
        call.print(warned ? "No certain problem found, but read the warnings.\n" : "No problem found.\n");
    }
}
