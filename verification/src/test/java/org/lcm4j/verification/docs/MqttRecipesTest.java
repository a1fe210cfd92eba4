package org.lcm4j.verification.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's MQTT recipes as they stand, but for the broker's address, against a mosquitto of its own. */
@Timeout(60)
class MqttRecipesTest {
    private static final String LCMCTL = "lcmctl() { \"$JAVA\" -XX:TieredStopAtLevel=1 org.lcm4j.cli.Main \"$@\"; }\n";

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();
    private String broker = "";

    @AfterEach
    void stopAll() {
        started.forEach(process -> {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        });
    }

    private Process shell(String script) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", LCMCTL + local(script))
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .putAll(Map.of(
                        "JAVA",
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                        "CLASSPATH", System.getProperty("java.class.path"),
                        "LCMCTL_CONFIG", folder.resolve("config.toml").toString(),
                        "LCMCTL_RUNTIME_DIR", folder.toString()));
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private String local(String text) {
        return text.replace("-h broker.local", broker).replace("/run/lcmctl", folder.toString());
    }

    private static String recipes(String language, String word) throws IOException {
        return Manual.TODAY.blocks(language).stream()
                .map(Manual.Block::text)
                .filter(text -> text.contains(word))
                .collect(Collectors.joining());
    }

    @Test
    void topicsShowOnPagesAKeyIsPublishedAndNoSubscriberOutlivesTheServer() throws Exception {
        assumeTrue(
                Files.isExecutable(Path.of("/usr/sbin/mosquitto")), "needs Debian's mosquitto and mosquitto-clients");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            broker = "-h 127.0.0.1 -p " + free.getLocalPort();
            Files.writeString(
                    folder.resolve("broker.conf"),
                    "listener " + free.getLocalPort() + " 127.0.0.1\nallow_anonymous true\n");
        }
        Files.writeString(
                folder.resolve("config.toml"),
                "backend = 'sim'\nmodule = 'amg12864r2'\nsocket = '" + folder.resolve("s") + "'\n"
                        + local(recipes("toml", "mosquitto_sub")));
        Files.writeString(folder.resolve("black.pbm"), "P1 1 1 1\n");
        shell("/usr/sbin/mosquitto -c broker.conf");
        assertThat(shell("""
                until mosquitto_pub -h broker.local -r -t zigbee2mqtt/greenhouse -m '{"temperature": 21.46}'; do sleep 0.05; done
                mosquitto_pub -h broker.local -r -t shairport/title -m Intro
                mosquitto_pub -h broker.local -r -t shairport/cover -f black.pbm
                """).waitFor()).isZero();
        Process server = shell("exec \"$JAVA\" -XX:TieredStopAtLevel=1 org.lcm4j.cli.Main serve");
        assertThat(server.inputReader().readLine()).startsWith("Serving");
        Process subscriber = shell("mosquitto_sub -h broker.local -C 1 -t home/display/key");
        shell(recipes("sh", "| mosquitto_pub"));

        try (SocketChannel socket = SocketChannel.open(UnixDomainSocketAddress.of(folder.resolve("s")))) {
            BufferedReader replies = new BufferedReader(Channels.newReader(socket, StandardCharsets.UTF_8));
            await(socket, replies, "\\\"warmth\\\": \\\"21.46\\\"", "status", "--json");
            await(socket, replies, "\\\"title\\\": \\\"Intro\\\"", "status", "--json");
            await(socket, replies, "\\n" + "#".repeat(64) + "..", "screenshot", "-");
            while (!subscriber.waitFor(200, TimeUnit.MILLISECONDS)) {
                run(socket, replies, "press", "enter");
            }
        }
        assertThat(subscriber.inputReader().readLine()).isEqualTo("enter");

        List<Path> children = server.descendants()
                .map(child -> Path.of("/proc/" + child.pid() + "/cwd"))
                .toList();
        assertThat(children).hasSizeGreaterThan(3);
        server.destroyForcibly();
        while (children.stream().anyMatch(Files::exists)) {
            Thread.sleep(10);
        }
    }

    private static void await(SocketChannel socket, BufferedReader replies, String wanted, String... question)
            throws Exception {
        do {
            Thread.sleep(50);
            run(socket, replies, "page", "playing");
        } while (!run(socket, replies, question).contains(wanted));
    }

    private static String run(SocketChannel socket, BufferedReader replies, String... words) throws IOException {
        socket.write(StandardCharsets.UTF_8.encode("{\"run\": [\"" + String.join("\", \"", words) + "\"]}\n"));
        return replies.readLine();
    }
}
