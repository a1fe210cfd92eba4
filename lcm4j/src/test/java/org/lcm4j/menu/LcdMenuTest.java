package org.lcm4j.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.keys.Key;
import org.lcm4j.sim.Simulator;

class LcdMenuTest {
    private static final NumberRange DEGREES = NumberRange.of(5, 30).step(0.5).unit("°C");

    /** An application with every kind of item. */
    private static final class Boiler {
        final Simulator sim;
        final Lcd lcd;
        final LcdMenu menu;
        final List<String> done = new ArrayList<>();
        double target = 21;
        String mode = "Heat";
        boolean fan;
        String name = "Hall";
        String address = "192.168.100.200";

        Boiler(String size) {
            LcdModule module = size.equals("128x64")
                    ? Modules.AMG12864R2
                    : Settings.defaults()
                            .with("module", "hd44780")
                            .with("size", size)
                            .module();
            sim = Simulator.of(module);
            lcd = Lcm.of(module).on(sim).withoutRefresh().open();
            lcd.text("Home");
            menu = LcdMenu.on(lcd, "Settings")
                    .number("Target", DEGREES, () -> target, value -> target = value)
                    .choice("Mode", List.of("Off", "Heat", "Cool"), () -> mode, value -> mode = value)
                    .toggle("Fan", () -> fan, on -> fan = on)
                    .submenu(
                            "System",
                            system -> system.text("Name", 5, () -> name, value -> name = value)
                                    .address("IP", () -> address, value -> address = value)
                                    .confirm("Reset", "Forget it all?", () -> done.add("reset"))
                                    .value("Version", () -> "1.2"));
        }

        /** Clicks keys by name. A number is so many steps of the knob. */
        String after(String keys) {
            for (String key : keys.split(" ", -1)) {
                if (key.matches("[+-][0-9]+")) {
                    sim.turn(Integer.parseInt(key));
                } else {
                    sim.click(key);
                }
            }
            return sim.text();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"128x64", "20x4", "16x2"})
    void aKnobAloneWorksEveryKindOfItem(String size) {
        Boiler boiler = new Boiler(size);
        assertThat(boiler.after("enter")).contains("Settings", "Target", "21.0 °C");
        assertThat(boiler.after("enter +3")).contains("22.5 °C");
        assertThat(boiler.after("enter +1 enter +1")).contains("Heat", "Cool");
        boiler.after("enter +1 enter +1 enter");
        assertThat(boiler.after("enter -1 enter +3")).contains("Hal", "OK");
        assertThat(boiler.after("enter enter +1 enter enter enter -1")).contains("192", "168", "99", "200");
        assertThat(boiler.after("enter enter +1 enter")).contains("Forget it all?", "No", "Yes");
        assertThat(boiler.after("+1 enter +9")).contains("Back");
        assertThat(boiler.after("enter +9 enter").strip()).isEqualTo("Home");

        assertThat(List.of(boiler.target, boiler.mode, boiler.fan, boiler.name, boiler.address, boiler.done))
                .containsExactly(22.5, "Cool", true, "HalB", "192.168.99.200", List.of("reset"));
        assertThat(boiler.sim.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "enter enter up up down enter up enter, 21.5",
        "menu right right right enter left, 22",
        "enter enter +99 enter escape, 30",
        "enter enter up escape escape, 21",
        "enter enter up menu, 21"
    })
    void buttonsSetOrCancelANumberAndLeave(String keys, double target) {
        Boiler boiler = new Boiler("20x4");
        assertThat(boiler.after(keys).strip()).isEqualTo("Home");
        assertThat(boiler.target).isEqualTo(target);
    }

    @Test
    void drawsAListAndANumberInCells() {
        Boiler boiler = new Boiler("20x4");
        assertThat(boiler.after("enter down").replace('►', '▶')).isEqualTo("""
                Settings ------- 2/5
                 Target      21.0 °C
                ▶Mode           Heat
                 Fan             Off
                """);
        assertThat(boiler.after("up enter -7")).isEqualTo("""
                Target -------------
                -     17.5 °C      +
                ██████████
                5.0             30.0
                """);
    }

    @Test
    void holdingEnterCancelsAnEdit() {
        Boiler boiler = new Boiler("16x2");
        boiler.after("enter enter +4");
        boiler.sim.hold("enter", Duration.ofSeconds(2));
        assertThat(boiler.sim.text()).contains("Settings", "21.0");
        assertThat(boiler.target).isEqualTo(21);
    }

