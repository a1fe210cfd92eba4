/** What a command takes, and one run of it. */
@NullMarked
package org.lcm4j.cli.call;

import org.jspecify.annotations.NullMarked;
