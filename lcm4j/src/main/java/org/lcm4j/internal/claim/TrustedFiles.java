package org.lcm4j.internal.claim;

import java.nio.file.Path;
import java.util.Optional;
import org.lcm4j.api.internal.text.UserFiles;

/** Tells whether a file says only what this user or root wants it to. */
public final class TrustedFiles {
    private static final int GROUP_OR_OTHERS_WRITE = 0022;
    private static final int OTHERS_WRITE = 0002;
    private static final int STICKY = 01000;

    private TrustedFiles() {}

    /** Returns who else could change a file, with the remedy, if anyone could. The path must have no link in it. */
    public static Optional<String> doubtAbout(Path file) {
        Account user = Account.current();
        for (Path path = file; path != null; path = path.getParent()) {
            Inode found = Inode.of(path);
            String name = UserFiles.name(path);
            if (found == null || !user.trustsOwnerOf(found)) {
                return Optional.of(name + " belongs to another user; give it to this user or to root");
            }
            if (path.equals(file)
                    ? found.permitsAny(GROUP_OR_OTHERS_WRITE)
                    : found.permits(OTHERS_WRITE) && !found.permits(STICKY)) {
                return Optional.of("others can write " + name + "; run 'chmod go-w " + name + "'");
            }
        }
        return Optional.empty();
    }
}
