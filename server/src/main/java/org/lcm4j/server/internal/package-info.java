/** What the server's two protocols share. */
@NullMarked
package org.lcm4j.server.internal;

import org.jspecify.annotations.NullMarked;