    @Test
    void aKeypadTypesTextAndAddresses() {
        Boiler boiler = new Boiler("16x2");
        boiler.after("enter +3 enter enter 2 x enter down enter 1 0 enter 0 right 2 5 6 right left right 7 enter");
        assertThat(List.of(boiler.name, boiler.address)).containsExactly("Hall2", "10.0.6.7");
    }

    @Test
    void aTimeOutCancelsTheEditAndShowsWhatWasDrawnMeanwhile() {
        Boiler boiler = new Boiler("20x4");
        boiler.after("enter enter +4");
        boiler.lcd.text("New home");
        boiler.sim.advance(Duration.ofSeconds(29));
        assertThat(boiler.menu.isOpen()).isTrue();
        boiler.sim.advance(Duration.ofSeconds(2));
        assertThat(boiler.sim.text().strip()).isEqualTo("New home");
        assertThat(boiler.target).isEqualTo(21);
    }

    @Test
    void aValueThatChangesElsewhereShowsUntilItIsBeingEdited() {
        Boiler boiler = new Boiler("20x4");
        boiler.after("enter");
        boiler.target = 18.3;
        boiler.sim.advance(Duration.ofMillis(400));
        assertThat(boiler.sim.text()).contains("18.3 °C");
        boiler.after("enter");
        boiler.target = 19.1;
        assertThat(boiler.after("+1")).contains("19.5 °C");
        boiler.target = Double.NaN;
        assertThat(boiler.after("+1")).contains("20.0 °C");
        assertThat(boiler.after("escape")).contains("Target           --");
    }

    @Test
    void anOpenMenuHasTheKeysAndTheApplicationKeepsItsEnter() {
        Boiler boiler = new Boiler("20x4");
        boiler.lcd.keys().on(Key.ENTER, () -> boiler.done.add("enter")).on(Key.UP, () -> boiler.done.add("up"));
        boiler.after("enter menu up enter up");
        assertThat(boiler.done).containsExactly("enter", "up");
    }

    @Test
    void codeThatThrowsFailsTheTestAndLeavesTheMenuAlive() {
        Boiler boiler = new Boiler("20x4");
        boiler.menu.action("Break", () -> {
            throw new IllegalStateException("action");
        });
        assertThatIllegalStateException()
                .isThrownBy(() -> boiler.after("enter +4 enter"))
                .withMessage("action");
        assertThat(boiler.after("down")).contains("Failed", "Exit");
        boiler.menu.value("Unknown", () -> {
            throw new IllegalStateException("getter");
        });
        assertThatIllegalStateException().isThrownBy(() -> boiler.after("up")).withMessage("getter");
        assertThat(boiler.after("+9 enter").strip()).isEqualTo("Home");
    }

    @Test
    void aSlowActionHoldsUpNeitherKeysNorSetters() throws InterruptedException {
        Simulator sim = Simulator.builder(Modules.AMG12864R2).realTime().build();
        Semaphore finish = new Semaphore(0);
        CountDownLatch set = new CountDownLatch(1);
        try (Lcd lcd = Lcm.of(Modules.AMG12864R2).on(sim).open()) {
            LcdMenu.on(lcd, "")
                    .action("Slow", finish::acquireUninterruptibly)
                    .toggle("Fan", () -> false, on -> set.countDown())
                    .open();
            lcd.keys().press(Key.ENTER).press(Key.DOWN).press(Key.ENTER);
            assertThat(set.await(30, TimeUnit.SECONDS)).isTrue();
        } finally {
            finish.release();
        }
    }

    @Test
    void aLongLabelScrollsWhileItIsSelected() {
        Boiler boiler = new Boiler("16x2");
        boiler.menu.action("Empty the whole tank now", () -> {});
        assertThat(boiler.after("enter +4")).doesNotContain("now");
        boiler.sim.advance(Duration.ofMillis(3900));
        assertThat(boiler.sim.text()).contains("tank now");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8x1", "16x1", "8x2", "16x4", "40x2"})
    void everyPageCanBeDrawnOnAnySize(String size) {
        Boiler boiler = new Boiler(size);
        boiler.after("enter enter +1 enter +1 enter escape +2 enter enter escape +1 enter escape +1 enter +1 enter");
        assertThat(boiler.done).containsExactly("reset");
    }

    @Test
    void aRangeThatCannotBeSteppedThroughIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> NumberRange.of(2, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> NumberRange.of(0, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> DEGREES.step(0));
    }
}
