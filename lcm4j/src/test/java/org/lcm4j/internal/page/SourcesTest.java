package org.lcm4j.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class SourcesTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final List<SourceWatch> watches = new ArrayList<>();

    @AfterEach
    void stop() {
        watches.forEach(SourceWatch::stop);
    }

    private Value follow(Source source, String json, Optional<Duration> expires, Duration patience) {
        Optional<JsonPointer> pointer =
                Optional.of(json).filter(text -> !text.isEmpty()).map(JsonPointer::parse);
        Value value = new Value(
                "v",
                new ValueSpec(Optional.of(source), pointer, Duration.ofMillis(30), expires),
                warnings::add,
                () -> {});
        watches.add(new SourceWatch(value, source, patience));
        return value;
    }

    private Value command(String line, String json) {
        return follow(new CommandSource(line, folder), json, Optional.empty(), SourceWatch.PATIENCE);
    }

    private static void await(Value value, @Nullable String text) throws InterruptedException {
        while (!value.awaitFirst(System.nanoTime())
                || !Objects.equals(value.reading().text(), text)) {
            Thread.sleep(2);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        printf '1\\n2\\n3\\n\\n'; sleep 99           |          | 3
        printf ' 21.5 '                              |          | 21.5
        printf '\\357\\273\\277ok\\r\\n'             |          | ok
        printf '\\033[31mred\\033[0m\\n'             |          | red
        echo '{"a": {"b/c": [7, 8]}}'                | /a/b~1c/1 | 8
        printf '{\\n  "a": 1,\\n'; sleep 0.1; printf '  "b": "x"\\n}\\n'; sleep 99 | /b | x
        """)
    void theNewestLineOfACommandIsItsValue(String line, @Nullable String json, String text)
            throws InterruptedException {
        await(command(line, Objects.toString(json, "")), text);

        assertThat(warnings).isEmpty();
    }

    @Test
    void aFailingCommandHasNoValueIsReportedOnceAndIsTriedAgain() throws Exception {
        Value value = command("echo >>runs; cat reading", "");
        while (!Files.exists(folder.resolve("runs")) || Files.size(folder.resolve("runs")) < 3) {
            Thread.sleep(5);
        }
        assertThat(value.reading().text()).isNull();

        Files.writeString(folder.resolve("reading"), "7");
        await(value, "7");
        Files.delete(folder.resolve("reading"));
        await(value, null);

        assertThat(warnings).singleElement().asString().contains("the value v", "status 1", "reading");
        assertThat(value.reading().history()).startsWith(7.0).containsNull();
    }

    @Test
    void aCommandThatHangsLosesItsOldValueAndIsStartedAgain() throws Exception {
        Value value = follow(
                new CommandSource("[ -e hang ] && rm hang && sleep 99; echo 5", folder),
                "",
                Optional.empty(),
                Duration.ofMillis(700));
        await(value, "5");
        Files.createFile(folder.resolve("hang"));
        while (warnings.isEmpty()) {
            Thread.sleep(5);
        }
        await(value, "5");

        assertThat(value.reading().history()).containsNull();
        assertThat(warnings).singleElement().asString().contains("silent");
    }

    @Test
    void aStreamThatGoesQuietExpiresAndIsStartedAgain() throws Exception {
        Value value = follow(
                new CommandSource("echo x >>runs; wc -l <runs; sleep 99", folder),
                "",
                Optional.of(Duration.ofMillis(200)),
                SourceWatch.PATIENCE);

        await(value, "2");

        assertThat(value.reading().history()).startsWith(1.0, null);
    }

    @Test
    void aFloodIsReportedOnceAndALineWithNoEndIsRefused() throws InterruptedException {
        Value flood = command("yes 42", "");
        await(flood, "42");
        while (warnings.isEmpty()) {
            Thread.sleep(5);
        }
        await(command("tr -c x x </dev/zero", ""), null);

        assertThat(warnings)
                .hasSize(2)
                .anyMatch(line -> line.contains("faster"))
                .anyMatch(line -> line.contains("65536"));
    }

    @Test
    void stoppingEndsTheCommandAndItsChildren() throws Exception {
        Value value = command("trap '' TERM HUP; sleep 99 & echo $!; wait", "");
        value.awaitFirst(System.nanoTime() + SourceWatch.PATIENCE.toNanos());
        Path child = Path.of("/proc", value.reading().text(), "cwd");
        assertThat(child).exists();

        stop();

        while (Files.exists(child)) {
            Thread.sleep(5);
        }
    }

    @Test
    void aFileCountsOnlyWhileItIsThereAndFresh() throws Exception {
        Path file = Files.writeString(
                folder.resolve("reading"), "\ufeff{\r\n\"t\": 1.50\r\n}\r\n", StandardCharsets.UTF_16LE);
        Value value = follow(
                new FileSource(file, Optional.of(Duration.ofHours(1))),
                "/t",
                Optional.of(Duration.ofHours(1)),
                SourceWatch.PATIENCE);
        await(value, "1.50");

        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofHours(2))));
        await(value, null);

        assertThat(warnings).singleElement().asString().contains("expired");
    }

    @Test
    void theHistoryAndTheTextAreBounded() {
        Value value = new Value(
                "v",
                new ValueSpec(Optional.empty(), Optional.empty(), Duration.ZERO, Optional.empty()),
                warnings::add,
                () -> {});
        IntStream.range(0, 500).forEach(number -> value.set("" + number));
        assertThat(value.reading().history()).hasSize(120).endsWith(499.0);

        value.set("x".repeat(1000));
        assertThat(value.reading().text()).isEqualTo("x".repeat(255) + "…");
    }
}
