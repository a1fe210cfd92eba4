package org.lcm4j.st7565r.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Mirror;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;

class St7565ModulesTest {
    private static GraphicModule named(String id) {
        return Stream.of(
                        List.of(
                                St7565Modules.AMG12864R2,
                                St7565Modules.CGG128064CF02,
                                St7565Modules.DISPLAYTECH_64128K_RGB,
                                St7565Modules.GE_O12864A1),
                        St7565Modules.HOBBY,
                        St7565Modules.RELATIVES)
                .flatMap(List::stream)
                .filter(module -> module.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            amg12864r2,    ST7565R_WITH_INDICATOR, 3, 3.0, ONE_NINTH,   9.5,  9.0,  8.5,  60, 43.8, POSITIVE, 32
            cgg128064cf02, ST7565R,                1, 3.3, ONE_SEVENTH, 8.9,  8.3,  7.7,  20, 3.8,  NEGATIVE, 20
            64128k-rgb,    ST7565R,                3, 3.0, ONE_NINTH,   8.8,  8.8,  8.8,  60, 60,   POSITIVE, 28
            ge-o12864a1,   ST7565P,                3, 3.0, ONE_NINTH,   9.73, 9.45, 9.17, 48, 48,   NEGATIVE, 29
            """)
    void holdsTheDatasheetsFigures(ArgumentsAccessor sheet) {
        GraphicModule module = named(sheet.getString(0));

        assertThat(module.isFromDatasheet()).isTrue();
        assertThat(List.of(module.width(), module.height(), module.booster())).containsExactly(128, 64, 4);
        assertThat(module.controller()).hasToString(sheet.getString(1));
        assertThat(module.buses()).startsWith(BusKind.SPI).hasSize(sheet.getInteger(2));
        assertThat(module.supply().value()).isEqualTo(sheet.getDouble(3));
        assertThat(module.bias()).hasToString(sheet.getString(4));
        assertThat(module.vop().at(new Celsius(-20)).typical()).isEqualTo(sheet.getDouble(5));
        assertThat(module.vop().at(new Celsius(25)).typical()).isEqualTo(sheet.getDouble(6));
        assertThat(module.vop().at(new Celsius(70)).typical()).isEqualTo(sheet.getDouble(7));
        assertThat(module.backlight().limitAt(new Celsius(25)).value()).isEqualTo(sheet.getDouble(8));
        assertThat(module.backlight().limitAt(new Celsius(70)).value()).isCloseTo(sheet.getDouble(9), within(1e-9));
        assertThat(module.glass().polarity()).hasToString(sheet.getString(10));
        assertThat(module.pinout()).hasSize(sheet.getInteger(11)).contains("A0", "/RES", "/CS1");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            nhd-c12864a1z, 128x64+0, A2 A0 C8 F8 00 26 81 11 2F A6 40
            nhd-c12832a1z, 128x32+4, A2 A1 C0 F8 00 23 81 0A 2F A6 40
            dogm128,       128x64+0, A2 A1 C0 F8 00 27 81 16 2F A6 40
            dogm132,       132x32+0, A2 A1 C0 F8 00 23 81 1F 2F A6 40
            erc12864,      128x64+0, A3 A0 C8 F8 00 27 81 18 2F A6 40
            gmg12864-06d,  128x64+0, A2 A0 C8 F8 00 27 81 12 2F A6 40
            adafruit-250,  128x64+1, A3 A0 C8 F8 00 27 81 18 2F A6 60
            gfx-hat,       128x64+0, A3 A0 C8 F8 00 23 81 3A 2F A6 40
            jlx12864,      128x64+4, A3 A1 C0 F8 00 23 81 0A 2F A6 40
            mini12864,     128x64+0, A2 A0 C8 FA 90 23 81 27 2F A6 40
            """)
    void setsAHobbyPanelUpAsItIsKnown(String id, String geometry, String settings) {
        GraphicModule module = named(id);
        RecordingBus bus = new RecordingBus();

        St7565.open(bus, module, new Orientation(module, Rotation.NONE, Mirror.NONE), new Volts(0), () -> false)
                .powerUp();

        assertThat(module.isFromDatasheet()).isFalse();
        assertThat(module.width() + "x" + module.height() + "+" + module.columnOffset())
                .isEqualTo(geometry);
        assertThat(bus.take()).contains(settings + " B0 10 00");
    }

    @Test
    void aRelativeIsHeldToItsOwnLimitAndItsOwnCommands() {
        GraphicModule uc1701 = named("mini12864");

        // It gets 8.08 V at 25 °C and 8.48 V at -20 °C, and its limit is 11.5 V.
        St7565.check(uc1701, new Volts(2.9));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> St7565.check(uc1701, new Volts(3.5)))
                .withMessageContaining("11.5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> St7565.check(uc1701.toBuilder().booster(5).build(), new Volts(0)))
                .withMessageContaining("leave booster out");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        St7565.check(named("jlx12864").toBuilder().booster(6).build(), new Volts(0)))
                .withMessageContaining("4 or 5");
    }

    @Test
    void theRgbModuleTakesTwentyMilliampsAColourAndTheBareGlassesOnlySpi() {
        assertThat(named("64128k-rgb").backlight().ratedPerColour().value()).isEqualTo(20);
        assertThat(List.of(named("dogm128"), named("dogm132")))
                .allMatch(glass -> glass.buses().equals(List.of(BusKind.SPI)))
                .allMatch(glass -> glass.pinout().indexOf("/CS1") == 40 - 1);
    }
}
