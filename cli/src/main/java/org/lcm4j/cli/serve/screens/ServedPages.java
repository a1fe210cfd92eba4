package org.lcm4j.cli.serve.screens;

import java.io.Closeable;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.page.LivePages;
import org.lcm4j.internal.page.Page;
import org.lcm4j.internal.page.PageFile;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.PageControl;
import org.lcm4j.internal.session.Query;

/** A server's pages, as screens of its rotation. */
public final class ServedPages implements PageControl, Closeable {
    private static final long TICK_MILLIS = ScreenStage.TICK_NANOS / 1_000_000;

    private final LocalSession session;
    private final ScreenLoop loop;
    private final ScreenStage stage;
    private final LivePages live;
    private List<PageScreen> screens = List.of();
    private volatile @Nullable String showing;

    public ServedPages(LocalSession session, ScreenLoop loop, Consumer<String> warnings) {
        this.session = session;
        this.loop = loop;
        stage = loop.stage;
        live = new LivePages(() -> session.ask(Query.REPORT), warnings, this::valueChanged);
        session.showPagesOf(this);
    }

    private void valueChanged() {
        if (showing != null) {
            loop.queue(stage::redraw);
        }
    }

    /** Shows other pages, and stays on the one that shows if it is still there. */
    public void load(PageFile file) {
        live.load(file, session.shape());
        loop.await(() -> {
            String before = showing;
            screens.forEach(stage.rotation::remove);
            screens = live.parts().stream().map(PageScreen::new).toList();
            screens.forEach(stage.rotation::add);
            stage.rotation.choose();
            screens.stream()
                    .filter(screen -> screen.page.name().equals(before))
                    .findFirst()
                    .ifPresent(stage.rotation::turnTo);
            stage.drawNow();
        });
    }

    @Override
    public void set(Map<String, @Nullable String> values) {
        live.set(values);
        loop.await(stage::drawNow);
    }

    @Override
    public void turn(String name) {
        int turn = PageFile.TURNS.indexOf(name.toLowerCase(Locale.ROOT));
        if (turn >= 0 && !live.parts().isEmpty()) {
            loop.await(() -> stage.turn(() -> stage.rotation.step(turn == 0 ? 1 : -1)));
            return;
        }
        Page first = live.partsOf(name).get(0);
        loop.await(() -> stage.turn(() -> screens.stream()
                .filter(screen -> screen.page.equals(first))
                .findFirst()
                .ifPresent(stage.rotation::turnTo)));
    }

    @Override
    public Overview overview() {
        return new Overview(live.names(), showing, live.readings());
    }

    /** Stops the sources, and leaves the page that shows with no value on it. */
    @Override
    public void close() {
        live.close();
        if (showing != null) {
            loop.await(stage::drawNow);
        }
    }

    private final class PageScreen extends RotatingScreen {
        private final Page page;
        private long appearedAt;

        PageScreen(Page page) {
            this.page = page;
            duration = (int) (page.time().toMillis() / TICK_MILLIS);
        }

        @Override
        protected ScreenFrame draw() {
            // Before the time is read for the page, so that no second is missed between the two.
            long ticksToSecond = (999 - System.currentTimeMillis() % 1000) / TICK_MILLIS + 1;
            HomeScreen home = live.fill(page, session.shape().locale())
                    .shownFor(Duration.ofMillis((age - appearedAt) * TICK_MILLIS));
            Drawing drawing = stage.drawn(home);
            return new ScreenFrame(drawing, true, home.isScrolling() ? 1 : ticksToSecond);
        }

        @Override
        protected void appeared() {
            appearedAt = age;
            showing = page.name();
        }

        @Override
        protected void disappeared() {
            showing = null;
        }
    }
}
