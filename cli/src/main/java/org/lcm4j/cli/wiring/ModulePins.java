package org.lcm4j.cli.wiring;

import java.util.List;

/** The pins of one kind of module, and what else its circuit needs. */
interface ModulePins {
    /** Returns the pins' names, from pin 1 on if they are {@link #areNumbered}. */
    List<String> names();

    boolean areNumbered();

    WireEnd endOf(String name);

    List<String> notes();
}
