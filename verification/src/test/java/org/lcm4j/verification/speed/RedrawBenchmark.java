package org.lcm4j.verification.speed;

import java.util.Collections;
import java.util.List;
import org.lcm4j.CharacterLcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A change of all 80 cells of a 20x4 without the busy flag, on a null board and the real clock. */
@State(Scope.Thread)
public class RedrawBenchmark {
    static final List<List<String>> SCREENS =
            List.of(Collections.nCopies(4, "a".repeat(20)), Collections.nCopies(4, "b".repeat(20)));

    @Param("FOUR_BIT")
    public BusKind bus;

    private final List<TextScreen> screens =
            SCREENS.stream().map(Measured::screen).toList();
    private CharacterLcd lcd;
    private int next;

    @Setup
    public void open() {
        lcd = Lcm.character(Modules.AGM2004A_802)
                .on(new NullBoard())
                .wiring(Wiring.of(bus))
                .withoutRefresh()
                .open();
    }

    @Benchmark
    public void redraw() {
        lcd.show(screens.get(next));
        next ^= 1;
    }

    @TearDown
    public void close() {
        lcd.close();
    }
}
