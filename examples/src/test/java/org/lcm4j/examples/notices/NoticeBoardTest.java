package org.lcm4j.examples.notices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.examples.Script;

class NoticeBoardTest {
    private static final String TEXT = "--module agm2004a-802";

    @TempDir
    Path folder;

    private Script.Step write(String name, String text) {
        return () -> Files.writeString(folder.resolve(name), text);
    }

    private Script on(String display) throws IOException {
        return new Script(display, "folder", folder);
    }

    private static void run(Script script) throws IOException {
        script.run("notice-board");
    }

    @Test
    void noticesTakeTurnsByName() throws Exception {
        write("b.txt", "Second").run();
        write("a.txt", "First").run();
        run(on(TEXT).expect("First")
                .pause(4.5)
                .expect("First")
                .pause(1)
                .expect("Second")
                .pause(5)
                .expect("First"));
    }

    @Test
    void aNoticeIsAddedChangedAndRemoved() throws IOException {
        run(on(TEXT).expect("No notices")
                .then(write("a.txt", "Open"))
                .pause(2.5)
                .expect("Open")
                .then(write("a.txt", "Closed"))
                .pause(2.5)
                .expect("Closed")
                .then(() -> Files.delete(folder.resolve("a.txt")))
                .pause(1.5)
                .expect("No notices"));
    }

    @Test
    void theOldTextStandsWhileTheNewOneIsBeingWritten() throws Exception {
        write("a.txt", "Open").run();
        Script script = on(TEXT);
        for (int length = 0; length <= 6; length++) {
            script.then(write("a.txt", "Closed".substring(0, length)))
                    .pause(0.8)
                    .expect("Open");
        }
        run(script.pause(2).expect("Closed"));
        assertThat(script.warnings).isEmpty();
    }

    @Test
    void aPictureWhoseCopyStallsIsReportedOnceAndShownWhenWhole() throws IOException {
        byte[] png = NoticeBoard.class.getResourceAsStream("sample/3-lake.png").readAllBytes();
        Script script = on("--module amg12864r2");
        for (int length : new int[] {60, 120, png.length}) {
            script.then(() -> Files.write(folder.resolve("lake.png"), Arrays.copyOf(png, length)))
                    .pause(3);
        }
        run(script);
        assertThat(script.warnings).singleElement().asString().contains("lake.png");
        var original = ImageIO.read(new ByteArrayInputStream(png));
        Framebuffer glass = script.sim.glass();
        assertThat(IntStream.range(0, 128 * 64))
                .allMatch(i -> glass.get(i % 128, i / 128) == (original.getRGB(i % 128, i / 128) != -1));
    }

    @Test
    void eachBadFileCostsOneWarningAndLitterNone() throws Exception {
        for (String name : List.of("broken.png", "menu.pdf", ".hidden.txt", "good.txt~", "new.txt.part", "Thumbs.db")) {
            write(name, "Wrong").run();
        }
        write("binary.txt", "\0\1\2\3\0\0\0\7").run();
        write("empty.txt", " \n").run();
        write("long.txt", "word ".repeat(3000)).run();
        write("good.txt", "Right").run();
        Files.createDirectory(folder.resolve("archive"));
        Script script = on(TEXT);
        run(script.expect("Right").pause(6).expect("Right").pause(30).expect("Right"));
        assertThat(script.warnings)
                .zipSatisfy(
                        List.of("binary.txt", "broken.png", "empty.txt", "long.txt", "menu.pdf"),
                        (warning, name) -> assertThat(warning).contains(name).hasLineCount(1));
    }

    @Test
    void aFolderThatGoesAndComesBackIsWaitedFor() throws Exception {
        Path stick = Files.createDirectory(folder.resolve("stick"));
        write("stick/a.txt", "Open").run();
        Script script = new Script(TEXT, "folder", stick);
        run(script.then(() -> Files.move(stick, folder.resolve("away")))
                .pause(5)
                .expect("No notices")
                .then(() -> Files.move(folder.resolve("away"), stick))
                .pause(3)
                .expect("Open"));
        assertThat(script.warnings).singleElement().asString().contains("stick");
    }

    @ParameterizedTest
    @ValueSource(strings = {TEXT, "--module hd44780-16x2", "--module hd44780-8x2"})
    void everyWordOfALongTextIsShownInOrder(String display) throws Exception {
        List<String> words = IntStream.range(0, 40).mapToObj(i -> "w" + i).toList();
        write("a.txt", "Title\n\n" + String.join(" ", words)).run();
        Script script = new Script(display, "folder", folder, "dwell", 0.5);
        Set<String> seen = new LinkedHashSet<>();
        for (int look = 0; look < 40; look++) {
            script.then(() -> seen.addAll(List.of(script.sim.text().split("\\s+"))))
                    .pause(0.25);
        }
        run(script);
        assertThat(seen).contains("Title").containsSubsequence(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aTextFromWindowsIsTheSame(String encoding) throws IOException {
        Files.writeString(folder.resolve("A.TXT"), "\r\nKüche \r\n\r\nGrüße\r\n", Charset.forName(encoding));
        run(on(TEXT).expect("Küche --------------\nGrüße"));
    }

    @Test
    void lettersThatOnlyTheModulesRomHasAreKept() throws Exception {
        write("a.txt", "ｶﾀｶﾅ").run();
        run(on(TEXT).expect("ｶﾀｶﾅ"));
    }
}
