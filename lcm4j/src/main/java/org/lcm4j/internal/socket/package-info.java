/** Both ends of the Unix socket. */
@NullMarked
package org.lcm4j.internal.socket;

import org.jspecify.annotations.NullMarked;
