package org.lcm4j.sim.internal.render;

import java.util.Collections;
import java.util.List;
import org.lcm4j.api.module.Glass;

/** The colours of a glass under a backlight and some room light. */
final class Palette {
    private static final double GAMMA = 2.2;

    private final double[] rest = new double[3];
    private final double[] driven = new double[3];

    /** A cell's colours, at rest and driven, by its own light and by the room's alone. */
    private record Look(int litRest, int litDriven, int unlitRest, int unlitDriven) {}

    Palette(Glass glass, List<Double> light) {
        Look look = switch (glass) {
            case FSTN_POSITIVE -> new Look(0xE4EDF2, 0x1C2230, 0x7E887C, 0x161A1E);
            case FSTN_NEGATIVE -> new Look(0x14161F, 0xF0F4FF, 0x090A0C, 0x22252A);
            case STN_YELLOW_GREEN -> new Look(0xB2D62C, 0x1E3420, 0x74843A, 0x18261E);
            case STN_BLUE -> new Look(0x1C40DC, 0xE4F0FF, 0x0A1040, 0x283058);
        };
        for (int channel = 0; channel < 3; channel++) {
            double level = light.get(channel % light.size());
            // The eye adapts to a lit panel, so the room counts for less the brighter any colour is.
            double room = (1 - level) * (1 - 0.8 * Collections.max(light));
            rest[channel] = level * linear(look.litRest, channel) + room * linear(look.unlitRest, channel);
            driven[channel] = level * linear(look.litDriven, channel) + room * linear(look.unlitDriven, channel);
        }
    }

    /** Returns the colour, as RRGGBB, of a dot that has turned this far. */
    int colour(double shade) {
        int colour = 0;
        for (int channel = 0; channel < 3; channel++) {
            double from = Math.pow(rest[channel], 1 / GAMMA);
            double to = Math.pow(driven[channel], 1 / GAMMA);
            colour = colour << 8 | (int) Math.round(255 * Math.min(1, from + (to - from) * shade));
        }
        return colour;
    }

    /** Returns a colour part of the way to another. */
    static int mix(int from, int to, double share) {
        int colour = 0;
        for (int shift = 16; shift >= 0; shift -= 8) {
            colour =
                    colour << 8 | (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share);
        }
        return colour;
    }

    private static double linear(int colour, int channel) {
        return Math.pow((colour >> (16 - 8 * channel) & 0xFF) / 255.0, GAMMA);
    }
}
