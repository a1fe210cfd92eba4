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
import org.lcm4j.cli.setup.wiring.WiringGuide;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.internal.settings.SettingWarnings;
import org.lcm4j.internal.socket.SocketSession;
import org.lcm4j.linux.internal.GpioChips;
import org.lcm4j.linux.internal.Kernel;
import org.lcm4j.linux.internal.common.PwmChips;
import org.lcm4j.pi4j.Pi4jBoard;

/** One run through every check. Each finding is printed as it is made, and none ends the run. */
final class DoctorChecks {
    private static final String SETTINGS = "Settings";
    private static final String SERVER = "Server";

    private final Invocation call;
    private final HostComputer host = HostComputer.system();
    private final List<Finding> findings = new ArrayList<>();

    DoctorChecks(Invocation call) {
        this.call = call;
    }

    void run() throws IOException {
        Settings settings = read();
        call.snapshot(settings);
        Optional<LcdModule> module = hasProblem(SETTINGS) ? Optional.empty() : module(settings);
        Optional<SocketSession> server = hasProblem(SETTINGS) ? Optional.empty() : server(settings);
        if (settings.isSimulated()) {
            add(Finding.note("Board", "the simulator, so this computer's devices are not checked", ""));
            if (module.isPresent()) {
                I2cSearch.simulated(settings.wiring()).of(settings).forEach(this::add);
            }
        } else {
            checkComputer(settings, module, server);
        }
        if (module.isPresent() && (settings.isSimulated() || !host.hasAnotherHeader())) {
            BoardChecks.clashes(settings).forEach(this::add);
        }
        Finding sensor = SensorCheck.of(settings, module, SensorCheck.LONGEST_READING);
        add(sensor);
        if (module.isPresent()) {
            // Opening the display would wait for a silent sensor again.
            checkModule(sensor.text().contains(SensorCheck.SILENT) ? Setting.SENSOR.unset(settings) : settings, server);
        }
        conclude();
    }

    private Settings read() {
        try {
            return call.settings();
        } catch (IOException e) {
            add(Finding.problem(SETTINGS, e));
            return Settings.defaults();
        }
    }

    private Optional<LcdModule> module(Settings settings) {
        if (Setting.MODULE.text(settings).isEmpty() && !settings.isSimulated()) {
            add(Finding.note(
                    SETTINGS,
                    "no module is set, so none is tested",
                    settings.displays().isEmpty()
                            ? "run 'lcmctl setup', or give --module"
                            : "give --display with one of " + String.join(", ", settings.displays())));
            return Optional.empty();
        }
        try {
            Lcm.of(settings);
        } catch (IllegalArgumentException e) {
            add(Finding.problem(SETTINGS, e));
            return Optional.empty();
        }
        String file =
                settings.file().map(path -> ", with " + UserFiles.name(path)).orElse("");
        String backpack =
                settings.wiring().backpack().map(id -> " (" + id + ")").orElse("");
        add(Finding.ok(SETTINGS, settings.module() + " on " + settings.wiring().bus() + backpack + file));
        SettingWarnings.of(SettingValues.of(settings), settings.wiring())
                .forEach(warning -> add(Finding.warning(SETTINGS, warning, "")));
        return Optional.of(settings.module());
    }

    private Optional<SocketSession> server(Settings settings) throws IOException {
        try {
            Optional<SocketSession> server = call.locator(settings).server();
            if (server.isEmpty()) {
                add(Finding.ok(SERVER, "none is running"));
                return server;
            }
            call.closeAtEnd(server.get()::close);
            long faults = server.get().ask(Query.REPORT).busFaults();
            String running = "one is running for " + server.get().module();
            add(
                    faults == 0
                            ? Finding.ok(SERVER, running)
                            : Finding.problem(
                                    SERVER,
                                    running + ", and " + faults + " of its transfers have failed",
                                    "'journalctl -u " + DoctorCommand.service(settings)
                                            + "' and 'dmesg' may say why; check the wires and the supply"));
            return server;
        } catch (HardwareException | IllegalArgumentException e) {
            add(Finding.problem(SERVER, e));
            return Optional.empty();
        }
    }

    private void checkComputer(Settings settings, Optional<LcdModule> module, Optional<SocketSession> server) {
        Optional<String> chip = Setting.GPIO_CHIP.text(settings);
        try (GpioChips chips = new GpioChips(Kernel.system(), chip.orElse(null))) {
            BoardChecks board = new BoardChecks(host, chips::line);
            BacklightChecks backlight = new BacklightChecks(host, PwmChips.system()::find);
            String backend =
                    chip.isPresent() ? "linux" : Setting.BACKEND.text(settings).orElse("auto");
            add(board.board(backend, Pi4jBoard::isSupported));
            if (module.isPresent()) {
                board.of(settings.wiring(), server).forEach(this::add);
                I2cSearch.of(host, settings).of(settings).forEach(this::add);
                backlight.of(module.get(), settings.wiring()).forEach(this::add);
                board.of(WiringGuide.keys(settings), server).forEach(this::add);
            } else {
                board.survey().forEach(this::add);
                I2cSearch.of(host, settings).survey().forEach(this::add);
                add(backlight.survey());
            }
        }
    }

    private void checkModule(Settings settings, Optional<SocketSession> server) throws IOException {
        if (server.isPresent()) {
            add(untested(
                    "the server has it",
                    "to test it, stop the server ('sudo systemctl stop " + DoctorCommand.service(settings) + "')"));
        } else if (hasProblem(BoardChecks.LINES) || hasProblem(SERVER)) {
            add(untested("it is not free", "put right what is above"));
        } else if (hasProblem(BoardChecks.PINS)) {
            add(untested("that would take a pin from its other use", "put right what is above"));
        } else if (findings.stream().anyMatch(I2cSearch::isAnotherDisplay)) {
            add(untested("it is not the one that the settings name", "put right what is above"));
        } else {
            boolean alreadyExplained = Stream.of("Board", "GPIO", "SPI", "I2C").anyMatch(this::hasProblem);
            // The bus can be tested without its backlight.
            Settings usable = hasProblem(BacklightChecks.PWM) ? Setting.BACKLIGHT_PWM.unset(settings) : settings;
            try {
                new ModuleChecks(call, this::add).run(usable);
            } catch (HardwareException e) {
                add(
                        alreadyExplained
                                ? untested(String.valueOf(e.getMessage()).split("; ", 2)[0], "")
                                : Finding.problem("Module", e));
            }
        }
    }

    private static Finding untested(String why, String remedy) {
        return Finding.note("Module", "not tested, since " + why, remedy);
    }

    private void add(Finding finding) {
        findings.add(finding);
        call.terminal().out().print(finding);
    }

    private boolean hasProblem(String topic) {
        return findings.stream()
                .anyMatch(finding -> finding.isProblem() && finding.topic().equals(topic));
    }

    private void conclude() throws IOException {
        long problems = findings.stream().filter(Finding::isProblem).count();
        String summary =
                "found " + problems + (problems == 1 ? " problem" : " problems") + "; a remedy stands below each";
        if (hasProblem(SETTINGS)) {
            throw new IllegalArgumentException(summary);
        }
        if (problems > 0) {
            throw new HardwareException(summary);
        }
        boolean warned = findings.stream().anyMatch(finding -> finding.level() == Finding.Level.WARNING);
        call.print(warned ? "No certain problem found, but read the warnings.\n" : "No problem found.\n");
    }
}
