package org.lcm4j.examples.notices;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.examples.kit.FileProblems;

/**
 * Where the notices are.
 *
 * @param folder the user's, or a sample
 * @param isSample which of the two
 * @param jar the open jar that a sample is read from
 */
record Source(Path folder, boolean isSample, @Nullable FileSystem jar) implements Closeable {
    static Source of(Path folder) throws IOException {
        try (DirectoryStream<Path> readable = Files.newDirectoryStream(folder)) {
            return new Source(folder, false, null);
        } catch (IOException e) {
            throw new IOException(
                    "cannot read " + folder + ": " + FileProblems.cause(e) + "; name a folder of notices with --folder",
                    e);
        }
    }

    static Source sample() throws IOException {
        URI sample = URI.create(
                Objects.requireNonNull(Source.class.getResource("sample")).toString());
        FileSystem jar = sample.getScheme().equals("jar") ? FileSystems.newFileSystem(sample, Map.of()) : null;
        return new Source(Path.of(sample), true, jar);
    }

    @Override
    public void close() throws IOException {
        if (jar != null) {
            jar.close();
        }
    }
}
