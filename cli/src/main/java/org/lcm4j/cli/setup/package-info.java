/** From a wired module to a saved settings file. */
@NullMarked
package org.lcm4j.cli.setup;

import org.jspecify.annotations.NullMarked;
