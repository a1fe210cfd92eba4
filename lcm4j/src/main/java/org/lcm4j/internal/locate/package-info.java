/** Finds a display: its server, or else a claim on its pins and the state that earlier commands left. */
@NullMarked
package org.lcm4j.internal.locate;

import org.jspecify.annotations.NullMarked;
