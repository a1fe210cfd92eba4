package org.lcm4j.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.CharacterRom;
import org.lcm4j.api.module.Direction;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.VopCurve;
import org.lcm4j.cli.Cli;
import org.lcm4j.cli.command.picture.TestPattern;
import org.lcm4j.cli.setup.dialog.Operator;
import org.lcm4j.sim.Simulator;

class SetupTest {
    private static final GraphicModule AMG = Modules.AMG12864R2;

    private Path file;

    @BeforeEach
    void boot(@TempDir Path folder) {
        Cli.reboot();
        file = folder.resolve("new/config.toml");
    }

    @ParameterizedTest
    @CsvSource({"REVERSE,NORMAL,4,0,9.5", "NORMAL,REVERSE,1,32,8.5", "REVERSE,REVERSE,0,61,9.0", "NORMAL,NORMAL,3,2,9.0"
    })
    void aPanelThatIsBondedOtherwiseIsPutRightByEye(
            Direction segments, Direction commons, int offset, int line, double vop) throws IOException {
        Simulator panel = Simulator.of(AMG.toBuilder()
                .segments(segments)
                .commons(commons)
                .columnOffset(offset)
                .startLine(line)
                .vop(VopCurve.of(new VopCurve.Point(25, vop - 0.3, vop, vop + 0.3)))
                .build());
        Fitter fitter = new Fitter(panel, border("0"));
        Iterator<String> first = List.of("1", "spi", "none", "yes").iterator();

        new Operator(panel, asked -> first.hasNext() ? first.next() : asked.contains("Save these") ? "y" : fitter.key())
                .run("setup", "--config", file)
                .succeeded();

        GraphicModule saved = (GraphicModule) Settings.read(file).module();
        assertThat(List.of(saved.segments(), saved.commons(), saved.columnOffset(), saved.startLine()))
                .isEqualTo(List.of(segments, commons, offset, line));
        Cli.reboot();
        Operator.saying(panel).run("pattern", "border", "--config", file).succeeded();
        assertThat(panel.glass()).isEqualTo(border("0"));
        assertThat(panel.v0().value()).isCloseTo(vop, within(0.15));
        assertThat(panel.violations()).isEmpty();
        assertThat(panel.openHandles()).isZero();
    }

