package org.lcm4j.verification.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

/** The packaged command with the other things that people connect: I2C displays, SPI1, buttons, a knob and a keypad. */
@ParameterizedClass(name = "{0}")
@ValueSource(strings = {"linux", "pi4j"})
class DevicesIT {
    /** The event types and codes are those of linux/input-event-codes.h: EV_KEY 1, KEY_ESC 1, KEY_ENTER 28. */
    private static final String KEYS = """
            control() { echo "$*" >%s; }
            await() { n=0; until [ "$(wc -l <names)" -ge "$1" ] || [ $((n += 1)) -gt 120 ]; do sleep 1; done; }
            : >names
            "$@" --module amg12864r2 --buttons menu=22 --encoder 23,24 --input /dev/input/event0 keys >names &
            n=0; until ls -l /proc/$!/fd 2>/dev/null | grep -q event0 || [ $((n += 1)) -gt 300 ]; do sleep 1; done
            sleep 5
            control in 22 01010; await 1; control in 22 10101
            control turn 23 24 100; await 101
            control turn 24 23 100; await 201
            control event 1 28 1; control event 1 28 0; control event 1 1 1; control event 1 1 0; await 203
            sleep 2
            kill $!
            cat names
            """.formatted(Guest.CONTROL);

    private static Map<String, Guest> guests;

    private final Guest guest;

    DevicesIT(String backend) {
        guest = guests.get(backend);
    }

    @BeforeAll
    static void boot() {
        guests = Guest.bootBoth("devices", (guest, backend) -> {
            String lcmctl =
                    Guest.JAVA + " -Djna.platform.library.path= -jar /host/lcmctl.jar --backend " + backend + " ";
            guest.copy("../cli/target/lcmctl.jar", "lcmctl.jar");
            guest.write("keys", KEYS);
            guest.add("plug-in", "for address in 20 3e 62; do echo i2c $address >" + Guest.CONTROL + "; done");
            guest.add("mcp23008", lcmctl + "--module hd44780-16x2 --backpack mcp23008 text 'MCP23008' '21.5°C'");
            guest.add("grove", lcmctl + "--module grove-16x2 text 'Grove' '21.5°C'");
            guest.add("grove-light", lcmctl + "--module grove-16x2 backlight red");
            guest.add("spi1", lcmctl + "--module amg12864r2 --spi 1.0 --pins a0=25 clear");
            guest.add("clash", lcmctl + "--module amg12864r2 --pins a0=10 clear");
            guest.add("keys", "sh keys " + lcmctl);
            if (backend.equals("pi4j")) {
                guest.add("noexec", """
                        mkdir /tmp/cache && mount -t tmpfs cache /tmp/cache && mount -o remount,noexec /tmp
                        XDG_CACHE_HOME=/tmp/cache""" + " " + lcmctl + "--backend auto --module hd44780-16x2 text Hi");
            }
        });
    }

    private Simulator replay(LcdModule module, Wiring wiring, String... cases) {
        Replay replay = new Replay(module, wiring, guest.trace(cases[0]));
        for (String name : cases) {
            replay.play(guest.success(name).trace().only("(?!.*nack)"));
        }
        return replay.withoutViolations();
    }

    @Test
    void anMcpBackpackShowsTheText() {
        assertThat(replay(Modules.named("hd44780-16x2"), Wiring.of(Backpack.MCP23008), "mcp23008")
                        .rows())
                .containsExactly("MCP23008        ", "21.5°C          ");
    }

    @Test
    void theGroveShowsTheTextIsLitAndIsNeverRead() {
        LcdModule grove = Modules.named("grove-16x2");
        Simulator sim = replay(grove, grove.wiring(), "grove", "grove-light");

        assertThat(sim.rows()).containsExactly("Grove           ", "21.5°C          ");
        assertThat(sim.backlightCurrent().value()).isPositive();
        assertThat(guest.traceThrough("grove-light").lines("i2c 1 addr=3e rd")).isEmpty();
    }

    @Test
    void anSpiControllerWithoutClockPhaseServes() {
        assertThat(guest.success("spi1").trace().lines("spi"))
                .isNotEmpty()
                .allMatch(e -> e.startsWith("spi 1.0 mode=0"));
    }

    @Test
    void aPinOfTheDisplaysOwnSpiIsRefusedBeforeAnyPinMoves() {
        Guest.Outcome outcome = guest.outcome("clash");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("a0", "MOSI");
        assertThat(outcome.trace().events()).isEmpty();
    }

    @Test
    void aBouncingButtonAKnobAt200DetentsASecondAndAKeypadAreOneStream() {
        List<String> names = guest.success("keys").out().lines().toList();

        assertThat(names).hasSize(203).startsWith("menu").endsWith("enter", "escape");
        assertThat(names.subList(1, 101)).isEqualTo(Collections.nCopies(100, "clockwise"));
        assertThat(names.subList(101, 201)).isEqualTo(Collections.nCopies(100, "anticlockwise"));
    }

    @Test
    void autoTakesTheKernelWherePi4jsNativesCannotLoad() {
        // Only the linux backend sets several lines in one call.
        assertThat(guests.get("pi4j").success("noexec").trace().lines("gpio multi mask=(?![1248]0* )"))
                .isNotEmpty();
    }
}
