package org.lcm4j.api.board;

/** The resistor that holds an open input at a level. */
public enum Pull {
    /** None: the circuit has its own. */
    NONE,
    /** To the supply. */
    UP,
    /** To ground. */
    DOWN
}
