package org.lcm4j.internal.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.BoardSource;
import org.lcm4j.linux.LinuxBoard;
import org.lcm4j.pi4j.Pi4jBoard;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.SimulatorBuilder;

/** The settings that choose a board. */
public final class Backends {
    private Backends() {}

    public static BoardSource source(SettingValues values, LcdModule module, Wiring wiring) {
        if (values.isSimulated()) {
            return new Simulated(module, wiring, values);
        }
        values.refuse(Setting.SNAPSHOT, "only the simulator can save its glass; add --sim, or use 'lcmctl screenshot'");
        return real(values);
    }

    /** Returns the real board that the settings choose, whatever is wired to it. */
    public static BoardSource real(SettingValues values) {
        Setting.Backend backend = values.get(Setting.BACKEND).orElse(Setting.Backend.AUTO);
        if (backend == Setting.Backend.PI4J) {
            values.refuse(Setting.GPIO_CHIP, "Pi4J serves only a Raspberry Pi's header; use the linux backend");
            return Pi4jBoard::open;
        }
        Optional<String> chip = values.get(Setting.GPIO_CHIP);
        if (chip.isPresent()) {
            return () -> LinuxBoard.open(chip.get());
        }
        return backend == Setting.Backend.LINUX ? LinuxBoard::open : BoardSource.automatic();
    }

    private static final class Simulated implements BoardSource {
        private final SimulatorBuilder simulator;
        private final Optional<Celsius> ambient;
        private final Optional<Path> snapshot;

        Simulated(LcdModule module, Wiring wiring, SettingValues values) {
            simulator = Simulator.builder(module).wiring(wiring).realTime();
            ambient = values.get(Setting.AMBIENT);
            snapshot = values.map(Setting.SNAPSHOT, SnapshotFile::writable);
        }

        @Override
        public Board acquire() {
            Simulator board = simulator.build();
            ambient.ifPresent(board::ambient);
            return board;
        }

        @Override
        public Board acquireFor(Wiring wiring) {
            simulator.wiring(wiring);
            return acquire();
        }

        @Override
        public void release(Board board) {
            try (board) {
                if (snapshot.isPresent()) {
                    ((Simulator) board).snapshot(snapshot.get());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
    }
}
