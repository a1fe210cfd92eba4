package org.lcm4j.server.internal.lcdproc;

import java.util.Locale;

/** The characters that stand for LCDd's icons. */
final class Icons {
    static final String BLOCK = "█";

    private Icons() {}

    static String named(String name) throws Refusal {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "BLOCK_FILLED" -> BLOCK;
            case "HEART_OPEN" -> "♡";
            case "HEART_FILLED" -> "♥";
            case "ARROW_UP" -> "↑";
            case "ARROW_DOWN" -> "↓";
            case "ARROW_LEFT" -> "←";
            case "ARROW_RIGHT" -> "→";
            case "CHECKBOX_OFF" -> "☐";
            case "CHECKBOX_ON" -> "☑";
            case "CHECKBOX_GRAY" -> "▒";
            case "SELECTOR_AT_LEFT", "PLAY" -> "▶";
            case "SELECTOR_AT_RIGHT", "PLAYR" -> "◀";
            case "ELLIPSIS" -> "…";
            case "STOP" -> "⏹";
            case "PAUSE" -> "⏸";
            case "FF" -> "⏩";
            case "FR" -> "⏪";
            case "NEXT" -> "⏭";
            case "PREV" -> "⏮";
            case "REC" -> "⏺";
            default -> throw new Refusal("Invalid icon name");
        };
    }
}
