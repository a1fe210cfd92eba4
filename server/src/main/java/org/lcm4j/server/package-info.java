/** The server, which owns a display for long and shares it with other processes. */
@NullMarked
package org.lcm4j.server;

import org.jspecify.annotations.NullMarked;
