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
import org.lcm4j.internal.OutputFiles;
import org.lcm4j.linux.LinuxBoard;
import org.lcm4j.pi4j.Pi4jBoard;
import org.lcm4j.sim.Simulator;

/** The settings that choose a board. */
public final class Backends {
    private Backends() {}

    public static BoardSource source(SettingValues values, LcdModule module) {
        if (values.isSimulated()) {
            return new Simulated(
                    module, values.get(Setting.AMBIENT), values.map(Setting.SNAPSHOT, OutputFiles::checkSnapshot));
        }
        values.refuse(Setting.SNAPSHOT, "only the simulator can save its glass; add --sim, or use 'lcmctl screenshot'");
        Setting.Backend backend = values.get(Setting.BACKEND).orElse(Setting.Backend.AUTO);
        if (backend == Setting.Backend.PI4J) {
            values.refuse(Setting.GPIO_CHIP, "Pi4J serves only a Raspberry Pi's header; use the linux backend");
            return wired -> Pi4jBoard.open();
        }
        Optional<String> chip = values.get(Setting.GPIO_CHIP);
        if (chip.isPresent()) {
            return wired -> LinuxBoard.open(chip.get());
        }
        return backend == Setting.Backend.LINUX ? wired -> LinuxBoard.open() : BoardSource.automatic();
    }

    private record Simulated(LcdModule module, Optional<Celsius> ambient, Optional<Path> snapshot)
            implements BoardSource {
        @Override
        public Board acquireFor(Wiring wiring) {
            Simulator board =
                    Simulator.builder(module).wiring(wiring).realTime().build();
            ambient.ifPresent(board::ambient);
            return board;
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
