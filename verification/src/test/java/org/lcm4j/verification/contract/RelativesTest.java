package org.lcm4j.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.CharacterLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.keys.Key;
import org.lcm4j.sim.CursorPosition;
import org.lcm4j.sim.Simulator;

/** What the further backpacks and controllers must do, besides the contract. */
class RelativesTest {
    private static final String RELATIVES = "org.lcm4j.verification.contract.WiredModule#relatives";

    /** The simulator is wired from the boards' own pin lists, and the driver knows only the backpack's name. */
    @ParameterizedTest
    @CsvSource({
        "pcf8574, 0x27, 0 2 4 5 6 7, 1, 3",
        "mjkdz, 0x27, 6 4 0 1 2 3, 5, 7",
        "mcp23008, 0x20, 1 2 3 4 5 6, , 7",
        "mcp23017, 0x20, 15 13 12 11 10 9, 14, "
    })
    void aBackpacksNameStandsForItsBoard(
            String id, int address, String bits, @Nullable Integer readWrite, @Nullable Integer light) {
        Backpack backpack = Backpack.all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        Wiring board = Wiring.of(backpack.chip() == Backpack.Chip.PCF8574 ? Backpack.PCF8574 : backpack)
                .withI2cDevice(1, address);
        List<Signal> signals = List.of(Signal.RS, Signal.E, Signal.D4, Signal.D5, Signal.D6, Signal.D7);
        for (int i = 0; i < signals.size(); i++) {
            board = board.withPin(signals.get(i), Integer.parseInt(bits.split(" ", -1)[i]));
        }
        board = readWrite == null ? board.without(Signal.RW) : board.withPin(Signal.RW, readWrite);
        board = light == null ? board : board.withPin(Signal.BACKLIGHT, light);
        Simulator sim = Simulator.of(
                Modules.named("hd44780-16x2"), id.equals("mjkdz") ? board.withBacklightActiveLow() : board);

        try (Lcd lcd = Lcm.of(sim.module()).on(sim).wiring(Wiring.of(backpack)).open()) {
            List<String> rows = Pictures.fill(lcd, 1);
            assertThat(sim.rows()).isEqualTo(rows);
            assertThat(sim.backlightDuties()).containsOnly(1.0);
            lcd.backlight().set(0);
            assertThat(sim.backlightDuties()).containsOnly(0.0);
        }
        assertThat(sim.violations()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(RELATIVES)
    void startsFromAnyStateThatAnotherProgramLeft(WiredModule wired) {
        for (int seed = 0; seed < 60; seed++) {
            Simulator sim = wired.simulator().seed(seed).build();
            wired.on(sim).open().close();
            List<Double> duties = sim.backlightDuties();
            sim.faults().scrambleRegisters();
            sim.advance(Duration.ofSeconds(1));
            String left = sim.registers().toString();

            try (Lcd lcd = wired.on(sim).open()) {
                // The first edges of an unknown state may break a rule, and no driver can know.
                sim.clearViolations();
                List<String> rows = Pictures.fill(lcd, seed);
                assertThat(sim.rows()).as(left).isEqualTo(rows);
                assertThat(sim.backlightDuties()).as(left).isEqualTo(duties);
                assertThat(sim.violations()).as(left).isEmpty();
            }
        }
    }

    static Stream<Arguments> backpacksAndClocks() {
        return WiredModule.all()
                .filter(wired -> wired.wiring().bus() == BusKind.I2C
                        && !wired.module().id().matches("hd44780-(?!40x4).*"))
                .flatMap(wired ->
                        IntStream.of(100_000, 400_000, 1_000_000).mapToObj(hertz -> Arguments.of(wired, hertz)));
    }

    @ParameterizedTest
    @MethodSource("backpacksAndClocks")
    void noByteComesEarlyWhetherTheClockIsReportedStatedOrUnknown(WiredModule wired, int hertz) {
        Wiring stated = wired.wiring().withI2cHertz(hertz);
        assertNoEarlyByte(wired.simulator().i2cHertz(hertz).build(), wired.wiring());
        assertNoEarlyByte(Simulator.of(wired.module(), stated), stated);
        assertNoEarlyByte(Simulator.of(wired.module(), stated), wired.wiring());
    }

    private static void assertNoEarlyByte(Simulator sim, Wiring wiring) {
        try (Lcd lcd = Lcm.of(sim.module()).on(sim).wiring(wiring).open()) {
            Pictures.fill(lcd, 1);
            lcd.clear();
            lcd.text("Żółć");
            lcd.repair();
            assertThat(sim.text()).startsWith("Żółć");
            List<String> rows = Pictures.fill(lcd, 2);
            assertThat(sim.rows()).isEqualTo(rows);
        }
        assertThat(sim.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"hd44780-16x2, 0x62", "grove-16x2, 0x30", "grove-16x2, 0x60", "grove-16x2, 0x62", "gfx-hat, 0x62"})
    void eachColourLightsAloneAndComesBackAfterTheSupplyDips(String id, int address) {
        LcdModule module = Modules.named(id);
        Wiring wiring = id.startsWith("hd44780") ? Wiring.of(Backpack.MCP23017) : module.wiring();
        Simulator sim = Simulator.builder(module)
                .wiring(wiring)
                .backlightAddress(address)
                .build();
        try (Lcd lcd =
                Lcm.of(module).on(sim).wiring(wiring).onWarning(warning -> {}).open()) {
            List<Rgb> colours = List.of(new Rgb(255, 0, 0), new Rgb(0, 255, 0), new Rgb(0, 0, 255));
            for (int lit = 0; lit < 3; lit++) {
                lcd.backlight().set(colours.get(lit), 1);
                List<Double> duties = sim.backlightDuties();
                assertThat(duties.get(lit))
                        .isPositive()
                        .isEqualTo(duties.stream().mapToDouble(duty -> duty).sum());
                assertThat(sim.violations()).isEmpty();

                sim.faults().brownOut();
                sim.advance(Duration.ofSeconds(10));
                assertThat(sim.backlightDuties()).isEqualTo(duties);
                sim.clearViolations();
            }
            lcd.backlight().set(0);
            assertThat(sim.backlightDuties()).containsOnly(0.0);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FOUR_BIT", "EIGHT_BIT", "I2C"})
    void a40x4HasOneCursorAndEightGlyphsInEachHalf(BusKind bus) {
        CharacterModule module = (CharacterModule) Modules.named("hd44780-40x4");
        Simulator sim = Simulator.of(module, module.wiring(bus));
        try (CharacterLcd lcd =
                Lcm.character(module).on(sim).wiring(sim.wiring()).open()) {
            for (int row : new int[] {0, 3, 1, 2}) {
                lcd.print(
                        screen -> screen.line(0, "ąćęłńśźż").line(3, "бгджзийл").cursor(39, row, Cursor.UNDERLINE));

                assertThat(sim.text()).isEqualTo("ąćęłńśźż\n\n\nбгджзийл\n");
                assertThat(sim.cursor()).contains(new CursorPosition(39, row, Cursor.UNDERLINE));
                assertThat(sim.registers()).containsEntry(row < 2 ? "lower-cursor" : "cursor", 0);
            }
        }
        assertThat(sim.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"nibble-phase, 0", "graphics-mode, 0", "power, 0", "font-table, 1", "eight-bit, 0"})
    void aWs0010IsRightAfterAWarmRestartAndBreaksNoRule(String register, int bit) {
        Simulator sim = Simulator.of(Modules.named("ws0010-20x4"));
        Lcm.of(sim.module()).on(sim).open().close();
        sim.faults().flipRegisterBit(register, bit);

        try (Lcd lcd = Lcm.of(sim.module()).on(sim).open()) {
            lcd.text("21°\ntwo\nthree\nfour");
        }

        assertThat(sim.text()).isEqualTo("21°\ntwo\nthree\nfour\n");
        assertThat(sim.violations()).isEmpty();
    }

    /** The voltages are those of the ratio and volume that the panels' usual drivers send. */
    @ParameterizedTest
    @CsvSource({"gfx-hat, 9.158", "jlx12864, 6.358", "mini12864, 8.076"})
    void aGraphicRelativeGetsItsVoltageAtAnyTemperature(String id, double volts) {
        for (double celsius : new double[] {25, -20, 70}) {
            Simulator sim = Simulator.of(Modules.named(id));
            sim.ambient(new Celsius(celsius));
            try (Lcd lcd = Lcm.of(sim.module())
                    .on(sim)
                    .ambient(sim.ambient())
                    .onWarning(warning -> {})
                    .open()) {
                assertThat(lcd.status().driveVoltage().value())
                        .isCloseTo(sim.v0().value(), within(0.02));
                assertThat(sim.v0().value()).isCloseTo(volts, within(celsius == 25 ? 0.05 : 0.5));
            }
            assertThat(sim.violations()).isEmpty();
        }
    }

    @Test
    void thePlatesFiveKeysArriveByName() {
        Simulator sim = Simulator.of(Modules.named("hd44780-16x2"), Wiring.of(Backpack.MCP23017));
        List<String> names = List.of("enter", "right", "down", "up", "left");
        List<String> heard = new ArrayList<>();
        try (Lcd lcd = Lcm.of(sim.module()).on(sim).wiring(sim.wiring()).open()) {
            names.forEach(name -> lcd.keys().on(Key.named(name), () -> heard.add(name)));
            List<String> rows = Pictures.fill(lcd, 1);

            names.forEach(sim::click);

            assertThat(heard).isEqualTo(names);
            assertThat(sim.rows()).isEqualTo(rows);
        }
        assertThat(sim.violations()).isEmpty();
    }
}
