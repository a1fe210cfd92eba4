/** The files by which processes agree who owns a display. */
@NullMarked
package org.lcm4j.server.internal.claim;

import org.jspecify.annotations.NullMarked;
