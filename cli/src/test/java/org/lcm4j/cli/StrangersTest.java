package org.lcm4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who may use the ports of a server. Only root can run a client as another user. */
@Timeout(120)
class StrangersTest {
    private static final int NOBODY = 65_534;
    private static final String PRESS = "POST /press/enter HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n";

    @TempDir
    Path folder;

    /** Sends a request as a user, and returns the reply's lines up to the end or LCDproc's greeting. */
    private static String askAs(int user, String port, String request) throws IOException {
        Process client = new ProcessBuilder(
                        "setpriv",
                        "--reuid",
                        "" + user,
                        "--regid",
                        "" + user,
                        "--clear-groups",
                        "bash",
                        "-c",
                        "exec 3<>/dev/tcp/127.0.0.1/$0; printf %s \"$1\" >&3; sed /^connect/q <&3",
                        port,
                        request)
                .start();
        return new String(client.getInputStream().readAllBytes(), UTF_8);
    }

    @Test
    void theyServeExactlyTheUsersWhoMayUseTheSocket() throws IOException {
        assumeTrue("root".equals(System.getProperty("user.name")));
        Path socket = folder.resolve("s");
        try (Cli.Running server =
                Cli.with("--sim", "--socket", "" + socket).start("serve", "--http", "0", "--lcdproc", "0")) {
            String lcdproc = server.awaitLine().strip().replaceFirst(".*LCDproc at 127.0.0.1:(\\d+).*", "$1");
            String http = server.awaitLine().strip().replaceFirst(".*:(\\d+)/", "$1");
            assertThat(askAs(0, http, PRESS)).startsWith("HTTP/1.1 200");
            assertThat(askAs(0, lcdproc, "hello\n")).startsWith("connect");

            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
            Files.setAttribute(socket, "unix:gid", 1);
            assertThat(askAs(NOBODY, http, PRESS))
                    .startsWith("HTTP/1.1 403")
                    .contains("join the group", "http-token-file");
            assertThat(askAs(NOBODY, http, PRESS.replace("POST /press/enter", "GET /glass.txt")))
                    .startsWith("HTTP/1.1 403");
            assertThat(askAs(NOBODY, lcdproc, "hello\n"))
                    .startsWith("huh? user 65534")
                    .hasLineCount(1);

            Files.setAttribute(socket, "unix:gid", NOBODY);
            assertThat(askAs(NOBODY, http, PRESS)).startsWith("HTTP/1.1 200");
            assertThat(askAs(NOBODY, lcdproc, "hello\n")).startsWith("connect");

            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            assertThat(askAs(NOBODY, http, PRESS)).startsWith("HTTP/1.1 403");
        }
    }

    @ParameterizedTest
    @CsvSource({"x, rw-------, 16 to", "0123456789abcde, rw-------, 16 to", "0123456789abcdef, rw-r--r--, chmod o="})
    void aTokenThatIsNoSecretIsRefused(String token, String rights, String remedy) throws IOException {
        Path file = Files.writeString(folder.resolve("token"), token);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(rights));

        assertThat(Cli.with("--sim")
                        .run("serve", "--http", "0", "--http-token-file", file)
                        .refused())
                .contains(remedy);
    }
}
