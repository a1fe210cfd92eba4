package org.lcm4j.st7565r.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;

class RegulatorTest {
    private static final Celsius ROOM = new Celsius(25);

    private final Regulator regulator = new Regulator(St7565Modules.AMG12864R2);

    // V0 = (3.0 + 0.5 ratio) x 2.1 V x (99 + volume) / 162, less 0.05 % for each degree above 25 °C.
    @ParameterizedTest
    @CsvSource({"0, 0, 25, 3.850", "4, 32, 25, 8.491", "7, 63, 25, 13.650", "4, 63, 70, 10.264", "4, 63, -20, 10.736"})
    void followsTheDatasheetsFormula(int ratio, int volume, double celsius, double volts) {
        assertThat(regulator.volts(new Regulator.RatioAndVolume(ratio, volume), new Celsius(celsius)))
                .isCloseTo(volts, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"9.0, 5, 27", "8.3, 4, 29", "8.8, 4, 37", "9.45, 5, 34"})
    void choosesTheRatioThatLeavesTheVolumeNearestItsMiddle(double volts, int ratio, int volume) {
        assertThat(regulator.centred(volts, ROOM)).isEqualTo(new Regulator.RatioAndVolume(ratio, volume));
    }

    @Property(seed = "7565")
    void comesWithinFiftyMillivoltsOfAnyVoltageInReach(
            @ForAll @DoubleRange(min = 4.1, max = 13.1) double volts,
            @ForAll @DoubleRange(min = -20, max = 70) double celsius) {
        Regulator.RatioAndVolume setting = regulator.centred(volts, new Celsius(celsius));

        assertThat(regulator.volts(setting, new Celsius(celsius))).isCloseTo(volts, within(0.05));
    }

    @Test
    void anExternalDividerLeavesOnlyTheVolume() {
        Regulator external = new Regulator(
                St7565Modules.AMG12864R2.toBuilder().externalDivider(5.7).build());

        // 9.0 x 162 / (5.7 x 2.1) - 99 = 22.8
        assertThat(external.centred(9.0, ROOM).volume()).isEqualTo(23);
    }

    @Test
    void holdsASettingThatIsStillCloseEnough() {
        Regulator.RatioAndVolume at8983 = new Regulator.RatioAndVolume(5, 27);

        assertThat(regulator.followed(at8983, 9.025, ROOM)).isEqualTo(at8983);
        assertThat(regulator.followed(at8983, 9.04, ROOM)).isEqualTo(new Regulator.RatioAndVolume(5, 28));
    }

    @Test
    void changesTheRatioOnlyWhenTheVolumeRunsOut() {
        Regulator.RatioAndVolume present = new Regulator.RatioAndVolume(5, 27);

        assertThat(regulator.retuned(present, 7.13, ROOM)).isEqualTo(new Regulator.RatioAndVolume(5, 1));
        assertThat(regulator.retuned(present, 6.8, ROOM)).isEqualTo(new Regulator.RatioAndVolume(2, 32));
    }

    @Test
    void refusesATrimThatWouldReachVoutInTheCold() {
        assertThatCode(() -> regulator.checkReach(new Volts(2.39), ROOM)).doesNotThrowAnyException();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> regulator.checkReach(new Volts(2.6), ROOM))
                .withMessageContainingAll("11.6 V is out of reach", "VOUT at 12 V", "4.6 V to 11.4 V");
    }

    @ParameterizedTest
    @CsvSource({"5, 3.0, 15 V", "6, 3.3, 19.8 V", "2, 2.7, 5.4 V"})
    void refusesABoosterThatTakesVoutOutOfItsRange(int booster, double supply, String vout) {
        GraphicModule module = GraphicModule.builder("mine", 128, 64)
                .booster(booster)
                .supply(new Volts(supply))
                .build();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Regulator(module))
                .withMessageContainingAll("VOUT " + vout, "6 to 13.5 V");
    }

    @Test
    void aDividerThatLeavesNoVoltageInReachIsBlamed() {
        Regulator tooSteep = new Regulator(
                St7565Modules.AMG12864R2.toBuilder().externalDivider(10).build());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tooSteep.check(new Volts(0), new Celsius(25)))
                .withMessageContaining("check the divider");
    }
}
