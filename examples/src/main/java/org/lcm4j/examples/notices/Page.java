package org.lcm4j.examples.notices;

/** One screenful of a notice, ready for the display that it was laid out for. */
interface Page {
    void show();
}
