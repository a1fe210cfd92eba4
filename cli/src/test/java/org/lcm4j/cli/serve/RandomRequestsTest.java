package org.lcm4j.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lcm4j.cli.serve.Served.eventually;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.Modules;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.KeyEvent;
import org.lcm4j.sim.Simulator;

/** Three clients ask for things at random, amid heat, kills and restarts. Glass and light must always be the model's. */
@Timeout(120)
class RandomRequestsTest {
    private static final int CLIENTS = 3;
    private static final int STEPS = 250;
    private static final Duration TICK = Duration.ofSeconds(3);
    private static final Wiring WIRING = Wiring.of(BusKind.FOUR_BIT).withBacklightPwm(PwmChannel.auto(0));

    enum Route {
        LOCAL,
        SOCKET
    }

    private final Simulator sim = Simulator.of(Modules.AGM2004A_802, WIRING);
    private final RequestModel model = new RequestModel();
    private final List<Session> clients = new ArrayList<>();
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final List<String> history = new ArrayList<>();
    private final Random random = new Random();

    @TempDir
    Path directory;

    private Served served;
    private Route route;

    static Stream<Arguments> seedsOnEachRoute() {
        return IntStream.rangeClosed(1, 8)
                .boxed()
                .flatMap(seed -> Stream.of(Route.values()).map(route -> Arguments.of(seed, route)));
    }

    @ParameterizedTest
    @MethodSource("seedsOnEachRoute")
    void glassAndLightFollowTheRequests(int seed, Route chosen) {
        route = chosen;
        random.setSeed(seed);
        start();
        try {
            for (int step = 0; step < STEPS; step++) {
                history.add(step(random.nextInt(CLIENTS), "text " + step));
                assertThat(sim.text()).as(history::toString).isEqualTo(model.glass());
                assertThat(sim.backlightCurrent().value())
                        .as(history::toString)
                        .isCloseTo(model.milliamps(), within(0.1));
            }
        } finally {
            served.close();
            clients.forEach(Session::close);
        }
        assertThat(sim.violations()).isEmpty();
    }

    private void start() {
        served = new Served(directory, sim, Served.settings(sim.module(), WIRING));
        clients.clear();
        for (int client = 0; client < CLIENTS; client++) {
            clients.add(connect(client));
        }
    }

    private Session connect(int client) {
        Session session = route == Route.LOCAL ? served.session : SessionLcd.sessionOf(served.connect());
        if (route == Route.SOCKET || clients.size() == client) {
            SessionLcd.on(session).keys().on(Key.UP, () -> heard.add("client " + client));
        }
        return session;
    }

    private String step(int client, String text) {
        Session session = clients.get(client);
        return switch (random.nextInt(16)) {
            case 0, 1, 2, 3, 4 -> draw(SessionLcd.on(session), text);
            case 5, 6 -> light(session);
            case 7 -> switchPower(session);
            case 8 -> openMenu(client, text);
            case 9, 10 -> killClient(client);
            case 11 -> press(session, text);
            case 12, 13, 14 -> passTime();
            default -> restart();
        };
    }

    private String draw(Lcd lcd, String text) {
        int row = random.nextInt(RequestModel.ROWS);
        int kind = random.nextInt(4);
        model.isPoweredDown = false;
        if (kind == 0) {
            lcd.text(text);
            Arrays.fill(model.rows, "");
            model.rows[0] = text;
        } else if (kind == 1) {
            int ticks = random.nextInt(3);
            lcd.lineFor(TICK.multipliedBy(ticks).plus(TICK.dividedBy(2)), row, text);
            model.messages.add(new RequestModel.Message(row, text, model.tick + ticks));
        } else {
            lcd.line(row, text);
            model.rows[row] = text;
        }
        return text + (kind == 0 ? " whole" : kind == 1 ? " over row " + row : " on row " + row);
    }

    private String light(Session session) {
        boolean isBackOn = random.nextInt(4) == 0;
        model.level = isBackOn ? model.litLevel : random.nextInt(5) / 4.0;
        session.change(new Change.Light(isBackOn ? null : model.level, null, Duration.ZERO));
        model.litLevel = model.level > 0 ? model.level : model.litLevel;
        model.isLitWhileDown |= model.level > 0;
        return "light " + (isBackOn ? "on" : model.level);
    }

    private String switchPower(Session session) {
        Change.Action action = List.of(
                        Change.Action.SLEEP, Change.Action.POWER_DOWN, Change.Action.WAKE, Change.Action.WAKE)
                .get(random.nextInt(4));
        session.change(action);
        if (action == Change.Action.POWER_DOWN) {
            model.isPoweredDown = true;
            model.isLitWhileDown = false;
        } else {
            model.isAsleep = action == Change.Action.SLEEP;
            model.isPoweredDown &= model.isAsleep;
        }
        return action.toString();
    }

    private String openMenu(int client, String text) {
        long id = Overlay.at(Overlay.Level.MENU).id();
        clients.get(client).keys().onLayer(id, new KeyHub.LayerListener() {
            @Override
            public void key(KeyEvent event) {
                if (event.kind() == KeyEvent.Kind.PRESS) {
                    heard.add("menu " + id);
                }
            }

            @Override
            public void ended() {}
        });
        showMenu(new RequestModel.Menu(client, id, text));
        return "menu of " + client;
    }

    private void showMenu(RequestModel.Menu menu) {
        clients.get(menu.client())
                .change(new Change.ShowOver(
                        new Overlay(menu.id(), Overlay.Level.MENU, Duration.ZERO, false),
                        Drawing.scrolling(menu.text())));
        model.menus.add(menu);
        model.isPoweredDown = false;
    }

    private String press(Session session, String answer) {
        List<String> hearers = model.menus.isEmpty()
                ? IntStream.range(0, CLIENTS)
                        .mapToObj(client -> "client " + client)
                        .toList()
                : List.of("menu " + model.menus.get(model.menus.size() - 1).id());
        session.change(new Change.Press("up"));
        sim.advance(Duration.ofMillis(1));
        eventually(() -> heard.size() >= hearers.size(), () -> history + " " + heard);
        assertThat(heard).as(history::toString).containsExactlyInAnyOrderElementsOf(hearers);
        heard.clear();
        if (!model.menus.isEmpty()) {
            RequestModel.Menu top = model.menus.remove(model.menus.size() - 1);
            showMenu(new RequestModel.Menu(top.client(), top.id(), answer));
        }
        return "key";
    }

    private String killClient(int client) {
        List<RequestModel.Menu> own =
                model.menus.stream().filter(menu -> menu.client() == client).toList();
        model.menus.removeAll(own);
        if (route == Route.LOCAL) {
            own.forEach(menu -> served.session.change(new Change.Remove(menu.id())));
        } else {
            clients.get(client).close();
            eventually(() ->
                    served.session.withLayers(layers -> own.stream().noneMatch(menu -> layers.has(menu.id()))));
            clients.set(client, connect(client));
        }
        return "kill " + client;
    }

    private String passTime() {
        model.celsius = List.of(25.0, 25.0, 60.0, 68.0, 72.0).get(random.nextInt(5));
        sim.ambient(new Celsius(model.celsius));
        sim.advance(TICK);
        model.tick++;
        return model.celsius + " °C";
    }

    private String restart() {
        boolean isKilled = random.nextBoolean();
        if (isKilled) {
            served.kill();
        } else {
            served.close();
        }
        clients.forEach(Session::close);
        model.menus.clear();
        model.messages.clear();
        start();
        return isKilled ? "kill the owner" : "restart";
    }
}
