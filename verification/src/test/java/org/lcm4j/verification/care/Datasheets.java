package org.lcm4j.verification.care;

import java.util.List;

/** The five modules' limits, written out from their datasheets apart from the drivers' data. */
final class Datasheets {
    static final List<String> IDS = List.of("amg12864r2", "cgg128064cf02", "64128k-rgb", "ge-o12864a1", "agm2004a-802");

    private Datasheets() {}

    static double ledLimit(String id, double celsius) {
        double over = Math.max(0, celsius - 25);
        return switch (id) {
            case "amg12864r2" -> 60 - 0.36 * over;
            case "cgg128064cf02" -> 20 - 0.36 * over;
            case "64128k-rgb" -> 60;
            case "ge-o12864a1" -> 48;
            default -> Math.min(60, 100 - 1.44 * over);
        };
    }

    /** On the 64128K, white's green reaches its 20 mA first. Each current is sRGB's share over that LED's luminance. */
    static double whiteLimit(String id, double celsius) {
        double green = 0.7152 / 130;
        return id.equals("64128k-rgb") ? 20 * (0.2126 / 55 + green + 0.0722 / 22) / green : ledLimit(id, celsius);
    }

    static double vop(String id, double celsius) {
        return switch (id) {
            case "amg12864r2" -> between(celsius, 9.5, 9.0, 8.5);
            case "cgg128064cf02" -> between(celsius, 8.9, 8.3, 7.7);
            case "64128k-rgb" -> 8.8;
            case "ge-o12864a1" -> between(celsius, 9.73, 9.45, 9.17);
            default -> between(celsius, 4.8, 4.4, 4.0);
        };
    }

    private static double between(double celsius, double cold, double room, double hot) {
        return room + ((celsius < 25 ? cold : hot) - room) * Math.abs(celsius - 25) / 45;
    }
}
