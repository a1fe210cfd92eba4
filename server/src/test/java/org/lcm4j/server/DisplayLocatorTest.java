package org.lcm4j.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lcm4j.server.Served.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.claim.RuntimePaths;
import org.lcm4j.internal.claim.UnixSockets;
import org.lcm4j.internal.locate.DisplayClaim;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.socket.RemoteLcd;
import org.lcm4j.sim.Simulator;

@Timeout(120)
class DisplayLocatorTest {
    private static final LcdModule MODULE = Modules.AMG12864R2;
    private static final Wiring SPI = Wiring.of(BusKind.SPI);

    @TempDir
    Path directory;

    private DisplayLocator real() {
        return DisplayLocator.real().directory(directory);
    }

    private DisplayLocator simulated() {
        return DisplayLocator.simulated().directory(directory);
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
        CompletableFuture<Optional<String>> second;
        try (DisplayClaim first = real().claim(MODULE, SPI)) {
            second = waiting(() -> {
                try (DisplayClaim claim = real().claim(MODULE, SPI)) {
                    return claim.recall("first");
                }
            });
            first.remember("first", "finished");
        }

        assertThat(second.get()).contains("finished");
    }

    @Test
    void aWaitingCommandGoesThroughAServerThatStartsMeanwhile() throws Exception {
        try (DisplayClaim owner = real().claimToServe(SPI)) {
            CompletableFuture<DisplayClaim> command = waiting(() -> real().claim(MODULE, SPI));
            Simulator sim = Simulator.of(MODULE);
            try (Lcd lcd = Lcm.of(MODULE).on(sim).open();
                    Server server = Server.listen(owner)) {
                server.start(lcd);
                try (DisplayClaim claim = command.get()) {
                    claim.server().orElseThrow().text("through");
                }
            }
            assertThat(sim.text()).startsWith("through");
        }
    }

    @Test
    void simulatedAndRealDisplaysNeverMeet() {
        try (Served served = new Served(directory, MODULE);
                DisplayClaim claim = real().claim(MODULE, SPI)) {
            assertThat(claim.server()).isEmpty();
            assertThat(real().onlyServer()).isEmpty();
            assertThat(real().socket(served.server.socket()).serverOf(MODULE, SPI))
                    .isEmpty();
        }
    }

    @Test
    void aSecondServerIsRefused() {
        try (Served served = new Served(directory, MODULE)) {
            assertThatExceptionOfType(HardwareException.class)
                    .isThrownBy(() -> simulated().claimToServe(SPI))
                    .withMessageContainingAll(
                            "already running",
                            "amg12864r2",
                            served.server.socket().toString());
        }
        try (DisplayClaim starting = real().claimToServe(SPI)) {
            assertThatExceptionOfType(HardwareException.class)
                    .isThrownBy(() -> real().claimToServe(SPI))
                    .withMessageContaining("already running");
        }
    }

