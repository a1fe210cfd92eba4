/**
 * Take-a-number: the {@code Counter} is the data and {@code CounterFile} keeps it, a {@code View} is what the screens
 * show, and {@code QueueKiosk} is the loop.
 */
@NullMarked
package org.lcm4j.examples.queue;

import org.jspecify.annotations.NullMarked;
