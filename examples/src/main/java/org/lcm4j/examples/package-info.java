/** Runs an example by name. The examples themselves are in the packages below, and need nothing from this one. */
@NullMarked
package org.lcm4j.examples;

import org.jspecify.annotations.NullMarked;
