/** The character driver: {@link org.lcm4j.splc780d.internal.Splc780d} opens one. */
@NullMarked
package org.lcm4j.splc780d.internal;

import org.jspecify.annotations.NullMarked;
