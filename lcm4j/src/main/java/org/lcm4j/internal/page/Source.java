package org.lcm4j.internal.page;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.Widget;

/** One kind of place that a value comes from. It is read on a thread of its own, so it may wait for anything. */
interface Source {
    /** The most characters in a file, or in a command's line or JSON document. */
    int LONGEST_INPUT = 65_536;

    /** Gives one value, or several as they come. */
    void read(Attempt attempt) throws IOException, InterruptedException;

    /** Reads a picture. */
    interface Decoding {
        Widget decode() throws IOException;
    }

    /** One reading of a source. Once it has been given up, nothing more of it counts. */
    interface Attempt {
        /** Takes a value, or null for none. */
        void give(@Nullable String text);

        /** Takes a picture, with text that differs once it does. The picture is read only then. */
        void givePicture(String version, Decoding picture) throws IOException;

        boolean isJson();

        /** Reports something that leaves the value as it is. */
        void warn(String problem);

        /** Names what ends a wait that an interrupt would not. It is closed however the attempt ends. */
        void endWith(Closeable resource) throws IOException;
    }
}
