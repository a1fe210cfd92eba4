package org.lcm4j.sim.internal.chip;

/**
 * What every part of the model reports to.
 *
 * @param changed told after anything that may have changed the glass or the drive voltage
 */
public record Probe(Examiner examiner, Counters counters, Noise noise, Runnable changed) {}
