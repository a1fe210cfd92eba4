package org.lcm4j.cli.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.sim.Simulator;

/** Looks at a graphic module's glass, and names the key that would bring it nearer to the picture that it should show. */
record Fitter(Simulator module, Framebuffer wanted) {
    private record View(boolean mirrored, boolean flipped, int right, int down) {}

    String key() {
        View view = nearestView();
        if (view.mirrored || view.flipped) {
            return view.mirrored ? "mirror" : "flip";
        }
        if (view.right != 0) {
            return view.right > 0 ? "left" : "right";
        }
        if (view.down != 0) {
            return Math.abs(view.down) > 16 ? "halves" : view.down > 0 ? "up" : "down";
        }
        return module.shade(0, 0) < 0.98 ? "+" : module.shade(1, 1) > 0.02 ? "-" : "yes";
    }

    private View nearestView() {
        Framebuffer glass = module.glass();
        List<View> views = new ArrayList<>();
        for (int way = 0; way < 4; way++) {
            for (int right = -4; right <= 4; right++) {
                for (int down = -32; down < 32; down++) {
                    views.add(new View(way % 2 == 1, way >= 2, right, down));
                }
            }
        }
        return Collections.min(views, Comparator.comparingInt(view -> wrongDots(glass, view)));
    }

    private int wrongDots(Framebuffer glass, View view) {
        int wrong = 0;
        for (int x = 0; x < glass.width(); x++) {
            int from = (view.mirrored ? glass.width() - 1 - x : x) - view.right;
            long column = from < 0 || from >= glass.width() ? 0 : Long.rotateLeft(wanted.strip(from, 0), view.down);
            wrong += Long.bitCount(glass.strip(x, 0) ^ (view.flipped ? Long.reverse(column) : column));
        }
        return wrong;
    }
}
