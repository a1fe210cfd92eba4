/** The shortest programs that show something. */
@NullMarked
package org.lcm4j.examples.hello;

import org.jspecify.annotations.NullMarked;
