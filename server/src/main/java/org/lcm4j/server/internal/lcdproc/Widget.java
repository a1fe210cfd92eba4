package org.lcm4j.server.internal.lcdproc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named place on a screen. It shows nothing until it is set. */
final class Widget {
    final String id;
    final WidgetType type;
    final List<Widget> siblings;
    final List<Widget> children = new ArrayList<>(0);

    @Nullable
    Content content;

    Widget(String id, WidgetType type, List<Widget> siblings) {
        this.id = id;
        this.type = type;
        this.siblings = siblings;
    }

    int characters() {
        return content == null ? 0 : content.characters();
    }
}