    @Test
    void anotherModuleThanTheServersIsRefused() {
        try (Served served = new Served(directory, MODULE)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> simulated().claim(Modules.GE_O12864A1, SPI))
                    .withMessageContaining("drives amg12864r2, not " + Modules.GE_O12864A1);
        }
    }

    @Test
    void aCommandThatNamesNoDisplayReachesTheOnlyServer() {
        assertThat(simulated().onlyServer()).isEmpty();
        try (Served one = new Served(directory, Modules.AGM2004A_802, Wiring.of(BusKind.I2C));
                RemoteLcd lcd = one.connect()) {
            assertThat(lcd.module()).isSameAs(Modules.AGM2004A_802);
            try (Served two = new Served(directory, MODULE)) {
                assertThatIllegalArgumentException()
                        .isThrownBy(two::connect)
                        .withMessageContainingAll("agm2004a-802 on i2c1-27", "amg12864r2 on spi0-0", "--module");
            }
        }
    }

    @Test
    void aServerOnAnotherSocketIsReachedOnlyByNameAndStillOwnsThePins() {
        Path socket = directory.resolve("mine");
        try (DisplayClaim owner = real().socket(socket).claimToServe(SPI);
                Lcd lcd = Lcm.of(MODULE).on(Simulator.of(MODULE)).open();
                Server server = Server.listen(owner)) {
            server.start(lcd);
            try (DisplayClaim claim = real().socket(socket).claim(MODULE, SPI)) {
                assertThat(claim.server().orElseThrow().socket()).isEqualTo(socket);
            }
            assertThatExceptionOfType(HardwareException.class)
                    .isThrownBy(() -> real().claim(MODULE, SPI))
                    .withMessageContaining("--socket");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> real().socket(socket).claim(MODULE, SPI.withSpiDevice(1, 0)))
                    .withMessageContaining("spi0-0, not spi1-0");
        }
    }

    @Test
    void theSocketIsForOwnerAndGroupAndGoesWithTheServer() throws IOException {
        Path socket;
        try (Served served = new Served(directory, MODULE)) {
            socket = served.server.socket();
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(socket)))
                    .isEqualTo("rw-rw----");
        }
        assertThat(socket).doesNotExist();
    }

    @Test
    void aDeadServersSocketIsIgnoredAndReplaced() throws IOException {
        Path stale = directory.resolve("lcmctl-sim-spi0-0.sock");
        UnixSockets.listen(stale).close();

        try (DisplayClaim claim = simulated().claim(MODULE, SPI)) {
            assertThat(claim.server()).isEmpty();
        }
        try (Served served = new Served(directory, MODULE)) {
            assertThat(served.server.socket()).isEqualTo(stale);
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

        for (DisplayLocator locator : List.of(real(), simulated())) {
            try (DisplayClaim claim = locator.claim(MODULE, SPI)) {
                claim.remember("key", "value");
            }
        }
        try (Served served = new Served(directory, MODULE);
                RemoteLcd lcd = served.connect()) {
            assertThat(lcd.text("works")).isTrue();
        }

        assertThat(victim).hasContent("precious");
    }

    @Test
    void aFileWhereTheSocketShouldBeIsKept() throws IOException {
        Path file = Files.writeString(directory.resolve("notes"), "precious");
        try (DisplayClaim claim = real().socket(file).claimToServe(SPI)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Server.listen(claim))
                    .withMessageContaining("not a socket");
        }
        assertThat(file).hasContent("precious");
    }

    @Test
    void notesLastFromClaimToClaimButNotPastDamageOrABoot() throws IOException {
        try (DisplayClaim claim = real().claim(MODULE, SPI)) {
            claim.remember("level", "a=½");
            claim.remember("gone", "soon");
            claim.forget("gone");
            assertThatIllegalArgumentException().isThrownBy(() -> claim.remember("long", "x".repeat(5000)));
        }
        Path file = directory.resolve("lcmctl-real-spi0-0.lock");
        String saved = Files.readString(file);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .endsWith("---");

        for (String text :
                List.of(saved, saved.replace('½', '1'), "another-boot" + saved.substring(saved.indexOf(' ')))) {
            Files.writeString(file, text);
            try (DisplayClaim claim = real().claim(MODULE, SPI)) {
                assertThat(claim.recall("level")).isEqualTo(text.equals(saved) ? Optional.of("a=½") : Optional.empty());
                assertThat(claim.recall("gone")).isEmpty();
            }
        }
    }

    @Test
    void aThreadThatHasTheDisplayIsToldSoAndDoesNotWaitForItself() {
        try (DisplayClaim first = real().claim(MODULE, SPI);
                DisplayClaim other = real().claim(MODULE, SPI.withSpiDevice(0, 1))) {
            assertThatExceptionOfType(HardwareException.class)
                    .isThrownBy(() -> real().claim(MODULE, SPI))
                    .withMessageContaining("open already");
        }
        real().claim(MODULE, SPI).close();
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
