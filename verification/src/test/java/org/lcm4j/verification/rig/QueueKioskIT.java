package org.lcm4j.verification.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;

/** The packaged queue kiosk on both boards, with contacts that bounce on the kernel's own GPIO lines. */
@ParameterizedClass(name = "{0}")
@ValueSource(strings = {"linux", "pi4j"})
class QueueKioskIT {
    private static final String MODULE = "hd44780-8x2";

    /** The kiosk lights the backlight once it watches the buttons. */
    private static final String VISIT = """
            await() { n=0; until grep -qs "$1" "$2" || [ $((n += 1)) -gt 120 ]; do sleep 1; done; }
            press() { echo "in $1 01010" >%1$s; sleep 2; echo "in $1 10101" >%1$s; sleep 2; }
            %2$s -jar examples.jar queue --backend %3$s --module %4$s --counter /tmp/counter &
            kiosk=$!
            await 1 /sys/class/pwm/pwmchip0/pwm0/enable
            press 22; press 22; press 22; press 23
            await 'called = 1' /tmp/counter
            sleep 8
            kill $kiosk
            wait $kiosk && cat /tmp/counter
            """;

    private static Map<String, Guest> guests;

    private final Guest.Outcome visit;

    QueueKioskIT(String backend) {
        visit = guests.get(backend).success("visit");
    }

    @BeforeAll
    static void boot() {
        guests = Guest.bootBoth("queue", (guest, backend) -> {
            guest.copy("../examples/target/examples.jar", "examples.jar");
            guest.write("visit", VISIT.formatted(Guest.CONTROL, Guest.JAVA, backend, MODULE));
            guest.add("visit", "sh visit");
        });
    }

    @Test
    void eachBouncingPressCountsOnce() {
        assertThat(visit.out()).endsWith("issued = 3\ncalled = 1\n");
    }

    @Test
    void theButtonsArePulledUpAndGivenBackAtSigterm() {
        assertThat(visit.trace().lines("gpio 2[23] (bias|free|out)"))
                .contains("gpio 22 bias up", "gpio 23 bias up", "gpio 22 free", "gpio 23 free")
                .noneMatch(event -> event.contains("out"));
    }

    @Test
    void theGlassShowsTheNumberThatWasCalled() {
        Trace display = visit.trace().only("(?!gpio 2[23] )");
        Replay replay = new Replay(Modules.named(MODULE), Wiring.of(BusKind.FOUR_BIT), display).play(display);
        assertThat(replay.withoutViolations().rows()).containsExactly("Now 001 ", "+2      ");
    }
}
