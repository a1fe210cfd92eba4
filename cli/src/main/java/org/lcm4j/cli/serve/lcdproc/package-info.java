/**
 * LCDd's protocol 0.3. One thread runs all of it. Words are kept as the client's bytes, one to a char, so that an id goes
 * back as it came; only text for the glass is decoded. Time is counted in ticks of an eighth of a second.
 */
@NullMarked
package org.lcm4j.cli.serve.lcdproc;

import org.jspecify.annotations.NullMarked;
