package org.lcm4j.examples.thermostat;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.CharacterBuilder;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.Celsius;
import org.lcm4j.sim.Simulator;

class ThermostatTest {
    @Test
    void onlyAMeasuredTemperatureIsShownAsAReading() {
        Simulator sim = Simulator.of(Modules.AGM2004A_802);
        CharacterBuilder builder = Lcm.character(Modules.AGM2004A_802).on(sim);
        try (Lcd lcd = builder.open()) {
            assertThat(new Thermostat(lcd).read()).isNaN();
        }
        try (Lcd lcd = builder.ambient(new Celsius(40)).open()) {
            assertThat(new Thermostat(lcd).read()).isNaN();
        }
        try (Lcd lcd = builder.thermometer(() -> new Celsius(19.5)).open()) {
            assertThat(new Thermostat(lcd).read()).isEqualTo(19.5);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"amg12864r2", "agm2004a-802"})
    void theKnobRaisesTheSetPoint(String module) {
        Simulator sim = Simulator.of(Settings.defaults().with("module", module).module());
        try (Lcd lcd = Lcm.of(sim.module()).on(sim).open()) {
            Thermostat thermostat = new Thermostat(lcd);
            sim.click("enter");
            sim.click("enter");
            sim.turn(3);
            sim.click("enter");
            sim.click("escape");
            thermostat.show(21.5);
            assertThat(sim.text()).contains("Heating").containsPattern("22[.,]5°");
        }
    }
}
