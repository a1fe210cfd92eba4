package org.lcm4j.verification.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.verification.LibraryJars;

/** The packaged library in {@code pi4j-application}, which has its own version of Pi4J and its own plugins. */
class Pi4jApplicationIT {
    private static final String SOURCES = "pi4j-application/";

    @TempDir
    Path classes;

    @BeforeAll
    static void requireJava() {
        assertThat(Runtime.version().feature())
                .as("Pi4J 4 needs JDK 25; set JAVA_HOME to one")
                .isGreaterThanOrEqualTo(25);
    }

    @ParameterizedTest(name = "Pi4J {0} with [{1}]")
    @CsvSource(textBlock = """
            2, '',            none,        needs com.pi4j:pi4j-plugin-gpiod and com.pi4j:pi4j-plugin-linuxfs;
            2, pigpio,        pigpio-i2c,  needs com.pi4j:pi4j-plugin-gpiod and com.pi4j:pi4j-plugin-linuxfs;
            2, linuxfs,       linuxfs-i2c, needs com.pi4j:pi4j-plugin-gpiod;
            2, gpiod linuxfs, linuxfs-i2c, opened
            3, pigpio,        pigpio-i2c,  needs com.pi4j:pi4j-plugin-gpiod and com.pi4j:pi4j-plugin-linuxfs;
            3, gpiod linuxfs, linuxfs-i2c, opened
            4, '',            none,        needs com.pi4j:pi4j-plugin-gpiod and com.pi4j:pi4j-plugin-linuxfs;
            """)
    void theApplicationKeepsItsOwnAndTheDisplayIsOnCe1(int version, String plugins, String provider, String ownBoard)
            throws IOException, InterruptedException {
        String jars = String.join(File.pathSeparator, jars(version, plugins));
        String path = jars + File.pathSeparator + classes;
        run(
                "javac",
                "-p",
                jars,
                "-d",
                classes.toString(),
                SOURCES + "module-info.java",
                SOURCES + "application/Main.java",
                SOURCES + "application/Providers.java");

        String onClassPath = run("java", "-cp", path, "application.Main");
        String onModulePath = run("java", "-p", path, "-m", "application/application.Main");

        for (String output : List.of(onClassPath, onModulePath)) {
            assertThat(output).contains(ownBoard);
            assertThat(output.lines())
                    .containsSubsequence(
                            "provider: " + provider,
                            "output: 5 HIGH",
                            "spi: BUS_0 1 MODE_0",
                            "left: [relay]",
                            "relay: HIGH",
                            "shut down: true");
        }
    }

    private static List<String> jars(int version, String plugins) {
        List<String> jars = new ArrayList<>(LibraryJars.with("jsch-"));
        jars.removeIf(jar -> jar.contains("/jsch-") && !plugins.contains("linuxfs"));
        String prefix = "target/pi4j/" + version + "/pi4j-";
        jars.add(prefix + "core.jar");
        for (String plugin : plugins.isEmpty() ? new String[0] : plugins.split(" ")) {
            jars.add(prefix + "plugin-" + plugin + ".jar");
            jars.add(prefix + "library-" + plugin + ".jar");
        }
        return jars;
    }

    private static String run(String tool, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, System.getProperty("java.home") + "/bin/" + tool);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor())
                .as("%s, which printed:%n%s", command, output)
                .isZero();
        return output;
    }
}
