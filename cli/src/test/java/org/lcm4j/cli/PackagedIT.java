package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the jar and the launchers as processes, in the bare environment of a service. */
@Timeout(300)
class PackagedIT {
    private static final Path JAR = Path.of("target/lcmctl.jar").toAbsolutePath();

    @TempDir
    Path folder;

    private Process start(String script) throws IOException {
        // Through a file, since this JVM's own locale may be unable to pass the script as an argument.
        Path file = Files.writeString(folder.resolve("script"), script);
        ProcessBuilder shell = new ProcessBuilder("sh", "-e", file.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        Map<String, String> environment = shell.environment();
        environment.keySet().removeIf(name -> !name.equals("PATH"));
        environment.put("LC_ALL", "C");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("JAR", JAR.toString());
        environment.put("CHECKOUT", Path.of("..").toRealPath().toString());
        environment.put("LCMCTL_RUNTIME_DIR", folder.toString());
        environment.put(
                "LCMCTL_CONFIG",
                Files.writeString(folder.resolve("lcd.toml"), "backend = 'sim'\nmodule = 'hd44780-8x2'\n")
                        .toString());
        return shell.start();
    }

    private String run(String script) throws IOException, InterruptedException {
        Process process = start(script);
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void theJarTakesUtf8TextAndFileNamesUnderTheCLocale() throws Exception {
        assertThat(run("""
                "$JAVA_HOME/bin/java" -jar "$JAR" text Grüße '21.5 °C' --snapshot größe.txt >/dev/null
                "$JAVA_HOME/bin/java" -jar "$JAR" text --file "$PWD/größe.txt"
                test -f größe.txt
                rm größe.txt
                """)).isEqualTo("""
                ┌────────┐
                │Grüße   │
                │21.5 °C │
                └────────┘
                """);
    }

    @Test
    void theJarReadsWebPAndWritesPngWithNoTemporaryFile() throws Exception {
        Files.write(
                folder.resolve("flag.webp"),
                HexFormat.of()
                        .parseHex(
                                "524946462a000000574542505650384c1e0000002f090001000f30fff33ffff31f782010a008b78db6c08e88fe075e9ae702"));
        run("""
                lcmctl() { "$JAVA_HOME/bin/java" -Djava.io.tmpdir=/nonexistent -jar "$JAR" --module amg12864r2 "$@"; }
                lcmctl image --scale none --snapshot flag.txt flag.webp
                lcmctl image --snapshot glass.png - <flag.webp
                lcmctl image - <glass.png
                """);
        assertThat(folder.resolve("flag.txt")).content().containsSubsequence(".#########.", ".####.", ".##.....#.");
    }

    @Test
    void onlyImageIoPicturesNeedJavaDesktop() throws Exception {
        assertThat(run("""
                lcmctl() {
                    "$JAVA_HOME/bin/java" --limit-modules java.base,java.logging -jar "$JAR" --module amg12864r2 "$@"
                }
                lcmctl text --font large --snapshot text.pbm Hello >/dev/null
                lcmctl qr Hello >/dev/null
                lcmctl image text.pbm >/dev/null
                lcmctl image "$CHECKOUT/docs/images/title.png" || echo "status $?"
                lcmctl text --snapshot text.png Hello >/dev/null || echo "status $?"
                """))
                .containsSubsequence(
                        "is a PNG file, which needs the module java.desktop",
                        "status 2",
                        "a PNG snapshot needs the module java.desktop",
                        "status 2")
                .hasLineCount(4);
    }

    @Test
    void theLauncherWorksFromAnywhereThroughALink() throws Exception {
        assertThat(run("""
                mkdir 'my bin'
                ln -s "$CHECKOUT/lcmctl" 'my bin/lcd'
                echo Grüße | 'my bin/lcd' text
                'my bin/lcd' qr hi 2>/dev/null || echo "status $?"
                """)).contains("│Grüße   │").endsWith("status 2\n");
    }

    @Test
    void theLauncherOutlivesADamagedArchiveAndRemakesAStaleOne() throws Exception {
        assertThat(run("""
                export LCMCTL_JAR="$JAR" LCMCTL_CACHE="$PWD"
                echo damaged > lcmctl.jsa
                echo "$JAR" > lcmctl.jsa.jar-stamp
                touch -r "$JAR" lcmctl.jsa.jar-stamp
                touch -r "$JAVA_HOME/bin/java" lcmctl.jsa.java-stamp
                "$CHECKOUT/cli/src/main/sh/lcmctl" text one
                touch lcmctl.jsa.java-stamp
                LCMCTL_JAVA_OPTIONS=-Xshare:on "$CHECKOUT/cli/src/main/sh/lcmctl" text two
                LCMCTL_CACHE=/nonexistent "$CHECKOUT/cli/src/main/sh/lcmctl" text three
                """)).contains("│one ", "│two ", "│three ").hasLineCount(12);
    }

    @Test
    void theLauncherRemakesTheArchiveOfAJarThatHasMoved() throws Exception {
        assertThat(run("""
                mkdir before
                cp -p "$JAR" "$CHECKOUT"/cli/target/lcmctl.jsa* before
                export LCMCTL_JAR="$PWD/before/lcmctl.jar" LCMCTL_CACHE="$PWD/before"
                LCMCTL_JAVA_OPTIONS=-Xshare:on "$CHECKOUT/cli/src/main/sh/lcmctl" text moved
                """)).contains("│moved ");
    }

    @Test
    void aClosedInputIsEmptyAndALostResultIsAnError() throws Exception {
        assertThat(run("""
                "$CHECKOUT/lcmctl" text <&-
                "$CHECKOUT/lcmctl" text drawn >&- && echo "drawn all the same"
                "$CHECKOUT/lcmctl" status --json >/dev/full || echo "status $?"
                echo ok | "$CHECKOUT/lcmctl" inspect 2>&1 >/dev/full | tail -n 1
                """))
                .containsSubsequence(
                        "│        │",
                        "drawn all the same",
                        "cannot write to standard output",
                        "status 2",
                        "cannot write to standard output");
    }

    @Test
    void sigtermStopsAServerCleanly() throws Exception {
        Process server =
                start("exec \"$JAVA_HOME/bin/java\" -jar \"$JAR\" serve --socket lcd.sock --snapshot last.txt");
        try (BufferedReader output = server.inputReader()) {
            assertThat(output.readLine()).startsWith("Serving a simulated hd44780-8x2");
            run("\"$JAVA_HOME/bin/java\" -jar \"$JAR\" --socket lcd.sock text served");
            server.toHandle().destroy();
            assertThat(server.waitFor()).isZero();
        } finally {
            server.destroyForcibly();
        }
        assertThat(folder.resolve("last.txt")).content().startsWith("served");
        assertThat(folder.resolve("lcd.sock")).doesNotExist();
    }
}
