package org.lcm4j.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lcm4j.cli.serve.Served.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.claim.LockFiles;
import org.lcm4j.internal.claim.RuntimePaths;
import org.lcm4j.internal.claim.UnixSockets;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.locate.ServerClaim;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.sim.Simulator;

@Timeout(120)
class DisplayLocatorTest {
    private static final LcdModule MODULE = Modules.AMG12864R2;
    private static final Wiring SPI = Wiring.of(BusKind.SPI);
    private static final Settings REAL = Served.settings(MODULE, SPI);
    private static final Settings SIMULATED = REAL.with("backend", "sim");

    @TempDir
    Path directory;

    private DisplayLocator locator(Settings settings) {
        return new DisplayLocator(settings, RuntimePaths.in(directory), warning -> {});
    }

    private Lcd open(Settings settings) {
        return SessionLcd.on(locator(settings)
                .open(named -> Lcm.of(named).on(Simulator.of(named.module(), named.wiring()))));
    }

    @Test
    void aDisplayIsKnownByItsConnectionAndNotByIncidentalOptions() {
        assertThat(RuntimePaths.nameOf(
                        SPI.withSpiHertz(1_000_000).withPin(Signal.RESET, 4).withBacklightActiveLow()))
                .isEqualTo(RuntimePaths.nameOf(SPI));
        assertThat(RuntimePaths.nameOf(Wiring.of(BusKind.PARALLEL_6800)))
                .isEqualTo(RuntimePaths.nameOf(Wiring.of(BusKind.PARALLEL_8080)));
        assertThat(RuntimePaths.nameOf(Wiring.of(BusKind.FOUR_BIT)))
                .isEqualTo(RuntimePaths.nameOf(Wiring.of(BusKind.EIGHT_BIT)));
        assertThat(Stream.of(
                                SPI,
                                SPI.withSpiDevice(0, 1),
                                Wiring.of(BusKind.PARALLEL_8080),
                                Wiring.of(BusKind.I2C),
                                Wiring.of(BusKind.I2C).withI2cDevice(1, 0x3F),
                                Wiring.of(BusKind.FOUR_BIT),
                                Wiring.of(BusKind.FOUR_BIT).withPin(Signal.E, 18),
                                Wiring.of(BusKind.FOUR_BIT).withPin(Signal.E, Pin.named("../" + "x".repeat(300))))
                        .map(RuntimePaths::nameOf))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[\\w-]{1,48}"));
    }

    @Test
    void aSecondCommandWaitsForTheFirst() throws Exception {
        CompletableFuture<Volts> second;
        try (GraphicLcd first = (GraphicLcd) open(REAL)) {
            second = waiting(() -> {
                try (Lcd lcd = open(REAL)) {
                    return lcd.status().trim();
                }
            });
            first.setTrim(new Volts(0.25));
        }
        assertThat(second.get()).isEqualTo(new Volts(0.25));
    }

    @Test
    void aWaitingCommandGoesThroughAServerThatStartsMeanwhile() throws Exception {
        CompletableFuture<Served> server;
        CompletableFuture<Lcd> command;
        try (Lcd first = open(REAL)) {
            server = waiting(() -> new Served(directory, Simulator.of(MODULE), REAL));
            command = waiting(() -> open(REAL));
        }
        try (Served served = server.get();
                Lcd lcd = command.get()) {
            lcd.text("through");
            assertThat(served.sim.text()).startsWith("through");
        }
    }

    @Test
    void simulatedAndRealDisplaysNeverMeet() {
        try (Served served = new Served(directory, MODULE)) {
            assertThat(Stream.of(REAL, Settings.defaults(), REAL.with("socket", served.socket.toString())))
                    .allMatch(settings -> locator(settings).server().isEmpty());
        }
    }

    @Test
    void aSecondServerIsRefused() {
        try (Served served = new Served(directory, MODULE)) {
            assertThatExceptionOfType(HardwareException.class)
                    .isThrownBy(() -> locator(SIMULATED).claimToServe())
                    .withMessageContainingAll("already running", "amg12864r2", served.socket.toString());
        }
        try (ServerClaim starting = locator(REAL).claimToServe()) {
            assertThatExceptionOfType(HardwareException.class)
                    .isThrownBy(() -> locator(REAL).claimToServe())
                    .withMessageContaining("already running");
        }
    }

