package org.lcm4j.internal.light;

import org.lcm4j.api.BacklightOutput;

/** An output whose devices the display has opened itself. */
public interface OwnedOutput extends BacklightOutput {
    /** Lets go of the devices, and leaves the light as it is. */
    void close();
}
