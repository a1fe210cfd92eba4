package org.lcm4j.internal.page;

import java.time.Duration;
import java.util.Optional;

/**
 * Where a value comes from. One that an edit of the file leaves equal runs on, with its history.
 *
 * @param source absent if it is pushed
 * @param every the pause between two readings
 * @param expires how old it may get
 */
record ValueSpec(Optional<Source> source, Optional<JsonPointer> json, Duration every, Optional<Duration> expires) {}
