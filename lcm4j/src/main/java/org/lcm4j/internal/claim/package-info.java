/** The files by which processes agree who owns a display. */
@NullMarked
package org.lcm4j.internal.claim;

import org.jspecify.annotations.NullMarked;
