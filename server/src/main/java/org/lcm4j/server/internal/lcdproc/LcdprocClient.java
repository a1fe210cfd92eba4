package org.lcm4j.server.internal.lcdproc;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the server knows of one client, and the replies that it has yet to be sent. */
final class LcdprocClient {
    final Map<String, ClientScreen> screens = new HashMap<>();
    final Map<String, ClientMenuItem> menuItems = new HashMap<>();
    BacklightRequest light = BacklightRequest.OPEN;
    boolean greeted;

    @Nullable
    String name;

    boolean leaving;

    private StringBuilder replies = new StringBuilder();

    void send(String line) {
        // An id or an echoed word may hold an escaped line end.
        replies.append(line.replace('\n', ' ').replace('\r', ' ')).append('\n');
    }

    void succeed() {
        send("success");
    }

    void refuse(String reason) {
        send("huh? " + reason);
    }

    boolean hasReplies() {
        return replies.length() > 0;
    }

    String takeReplies() {
        String taken = replies.toString();
        replies = new StringBuilder();
        return taken;
    }

    int widgets() {
        int count = 0;
        for (ClientScreen screen : screens.values()) {
            count += screen.widgets.size();
        }
        return count;
    }

    int characters() {
        int count = 0;
        for (ClientScreen screen : screens.values()) {
            count += screen.characters;
        }
        return count;
    }
}
