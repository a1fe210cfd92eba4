package org.lcm4j.internal.claim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the file system says of a name itself, never of what a symbolic link there points to. */
record Inode(int mode, int owner, int group, int links, Object key) {
    private static final int TYPE = 0170000;

    /** Returns null if there is no such name, or if it is out of this user's reach. */
    static @Nullable Inode of(Path path) {
        try {
            Map<String, Object> found =
                    Files.readAttributes(path, "unix:mode,uid,gid,nlink,fileKey", LinkOption.NOFOLLOW_LINKS);
            return new Inode(
                    number(found, "mode"),
                    number(found, "uid"),
                    number(found, "gid"),
                    number(found, "nlink"),
                    Objects.requireNonNull(found.get("fileKey")));
        } catch (IOException absent) {
            return null;
        }
    }

    private static int number(Map<String, Object> attributes, String name) {
        return (Integer) Objects.requireNonNull(attributes.get(name));
    }

    boolean isSocket() {
        return (mode & TYPE) == 0140000;
    }

    boolean isRegularFile() {
        return (mode & TYPE) == 0100000;
    }

    boolean permitsAny(int bits) {
        return (mode & bits) != 0;
    }

    boolean permits(int bits) {
        return (mode & bits) == bits;
    }
}