    // The glass is 2 dots right of the picture and 1 line below; seen from each side, that takes other keys.
    @ParameterizedTest
    @CsvSource({"0,right right down", "90,r up up right", "180,r r left left up", "270,r r r down down left"})
    void arrowsMoveThePictureAsItIsSeen(String degrees, String keys) {
        Simulator panel =
                Simulator.of(AMG.toBuilder().columnOffset(2).startLine(63).build());

        setUp(panel, "1 spi none y " + keys + " y y").succeeded();

        assertThat(panel.glass()).isEqualTo(border(degrees));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ST7032_0D")
    void theRomIsFoundByComparingTheHalvesOfARow(CharacterRom rom) throws IOException {
        Simulator panel = Simulator.of(Modules.AGM2004A_802.toBuilder().rom(rom).build());
        Iterator<String> first = List.of("AGM 2004A-802", "", "none", "y").iterator();

        new Operator(
                        panel,
                        asked -> first.hasNext()
                                ? first.next()
                                : IntStream.range(0, 3)
                                                .allMatch(i -> panel.glyph(i, 0).equals(panel.glyph(4 + i, 0)))
                                        ? "y"
                                        : "r")
                .run("setup", "--config", file)
                .succeeded();

        assertThat(((CharacterModule) Settings.read(file).module()).rom()).isEqualTo(rom);
    }

    @Test
    void theWiringIsPrintedAndTheBacklightAndPinsAreSaved() throws IOException {
        String out = setUp(Simulator.of(AMG), "ge-o12864a1 8080 pwm 0:1 30 pins a0=4 save yes")
                .succeeded();

        assertThat(out).contains("Header pin", "dtoverlay=pwm,pin=13");
        assertThat(Settings.read(file).toString())
                .contains(
                        "--module=ge-o12864a1", "--bus=8080", "a0=4", "--backlight-pwm=0:1", "--backlight-current=30");
    }

    @Test
    void endlessBlankAnswersEndAtTheFirstQuestionWithNoDefault() {
        Cli.Result result = Cli.with("--sim", "--config", file.toString())
                .reading("\n".repeat(10_000))
                .run("setup");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("no default; answer yes, pins, save");
        assertThat(file).doesNotExist();
    }

    @Test
    void enterKeepsAnExistingFileAsItIs() throws IOException {
        String before = """
                # The shed's display
                version = 1
                module = "amg12864r2" # from the first delivery
                bus = "spi"
                rotate = 180
                trim = 0.1
                sensor = "ds18b20"
                """;
        write(before);

        Cli.with("--config", file.toString())
                .reading("\n\n\nsave\nyes\n")
                .run("setup")
                .succeeded();

        assertThat(file).hasContent(before);
    }

    @ParameterizedTest
    @CsvSource({"45, ambient = 45", "ds18b20, sensor = \"ds18b20\"", "none, backlight-pwm = \"auto:0\""})
    void aDeratedBacklightGetsASensorOrTheWarmestAmbient(String answer, String saved) {
        setUp(Simulator.of(AMG), "amg12864r2 spi pwm auto:0 60 " + answer + " save y")
                .succeeded();

        assertThat(file).content().contains(saved).doesNotContain("none");
    }

    @Test
    void anotherModuleLosesWhatWasFoundForTheOldOne() throws IOException {
        write("# mine\nmodule = 'amg12864r2'\nbus = 'spi'\ntrim = 0.3\nrotate = 180\nambient = 5\npins = 'reset=4'\n");

        String out =
                setUp(Simulator.of(AMG), "agm2004a-802 i2c 3f switch 5 save y").succeeded();

        assertThat(Operator.onOneLine(out)).contains("another module: rotate, trim", "another bus: pins");
        assertThat(Settings.read(file).wiring().i2cAddress()).isEqualTo(0x3F);
        assertThat(file).content().contains("# mine", "ambient").doesNotContain("trim", "rotate", "reset");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "backend = \"linux\"\n"})
    void aTrialOnTheSimulatorShowsItsGlassAndIsNotSavedAsOne(String before) throws IOException {
        write(before);
        Path picture = file.resolveSibling("glass.pbm");

        String out = Cli.with("--sim", "--config", file.toString(), "--snapshot", picture.toString())
                .reading("\n\n\n\n\n\ny\nm\n+\ny\ny\n")
                .run("setup")
                .succeeded();

        assertThat(out.split("┌", -1)).hasSize(4);
        assertThat(picture).exists();
        assertThat(file).content().contains(before, "segments", "trim = 0.1").doesNotContain("sim", "snapshot");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1", "1 spi none y m", "1 spi none y + q", "1 spi none y y no", "quit", "1 i2c", "1 spi none y z"
            })
    void leavingOrAWrongAnswerSavesNothing(String answers) {
        Cli.Result result = setUp(Simulator.of(AMG), answers);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).containsAnyOf("nothing was saved", "of the answers");
        assertThat(file).doesNotExist();
    }

    @Test
    void atAKeyboardAWrongAnswerAndAFailedTestMayBeTriedAgain() {
        Simulator panel = Simulator.of(AMG);
        panel.faults().failOpenAfter(0);

        String out = Operator.saying(panel, "amg1286", "1", "i2c", "spi", "none", "z", "y", "y", "y", "y")
                .typing()
                .run("setup", "--config", file)
                .succeeded();

        assertThat(out)
                .contains("there is no module", "has no i2c bus", "'z' is not one of", "The test failed", "Saved");
        assertThat(panel.glass()).isEqualTo(border("0"));
    }

    @Test
    void aModuleGivenAsAnOptionKeepsItsOptionsAndNotTheOldOnesTrim() throws IOException {
        write("module = 'amg12864r2'\ntrim = 0.3\n");

        Cli.with("--config", file.toString(), "--module", "ge-o12864a1", "--rotate", "90")
                .reading("\n\nnone\ns\ny\n")
                .run("setup")
                .succeeded();

        assertThat(file).content().contains("ge-o12864a1", "rotate = 90").doesNotContain("trim");
    }

    @Test
    void aKeyStopsAtItsLimit() throws IOException {
        Simulator panel = Simulator.of(AMG);

        String out =
                setUp(panel, "1 spi none y left " + "+ ".repeat(40) + "y y").succeeded();

        assertThat(out).contains("as far as it goes");
        assertThat(Settings.read(file).get("column-offset")).isEmpty();
        assertThat(panel.violations()).isEmpty();
    }

    @Test
    void aFileThatCannotBeMadeIsRefusedBeforeAnyQuestion() throws IOException {
        write("");

        assertThat(Cli.with()
                        .run("setup", "--config", file.resolve("below.toml"))
                        .refused())
                .contains("cannot write");
    }

    private Cli.Result setUp(Simulator panel, String answers) {
        return Operator.saying(panel, answers.split(" ", -1)).run("setup", "--config", file);
    }

    private void write(String content) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, content);
    }

    private static Framebuffer border(String degrees) {
        Simulator sound = Simulator.of(AMG);
        try (Lcd lcd = Lcm.of(Settings.defaults().with("module", AMG.id()).with("rotate", degrees))
                .on(sound)
                .open()) {
            TestPattern.BORDER.showOn(lcd);
        }
        return sound.glass();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        hd44780-16x2 | mjkdz,,switch
        hd44780-16x2 | MCP23008,,
        hd44780-16x2 | mcp23017,
        hd44780-40x4 | ,none
        hd44780-40x4 | i2c,,
        grove-16x2   | ,
        ws0010-20x4  | 4bit
        gfx-hat      | spi
        jlx12864     | ,none
        mini12864    | ,none
        """)
    void everyRelativeAndBackpackIsSetUpAndThenShowsText(String module, String answers) {
        String typed = module + "," + answers + ",yes,yes,yes";
        Cli.with("--sim", "--config", file.toString())
                .reading(typed.replace(',', '\n'))
                .run("setup")
                .succeeded();

        assertThat(file)
                .content()
                .contains(
                        module, answers.matches("[mM].*") ? answers.split(",", -1)[0].toLowerCase(Locale.ROOT) : "bus");
        assertThat(Cli.with("--sim", "--config", file.toString())
                        .run("text", "Hello")
                        .succeeded())
                .contains("┌");
    }

    @ParameterizedTest
    @CsvSource({"'', 20", "module = \"64128k-rgb\", 60"})
    void theCurrentOfTheListedPartsIsSavedUnlessTheCircuitMayBeOlder(String before, double current) throws IOException {
        write(before);
        setUp(Simulator.of(AMG), "64128k-rgb spi pwm   save yes").succeeded();

        assertThat(Settings.read(file).wiring().backlightCurrent()).contains(new Milliamps(current));
    }

    @Test
    void aSecondDisplayGetsItsOwnTableAndLeavesTheFirst() throws IOException {
        write("[display.left]\nmodule = 'amg12864r2'\ntrim = 0.3\n");

        String out = Cli.with("--config", file.toString(), "--display", "door")
                .reading("hd44780-16x2\nmcp23008\n\n\nsave\nyes\n")
                .run("setup")
                .succeeded();

        assertThat(out).contains("--display door text");
        assertThat(Settings.read(file).display("door").wiring().i2cAddress()).isEqualTo(0x20);
        assertThat(Settings.read(file).display("left").get("trim")).contains("0.3");
    }

    @Test
    void aPinThatSpiNeedsIsRefusedAsAnAnswer() {
        assertThat(setUp(Simulator.of(AMG), "1 spi none pins a0=10 save yes").err())
                .contains("both need BCM 10");
        assertThat(file).doesNotExist();
    }

    @Test
    void aSecondDisplayDoesNotInheritTheFirstOnesKeysAndPorts() throws IOException {
        write("module = 'amg12864r2'\nbuttons = 'up=20'\nlcdproc = 13666\nbacklight-pwm = 'auto:0'\nambient = 5\n");

        Cli.with("--config", file.toString(), "--display", "door")
                .reading("hd44780-16x2\npcf8574\n\n\nsave\nyes\n")
                .run("setup")
                .succeeded();

        assertThat(Settings.read(file).display("door").toString())
                .contains("ambient")
                .doesNotContain("up=20", "13666", "auto:0");
        assertThat(Settings.read(file).toString()).contains("up=20", "13666", "auto:0");
    }

    @Test
    void aSecondDisplayOnTheFirstOnesConnectionIsWarnedOf() throws IOException {
        write("module = 'amg12864r2'\n");
        for (String device : new String[] {"0.0", "0.1"}) {
            String out = Cli.with("--config", file.toString(), "--display", "two", "--spi", device)
                    .reading("amg12864r2\nspi\nnone\nquit\n")
                    .run("setup")
                    .out();

            assertThat(Operator.onOneLine(out).contains("the connection of the file's first display"))
                    .isEqualTo(device.equals("0.0"));
        }
    }

    @Test
    void theReleasedModulesKeepTheirNumbers() {
        assertThat(Operator.onOneLine(setUp(Simulator.of(AMG), "quit").out()))
                .contains("1 amg12864r2", "6 nhd-c12864a1z", "12 adafruit-250", "13 hd44780-8x2", "20 hd44780-40x2");
    }
}
