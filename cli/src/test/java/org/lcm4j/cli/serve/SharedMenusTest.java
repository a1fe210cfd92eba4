package org.lcm4j.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcm4j.cli.serve.Served.eventually;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lcm4j.Lcd;
import org.lcm4j.Modules;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.keys.Key;
import org.lcm4j.menu.LcdMenu;

/** A menu's layer owns its time and its keys, so no client can hold up another. */
@Timeout(120)
class SharedMenusTest {
    private final List<String> ran = new CopyOnWriteArrayList<>();

    @TempDir
    Path directory;

    private Served served;

    @BeforeEach
    void serve() {
        served = new Served(directory, Modules.AGM2004A_802);
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private void shows(String text) {
        eventually(() -> served.sim.text().contains(text), served.sim::text);
    }

    private void press(String key) {
        served.session.change(new Change.Press(key));
        served.sim.advance(Duration.ofMillis(1));
    }

    @RepeatedTest(10)
    void enterRunsTheItemOfTheMenuThatShows() {
        try (Lcd one = served.connect();
                Lcd two = served.connect()) {
            LcdMenu.on(one, "Menu").action("Alpha", () -> ran.add("Alpha"));
            LcdMenu.on(two, "Menu").action("Beta", () -> ran.add("Beta"));
            List<String> shown = new CopyOnWriteArrayList<>();
            served.session.onChange(() -> {
                String top = served.sim.text().contains("Alpha")
                        ? "Alpha"
                        : served.sim.text().contains("Beta") ? "Beta" : "";
                if (!top.isEmpty()) {
                    shown.add(top);
                }
            });
            press("menu");
            eventually(() -> shown.containsAll(List.of("Alpha", "Beta")));
            String top = shown.get(shown.size() - 1);
            press("enter");

            eventually(() -> !ran.isEmpty());
            assertThat(ran).containsExactly(top);
        }
    }

    @Test
    void readersNeitherBringAnOldRowBackNorCostAClientItsKeys() throws IOException {
        List<Script> readers = new ArrayList<>();
        try (Lcd application = served.connect();
                Script other = new Script(served.socket)) {
            application.keys().on(Key.UP, () -> ran.add("up"));
            application.line(0, "Door closed");
            other.run("", "text", "--row", "1", "DOOR OPEN");
            while (readers.size() < 40) {
                readers.add(new Script(served.socket));
                readers.get(readers.size() - 1).run("", "status");
            }
            press("up");
            eventually(() -> !ran.isEmpty());
            application.line(1, "second");

            assertThat(served.sim.text()).startsWith("DOOR OPEN\nsecond\n");
        }
        for (Script reader : readers) {
            reader.close();
        }
    }

    @Test
    void theMenuAndTheMessageOfAClientThatIsStuckEndOnTime() {
        served.lcd.text("home");
        Semaphore stuck = new Semaphore(0);
        try (Lcd application = served.connect()) {
            LcdMenu menu = LcdMenu.on(application, "Menu").action("Alpha", () -> {});
            application.textFor(Duration.ofSeconds(40), "message");
            menu.open();
            shows("Alpha");
            SessionLcd.sessionOf(application).keys().inTurn(stuck::acquireUninterruptibly);

            served.sim.advance(Duration.ofSeconds(31));
            assertThat(served.sim.text()).startsWith("message");
            served.sim.advance(Duration.ofSeconds(10));
            assertThat(served.sim.text()).startsWith("home");
            stuck.release();
            eventually(() -> !menu.isOpen());
        }
    }

    @Test
    void aGetterThatHangsHoldsUpNoKeyAndOneThatBreaksShowsAsFailed() {
        Semaphore hanging = new Semaphore(0);
        try (Lcd application = served.connect()) {
            LcdMenu menu = LcdMenu.on(application, "Menu")
                    .value("Slow", () -> {
                        hanging.acquireUninterruptibly();
                        return "late";
                    })
                    .value("Broken", () -> {
                        throw new NoClassDefFoundError("Sensor");
                    });
            menu.open();
            shows("Failed");
            press("escape");

            eventually(() -> !menu.isOpen());
            hanging.release(100);
        }
    }

    @Test
    void aToggleThatIsPressedTwiceDuringASlowSetterEndsOff() {
        Semaphore slow = new Semaphore(0);
        AtomicBoolean heating = new AtomicBoolean();
        try (Lcd application = served.connect()) {
            LcdMenu menu = LcdMenu.on(application, "Menu").toggle("Heat", heating::get, wanted -> {
                slow.acquireUninterruptibly();
                heating.set(wanted);
                ran.add(wanted.toString());
            });
            menu.open();
            eventually(() ->
                    served.sim.text().contains("Heat") && !served.sim.text().contains("…"));
            Stream.of("enter", "enter", "escape").forEach(this::press);
            eventually(() -> !menu.isOpen());
            slow.release(2);

            eventually(() -> ran.size() == 2);
            assertThat(ran).containsExactly("true", "false");
        }
    }

    @Test
    void aDisplayThatIsClosedAsItsMenuOpensClosesQuietly() {
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> ran.add(thrown.toString()));
        try {
            for (int round = 0; round < 50; round++) {
                LcdMenu menu;
                try (Lcd application = served.connect()) {
                    menu = LcdMenu.on(application, "Menu").action("Alpha", () -> {});
                    menu.open();
                    LockSupport.parkNanos(round * 20_000L);
                }
                assertThat(menu.isOpen()).isFalse();
            }
            eventually(() -> served.sim.text().isBlank());
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(before);
        }
        assertThat(ran).isEmpty();
        assertThat(served.warnings).isEmpty();
    }
}
