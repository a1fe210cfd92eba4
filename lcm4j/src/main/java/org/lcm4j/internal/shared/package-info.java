/** An open display as a server shares it among its clients. */
@NullMarked
package org.lcm4j.internal.shared;

import org.jspecify.annotations.NullMarked;
