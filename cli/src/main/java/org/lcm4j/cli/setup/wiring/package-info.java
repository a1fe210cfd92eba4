/** Tells a person how to connect a module to a Raspberry Pi's header. */
@NullMarked
package org.lcm4j.cli.setup.wiring;

import org.jspecify.annotations.NullMarked;
