package org.lcm4j.cli.serve.http;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lcm4j.cli.command.ServedCommands;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.SessionJson;
import org.lcm4j.sim.internal.render.GlassView;

/**
 * What the web page is told: the dots, the text on the glass and the status, each only if it has changed. An event comes at least
 * once a second, so that the page can tell a still display from a server that has hung.
 */
final class ViewFeed implements ChangeEvents.Feed {
    private static final Duration HEARTBEAT = Duration.ofSeconds(1);
    private static final Duration AT_REST = Duration.ofMillis(200);
    // Finding text among dots is slow, so that waits until they rest, or for so long.
    private static final long TEXT_NANOS = Duration.ofSeconds(5).toNanos();

    private final LocalSession session;
    private final ServedCommands commands;
    private @Nullable GlassView glass;
    private List<Object> status = List.of();
    private boolean isTextDue;
    private long textAt = System.nanoTime() - TEXT_NANOS;

    ViewFeed(LocalSession session, ServedCommands commands) {
        this.session = session;
        this.commands = commands;
    }

    @Override
    public String next(boolean hasChanged, List<String> keys) {
        StringJoiner parts = new StringJoiner(",", "data: {", "}\n\n");
        GlassView now = hasChanged ? session.ask(Query.VIEW) : glass;
        boolean hasMoved = !Objects.equals(now, glass);
        if (hasMoved) {
            glass = now;
            isTextDue = true;
            parts.add("\"glass\":" + SessionJson.GSON.toJson(now));
        }
        if (isTextDue && (!hasMoved || System.nanoTime() - textAt >= TEXT_NANOS)) {
            isTextDue = false;
            textAt = System.nanoTime();
            parts.add("\"text\":" + SessionJson.GSON.toJson(session.ask(Query.TEXT)));
        }
        List<Object> facts = List.of(session.shape(), session.ask(Query.REPORT), session.ask(Query.PAGES));
        if (!facts.equals(status)) {
            status = facts;
            parts.add("\"status\":"
                    + new String(
                                    commands.run(List.of("status", "--json"), new byte[0])
                                            .output(),
                                    StandardCharsets.UTF_8)
                            .strip());
        }
        return parts.toString();
    }

    @Override
    public Duration pause() {
        return isTextDue ? AT_REST : HEARTBEAT;
    }
}
