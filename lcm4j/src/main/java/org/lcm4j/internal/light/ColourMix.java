package org.lcm4j.internal.light;

import java.util.List;
import org.lcm4j.api.Rgb;

/** Turns a colour into each LED's share of the current, and back. */
final class ColourMix {
    // What red, green and blue each give to the luminance of sRGB's white.
    private static final double[] WHITE = {0.2126, 0.7152, 0.0722};

    private final double[] currentForWhite = new double[3];

    ColourMix(List<Double> luminances) {
        for (int i = 0; i < 3; i++) {
            currentForWhite[i] = luminances.isEmpty() ? 1 : WHITE[i] / luminances.get(i);
        }
    }

    /** Returns currents in the colour's proportions, at no particular scale. */
    double[] currents(Rgb colour) {
        return new double[] {
            linear(colour.red()) * currentForWhite[0],
            linear(colour.green()) * currentForWhite[1],
            linear(colour.blue()) * currentForWhite[2]
        };
    }

    /** Returns the nearest that three switches come: each is on if its component is at least half of the greatest. */
    static double[] switches(Rgb colour) {
        int least = Math.max(1, (Math.max(colour.red(), Math.max(colour.green(), colour.blue())) + 1) / 2);
        return new double[] {colour.red() < least ? 0 : 1, colour.green() < least ? 0 : 1, colour.blue() < least ? 0 : 1
        };
    }

    /** Returns how bright the colour is beside the brightest of its hue, from 0 to 1. */
    static double brightness(Rgb colour) {
        return linear(Math.max(colour.red(), Math.max(colour.green(), colour.blue())));
    }

    /** Returns the brightest colour that has these proportions of current. */
    Rgb colour(double[] currents) {
        double red = currents[0] / currentForWhite[0];
        double green = currents[1] / currentForWhite[1];
        double blue = currents[2] / currentForWhite[2];
        double most = Math.max(red, Math.max(green, blue));
        return new Rgb(encoded(red / most), encoded(green / most), encoded(blue / most));
    }

    private static double linear(int component) {
        double value = component / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static int encoded(double linear) {
        double value = linear <= 0.0031308 ? linear * 12.92 : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (int) Math.round(value * 255);
    }
}
