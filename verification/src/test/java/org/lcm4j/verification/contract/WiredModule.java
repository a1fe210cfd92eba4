package org.lcm4j.verification.contract;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lcm4j.GraphicBuilder;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.CharacterRom;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.SimulatorBuilder;

/** A module and one way of wiring it. */
record WiredModule(LcdModule module, String name, Wiring wiring) {

    /** Returns every known module on every bus that it has, and two of them behind every backpack. */
    static Stream<WiredModule> all() {
        Stream<WiredModule> backpacks = Stream.of("agm2004a-802", "ws0010-16x2")
                .map(Modules::named)
                .flatMap(module -> Stream.of(Backpack.MJKDZ, Backpack.MCP23008, Backpack.MCP23017)
                        .map(backpack -> new WiredModule(module, backpack.id(), module.wiring(backpack))));
        CharacterModule western = CharacterModule.builder("st7066-0b", 16, 2)
                .rom(CharacterRom.ST7066_0B)
                .build();
        LcdModule onFiveVolts = CharacterModule.builder("st7032-5v", 16, 1)
                .controller(CharacterController.ST7032)
                .supply(new Volts(5))
                .build();
        return Stream.concat(
                Stream.concat(Modules.all().stream(), Stream.of(western, onFiveVolts))
                        .flatMap(WiredModule::of),
                backpacks);
    }

    static Stream<WiredModule> graphic() {
        return all().filter(wired -> wired.module instanceof GraphicModule);
    }

    /** Returns one module of each controller on every bus. */
    static Stream<WiredModule> eachBus() {
        return Stream.concat(eachGraphicBus(), of(Modules.AGM2004A_802));
    }

    static Stream<WiredModule> eachGraphicBus() {
        return of(Modules.AMG12864R2);
    }

    /** Returns each further backpack and each relative of the two controllers, once. */
    static Stream<WiredModule> relatives() {
        Stream<WiredModule> backpacks = Stream.of(Backpack.MJKDZ, Backpack.MCP23008, Backpack.MCP23017)
                .map(backpack -> new WiredModule(Modules.named("hd44780-16x2"), backpack.id(), Wiring.of(backpack)));
        Stream<WiredModule> modules = Stream.of(
                        "hd44780-40x4",
                        "grove-16x2",
                        "ws0010-20x4",
                        "gfx-hat",
                        "jlx12864",
                        "mini12864",
                        "st7567s-i2c",
                        "aqm0802",
                        "aqm1602")
                .map(Modules::named)
                .flatMap(WiredModule::of)
                .filter(wired -> List.of("spi", "4bit", "i2c").contains(wired.name));
        return Stream.concat(backpacks, modules);
    }

    static Stream<WiredModule> of(LcdModule module) {
        return module.buses().stream().flatMap(bus -> on(module, bus));
    }

    private static Stream<WiredModule> on(LcdModule module, BusKind bus) {
        Wiring usual = module.wiring(bus);
        Map<String, Wiring> wirings = new LinkedHashMap<>(Map.of(bus.toString(), usual));
        switch (bus) {
            case SPI -> {
                wirings.put("spi without /RES", usual.without(Signal.RESET));
                wirings.put(
                        "bit-banged spi",
                        usual.withPin(Signal.SCL, 11).withPin(Signal.SI, 10).withPin(Signal.CS, 8));
            }
            case PARALLEL_8080 ->
                wirings.put("8080 without /RD and /CS", usual.without(Signal.RD).without(Signal.CS));
            case PARALLEL_6800 -> wirings.put("6800 without R/W", usual.without(Signal.RW));
            case FOUR_BIT, EIGHT_BIT ->
                wirings.put(bus + " with R/W", usual.withPin(Signal.RW, 17).withLevelShifter());
            case I2C -> {}
        }
        return wirings.entrySet().stream().map(each -> new WiredModule(module, each.getKey(), each.getValue()));
    }

    /** Describes the module on an infinitely fast board. */
    SimulatorBuilder simulator() {
        return Simulator.builder(module).wiring(wiring);
    }

    LcdBuilder<?, ?> on(Simulator sim) {
        return Lcm.of(module).on(sim).wiring(wiring);
    }

    GraphicBuilder graphicOn(Simulator sim) {
        return Lcm.graphic((GraphicModule) module).on(sim).wiring(wiring);
    }

    @Override
    public String toString() {
        return module + " on " + name;
    }
}
