package org.lcm4j.internal.page;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.lcm4j.api.TextFile;
import org.lcm4j.api.internal.text.UserFiles;

/**
 * The text of a file.
 *
 * @param expires how long after its last change it still counts
 */
record FileSource(Path file, Optional<Duration> expires) implements Source {
    @Override
    public void read(Attempt attempt) throws IOException {
        byte[] bytes;
        try (InputStream in = UserFiles.open(file)) {
            bytes = in.readNBytes(LONGEST_INPUT + 1);
        }
        if (bytes.length > LONGEST_INPUT) {
            throw new IOException(UserFiles.name(file) + " has more than " + (LONGEST_INPUT >> 10) + " KiB");
        }
        if (expires.isPresent()
                && Files.getLastModifiedTime(file)
                        .toInstant()
                        .plus(expires.get())
                        .isBefore(Instant.now())) {
            throw new IOException(UserFiles.name(file) + " has expired, since nothing has written it");
        }
        attempt.give(TextFile.open(new ByteArrayInputStream(bytes)).readAll());
    }
}