    @Test
    void anotherModuleThanTheServersIsRefused() {
        try (Served served = new Served(directory, Simulator.of(MODULE), REAL)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> open(Served.settings(Modules.GE_O12864A1, SPI)))
                    .withMessageContaining("drives amg12864r2, not " + Modules.GE_O12864A1);
        }
    }

    @Test
    void aCommandThatNamesNoDisplayReachesTheOnlyServer() {
        DisplayLocator any = locator(Settings.defaults().with("backend", "sim"));
        assertThat(any.server()).isEmpty();
        try (Served one = new Served(directory, Modules.AGM2004A_802, Wiring.of(BusKind.I2C));
                Session session = any.server().orElseThrow()) {
            assertThat(session.module().id()).isEqualTo("agm2004a-802");
            try (Served two = new Served(directory, MODULE)) {
                assertThatIllegalArgumentException()
                        .isThrownBy(any::server)
                        .withMessageContainingAll("agm2004a-802 on i2c1-27", "amg12864r2 on spi0-0", "--module");
            }
        }
    }

    @Test
    void aServerOnAnotherSocketIsReachedOnlyByNameAndStillOwnsThePins() {
        Settings named = REAL.with("socket", directory.resolve("mine").toString());
        try (Served served = new Served(directory, Simulator.of(MODULE), named);
                Lcd lcd = open(named)) {
            lcd.text("by name");
            assertThat(served.sim.text()).startsWith("by name");
            assertThatExceptionOfType(HardwareException.class)
                    .isThrownBy(() -> open(REAL))
                    .withMessageContaining("--socket");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> open(named.with("spi", "1.0")))
                    .withMessageContaining("spi0-0, not spi1-0");
        }
    }

    @Test
    void theSocketIsForOwnerAndGroupAndGoesWithTheServer() throws IOException {
        Path socket;
        try (Served served = new Served(directory, MODULE)) {
            socket = served.socket;
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(socket)))
                    .isEqualTo("rw-rw----");
        }
        assertThat(socket).doesNotExist();
    }

    @Test
    void aDeadServersSocketIsIgnoredAndReplaced() throws IOException {
        Path stale = directory.resolve("lcmctl-sim-spi0-0.sock");
        UnixSockets.listen(stale).close();

        assertThat(locator(SIMULATED).server()).isEmpty();
        try (Served served = new Served(directory, MODULE)) {
            assertThat(served.socket).isEqualTo(stale);
        }
    }

    @Test
    void theServicesSocketIsFoundInItsOwnDirectory() throws IOException {
        Path service = Files.createDirectory(directory.resolve("service"));
        RuntimePaths paths = new RuntimePaths(directory, service);
        Path socket = paths.newSocket("real-spi0-0");
        UnixSockets.listen(socket).close();

        assertThat(socket).hasParent(service);
        assertThat(paths.sockets("real-")).containsExactly(socket);
    }

    @Test
    void linksPlantedUnderItsNamesAreNeitherFollowedNorInTheWay() throws IOException {
        Path victim = Files.writeString(directory.resolve("victim"), "precious");
        Files.createSymbolicLink(directory.resolve("lcmctl-sim-spi0-0.lock"), victim);
        Files.createSymbolicLink(directory.resolve("lcmctl-sim-spi0-0.sock"), victim);
        Files.createLink(directory.resolve("lcmctl-real-spi0-0.lock"), victim);

        for (Settings settings : List.of(REAL, SIMULATED)) {
            try (Lcd lcd = open(settings)) {
                lcd.text("stored");
            }
        }
        try (Served served = new Served(directory, MODULE);
                Lcd lcd = served.connect()) {
            assertThat(lcd.text("works")).isTrue();
        }

        assertThat(victim).hasContent("precious");
    }

    @Test
    void aFileWhereTheSocketShouldBeIsKept() throws IOException {
        Path file = Files.writeString(directory.resolve("notes"), "precious");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> {
                    try (ServerClaim claim =
                            locator(REAL.with("socket", file.toString())).claimToServe()) {
                        claim.listen().close();
                    }
                })
                .withMessageContaining("not a socket");
        assertThat(file).hasContent("precious");
    }

    @Test
    void whatIsStoredLastsFromOwnerToOwnerButNotPastDamageOrABoot() throws IOException {
        try (LockFiles lock = RuntimePaths.in(directory).lock(locator(REAL).name())) {
            lock.write("a longer line, which is replaced");
            lock.write("a=½");
        }
        Path file = directory.resolve("lcmctl-real-spi0-0.lock");
        String saved = Files.readString(file);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .endsWith("---");

        for (String text :
                List.of(saved, saved.replace('½', '1'), "another-boot" + saved.substring(saved.indexOf(' ')))) {
            Files.writeString(file, text);
            try (LockFiles lock = RuntimePaths.in(directory).lock(locator(REAL).name())) {
                assertThat(lock.read()).isEqualTo(text.equals(saved) ? "a=½" : "");
            }
        }
    }

    @Test
    void aThreadThatHasTheDisplayIsToldSoAndDoesNotWaitForItself() {
        try (Lcd first = open(REAL);
                Lcd other = open(REAL.with("spi", "0.1"))) {
            assertThatExceptionOfType(HardwareException.class)
                    .isThrownBy(() -> open(REAL))
                    .withMessageContaining("open already");
        }
        open(REAL).close();
    }

    private static <T> CompletableFuture<T> waiting(Supplier<T> claiming) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Thread thread = new Thread(() -> result.completeAsync(claiming, Runnable::run));
        thread.start();
        eventually(() -> thread.getState() == Thread.State.TIMED_WAITING || result.isDone());
        assertThat(result).isNotDone();
        return result;
    }
}
