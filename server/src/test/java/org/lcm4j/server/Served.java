package org.lcm4j.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.locate.DisplayClaim;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.socket.RemoteLcd;
import org.lcm4j.server.internal.LocalUsers;
import org.lcm4j.server.internal.lcdproc.LcdprocService;
import org.lcm4j.sim.Simulator;

/** A server on a simulator, apart from every other in a directory of its own. */
public final class Served implements AutoCloseable {
    public final Simulator sim;
    public final Lcd lcd;
    public final Server server;
    public final int port;
    public final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Path directory;
    private final DisplayClaim claim;

    public Served(Path directory, LcdModule module) {
        this(directory, module, module.wiring(module.buses().get(0)));
    }

    public Served(Path directory, LcdModule module, Wiring wiring) {
        this.directory = directory;
        sim = Simulator.of(module, wiring);
        claim = locator().claimToServe(wiring);
        server = Server.listen(claim);
        port = Integer.parseInt(server.add(new LcdprocService("0", new LocalUsers(server.socket()), warnings::add))
                .address()
                .substring("127.0.0.1:".length()));
        lcd = Lcm.of(module).on(sim).wiring(wiring).open();
        server.start(lcd);
    }

    public DisplayLocator locator() {
        return DisplayLocator.simulated().directory(directory);
    }

    public RemoteLcd connect() {
        return locator().onlyServer().orElseThrow();
    }

    /** Waits for what another thread or process brings about. The limit only ends a test that has failed. */
    public static void eventually(BooleanSupplier condition) {
        eventually(condition, () -> "time left to wait");
    }

    public static void eventually(BooleanSupplier condition, Supplier<String> onFailure) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime()).as(onFailure).isPositive();
            LockSupport.parkNanos(5_000_000);
        }
    }

    @Override
    public void close() {
        server.close();
        lcd.close();
        claim.close();
    }
}
