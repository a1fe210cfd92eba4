package org.lcm4j.examples.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.contentOf;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.board.Pin;
import org.lcm4j.examples.Script;

class QueueKioskTest {
    private static final int TAKE = 22;
    private static final int NEXT = 23;
    private static final String TEXT = "--module agm2004a-802";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("counter");
    }

    private Script on(String display) throws IOException {
        return new Script(display, "counter", file());
    }

    private static void run(Script script) throws IOException {
        script.run("queue");
    }

    @Test
    void aTicketShowsAndThenGivesWayToTheNumberBeingServed() throws IOException {
        run(on("--module hd44780-8x2")
                .expect("Now 000\n+0")
                .press(TAKE)
                .expect("Your 001\n+0")
                .press(TAKE)
                .expect("Your 002\n+1")
                .pause(6)
                .expect("Now 000\n+2")
                .press(NEXT)
                .expect(">>> 001\n+1")
                .pause(3)
                .expect("Now 001\n+1"));
    }

    @Test
    void nobodyIsCalledFromAnEmptyQueueAndNumbersGoRound() throws IOException {
        Files.writeString(file(), "format = 1\nissued = 999\ncalled = 999\n");
        run(on("--module hd44780-8x2").press(NEXT).expect("Now 999").press(TAKE).expect("Your 001"));
    }

    @Test
    void aFullQueueGivesNoTicket() throws IOException {
        Files.writeString(file(), "format = 1\nissued = 999\ncalled = 1\n");
        run(on(TEXT).press(TAKE).expect("serving", "Queue 998"));
    }

    @Test
    void aBouncingContactIsOnePress() throws IOException {
        Script script = on(TEXT);
        run(script.then(() -> {
                    for (int bounce = 0; bounce < 8; bounce++) {
                        script.sim.press(Pin.of(TAKE));
                        script.sim.advance(Duration.ofMillis(2));
                        script.sim.release(Pin.of(TAKE));
                        script.sim.advance(Duration.ofMillis(1));
                    }
                })
                .press(TAKE)
                .pause(7)
                .expect("Queue 1"));
    }

    @Test
    void aNumberIsOnDiskBeforeItIsOnTheGlassAndIsThereAfterAPowerCut() throws IOException {
        Script script = on(TEXT);
        List<String> onDisk = new ArrayList<>();
        Path survivor = folder.resolve("survivor");
        run(script.then(() -> script.sim.onGlassChange(glass -> onDisk.add(contentOf(file().toFile()))))
                .press(TAKE)
                .then(() -> Files.copy(file(), survivor)));
        assertThat(onDisk).isNotEmpty().allMatch(text -> text.contains("issued = 1"));
        run(new Script(TEXT, "counter", survivor).expect("Queue 1"));
    }

    @Test
    void aDiskThatFailsCostsOneWarningAndTheCountIsSavedOnceItWorks() throws IOException {
        Script script = on(TEXT);
        Path obstacle = folder.resolve("counter.new");
        run(script.then(() -> Files.createDirectory(obstacle))
                .press(TAKE)
                .press(TAKE)
                .expect("1 ahead")
                .then(() -> Files.delete(obstacle))
                .press(TAKE));
        assertThat(script.warnings).singleElement().asString().startsWith("counting on without saving");
        assertThat(file()).content().contains("issued = 3");
    }

    @Test
    void theColourTellsTheLengthOfTheQueue() throws IOException {
        Script script = on("--module 64128k-rgb");
        List<String> lit = new ArrayList<>();
        Script.Step look = () -> lit.add(script.sim.backlightDuties().stream()
                .map(duty -> duty > 0 ? "1" : "0")
                .collect(Collectors.joining()));
        script.then(look).press(TAKE).then(look).pause(7).then(look);
        for (int i = 0; i < 9; i++) {
            script.press(TAKE);
        }
        run(script.pause(7).then(look));
        assertThat(lit).containsExactly("010", "111", "110", "100");
    }

    @Test
    void theLightDimsWhenIdleAndAnyPressRestoresIt() throws IOException {
        Script script = on("--module amg12864r2");
        List<Double> currents = new ArrayList<>();
        Script.Step look = () -> currents.add(script.sim.backlightCurrent().value());
        run(script.pause(29).then(look).pause(5).then(look).press(NEXT).then(look));
        assertThat(currents.get(1)).isPositive().isLessThan(currents.get(0) / 4);
        assertThat(currents.get(2)).isEqualTo(currents.get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "amg12864r2",
                "cgg128064cf02",
                "64128k-rgb",
                "ge-o12864a1",
                "ge-o12864a1 --rotate 90",
                "st7565 --size 128x32 --vop 7"
            })
    void aPhotographOfTheGlassScans(String module) throws IOException {
        Script script = on("--module " + module);
        run(script.then(() -> assertThat(scan(script)).isEqualTo("https://example.org/q/"))
                .press(TAKE)
                .then(() -> assertThat(scan(script)).isEqualTo("https://example.org/q/001")));
    }

    @Test
    void aUrlThatCannotFitIsRefusedBeforeTheCounterIsMade() throws IOException {
        Script script = new Script("--module amg12864r2", "counter", file(), "url", "x".repeat(400));
        assertThatIllegalArgumentException().isThrownBy(() -> run(script)).withMessageContaining("--url is too long");
        assertThat(folder).isEmptyDirectory();
    }

    // At half the size, as in a camera, the gaps between the dots are gone.
    private String scan(Script script) throws IOException, ReaderException {
        Path png = folder.resolve("glass.png");
        script.sim.snapshot(png);
        BufferedImage photograph = ImageIO.read(png.toFile());
        int width = photograph.getWidth() / 2;
        int height = photograph.getHeight() / 2;
        BufferedImage seen = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        seen.createGraphics()
                .drawImage(photograph.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING), 0, 0, null);
        var light = new RGBLuminanceSource(width, height, seen.getRGB(0, 0, width, height, null, 0, width));
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(light)), Map.of(DecodeHintType.TRY_HARDER, true))
                .getText();
    }
}
