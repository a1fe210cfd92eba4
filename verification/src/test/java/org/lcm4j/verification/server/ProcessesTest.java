package org.lcm4j.verification.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lcm4j.internal.claim.RuntimePaths;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.locate.ServerClaim;
import org.lcm4j.verification.LibraryJars;

/** What only separate processes show: the kernel's locks, SIGKILL, and other users. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessesTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final List<String> SAME_USER = List.of();
    private static final List<String> STRANGER = List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    private static final List<String> CLASS_PATH = new ArrayList<>();

    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path directory;

    // Other users cannot read the jars in this user's Maven repository.
    @BeforeAll
    static void copyLibraries(@TempDir Path shared) throws IOException {
        Files.setAttribute(shared, "unix:mode", 0755);
        for (String entry : System.getProperty("java.class.path").split(":", -1)) {
            Path jar = Path.of(entry);
            CLASS_PATH.add(
                    entry.endsWith(".jar")
                            ? Files.copy(jar, shared.resolve(CLASS_PATH.size() + ".jar"))
                                    .toString()
                            : entry);
        }
    }

    @AfterEach
    void stop() {
        processes.forEach(ProcessesTest::kill);
    }

    @Test
    void aKilledCommandLeavesNothingToCleanUp() throws IOException {
        Process first = start(SAME_USER, "real", "first", "owner after nobody");
        Process second = start(SAME_USER, "real", "second", "waiting");

        kill(first);

        assertThat(second.inputReader().readLine()).isEqualTo("owner after first");
    }

    @Test
    void aServerStartsAgainAfterSigkill() throws IOException {
        Process server = start(SAME_USER, "real", "serve", "Serving");
        start(SAME_USER, "real", "serve", "lcmctl: a server is already running");

        kill(server);

        start(SAME_USER, "real", "serve", "Serving");
        start(SAME_USER, "real", "command", "through the server");
        assertThat(directory.toFile().list()).containsOnly("lcmctl-real-spi0-0.lock", "lcmctl-real-spi0-0.sock");
    }

    @Test
    void anApplicationOnTheModulePathUsesAServer() throws IOException {
        List<String> modules = LibraryJars.with("pi4j-core");
        assumeTrue(modules.stream().anyMatch(jar -> jar.contains("/lcm4j-simulator-")), "it takes the packaged jars");
        start(SAME_USER, "simulated", "serve", "Serving");

        Process client = launch(
                SAME_USER,
                List.of(
                        JAVA,
                        "-p",
                        String.join(":", modules),
                        "--add-modules",
                        "org.lcm4j",
                        "-cp",
                        "target/test-classes",
                        ModularClient.class.getName()));

        assertThat(client.inputReader().readLine()).isEqualTo("[true, 0.25 V, 0.5]");
    }

    @Test
    void rootAndThoseWhoMayDriveExcludeEachOtherAndShareTheState() throws IOException {
        assumeOtherUsers();
        Process first = start(member(), "real", "member", "owner after nobody");
        Process second = start(SAME_USER, "real", "root", "waiting");
        first.getOutputStream().close();

        assertThat(second.inputReader().readLine()).isEqualTo("owner after member");
        kill(second);
        start(member(), "real", "again", "owner after root");
    }

    @Test
    void aStrangerWhoCameFirstNeitherBlocksTheDisplayNorWritesItsState() throws IOException {
        assumeOtherUsers();
        start(STRANGER, "real", "stranger", "owner after nobody");
        Files.setAttribute(directory.resolve("lcmctl-real-spi0-0.lock"), "unix:mode", 0666);

        kill(start(SAME_USER, "real", "root", "owner after nobody"));
        start(member(), "real", "member", "owner after root");
        start(SAME_USER, "real", "root", "waiting");
    }

    @Test
    void aClaimThatGivesUpLeavesTheLockOfAnotherInItsProcess() throws IOException {
        DisplayLocator locator = locator("real");
        try (ServerClaim held = locator.claimToServe()) {
            assertThatThrownBy(locator::claimToServe).hasMessageContaining("already running");

            start(SAME_USER, "real", "serve", "lcmctl: a server is already running");
        }
    }

    @Test
    void aServerLetsInThoseWhoMayDriveAndTellsOthersWhatToDo() throws IOException {
        assumeOtherUsers();
        Process server = start(SAME_USER, "real", "serve", "Serving");

        start(member(), "real", "member", "through the server");
        start(STRANGER, "real", "stranger", "a server owns this display");
        kill(server);
        start(STRANGER, "real", "serve", "Serving");
        start(member(), "real", "member", "owner after member");
    }

    /** Returns a user in the group that root gives a display's lock to: gpio, or else the directory's. */
    private List<String> member() throws IOException {
        RuntimePaths.in(directory).lock("real-spi0-1").close();
        Object group = Files.getAttribute(directory.resolve("lcmctl-real-spi0-1.lock"), "unix:gid");
        return List.of("setpriv", "--reuid=65533", "--regid=65533", "--groups=" + group);
    }

    @Test
    void aStrangersSimulatorIsNeitherTrustedNorInTheWay() throws IOException {
        assumeOtherUsers();
        start(STRANGER, "simulated", "serve", "Serving");

        assertThat(locator("simulated").server()).isEmpty();
        kill(start(SAME_USER, "simulated", "root", "owner after nobody"));
        start(SAME_USER, "simulated", "serve", "Serving");
        start(SAME_USER, "simulated", "root", "through the server");
    }

    private DisplayLocator locator(String kind) {
        return new DisplayLocator(Claimant.settings(kind), RuntimePaths.in(directory), warning -> {});
    }

    private void assumeOtherUsers() throws IOException {
        assumeTrue(
                Files.getAttribute(directory, "unix:uid").equals(0) && Files.isExecutable(Path.of("/usr/bin/setpriv")),
                "it takes root and setpriv to run as another user");
        Files.setAttribute(directory, "unix:mode", 01777);
        Files.setAttribute(directory, "unix:gid", 64_000);
        assumeTrue(
                launch(
                                        STRANGER,
                                        List.of(
                                                "test",
                                                "-r",
                                                Path.of("pom.xml")
                                                        .toAbsolutePath()
                                                        .toString()))
                                .onExit()
                                .join()
                                .exitValue()
                        == 0,
                "other users cannot read this checkout");
    }

    private Process start(List<String> user, String kind, String job, String expected) throws IOException {
        Process process = launch(
                user,
                List.of(
                        JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-cp",
                        String.join(":", CLASS_PATH),
                        Claimant.class.getName(),
                        kind,
                        job));
        assertThat(process.inputReader().readLine()).startsWith(expected);
        return process;
    }

    private Process launch(List<String> user, List<String> program) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(user.stream(), program.stream()).toList());
        builder.environment().remove("SUDO_UID");
        builder.environment().put("LCMCTL_RUNTIME_DIR", directory.toString());
        Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        processes.add(process);
        return process;
    }

    private static void kill(Process process) {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }
}
