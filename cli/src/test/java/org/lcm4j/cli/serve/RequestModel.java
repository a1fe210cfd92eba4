package org.lcm4j.cli.serve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a 20x4 AGM 2004A must show after any requests, worked out from the manual and the datasheet alone. */
final class RequestModel {
    static final int ROWS = 4;

    record Message(int row, String text, int lastTick) {}

    record Menu(int client, long id, String text) {}

    final String[] rows = {"", "", "", ""};
    final List<Message> messages = new ArrayList<>();
    final List<Menu> menus = new ArrayList<>();
    int tick;
    double level = 1;
    double litLevel = 1;
    double celsius = 25;
    boolean isAsleep;
    boolean isPoweredDown;
    boolean isLitWhileDown;

    String glass() {
        String[] shown = rows.clone();
        messages.stream()
                .filter(message -> message.lastTick >= tick)
                .forEach(message -> shown[message.row] = message.text);
        if (isAsleep || isPoweredDown || !menus.isEmpty()) {
            Arrays.fill(shown, "");
        }
        if (!isAsleep && !isPoweredDown && !menus.isEmpty()) {
            shown[0] = menus.get(menus.size() - 1).text;
        }
        return String.join("\n", shown) + "\n";
    }

    double milliamps() {
        boolean isDark = level == 0 || celsius > 70 || (isPoweredDown && !isLitWhileDown);
        double limit = Math.min(60, 100 - 1.44 * (celsius - 25));
        return isDark ? 0 : limit * Math.pow((100 * level + 16) / 116, 3);
    }
}
