package org.lcm4j.examples.notices;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.lcm4j.api.TextFile;
import org.lcm4j.graphics.image.Picture;

/** Tells notices from other files, and reads them. */
final class NoticeFiles {
    private static final int MOST_CHARACTERS = 10_000;
    private static final Pattern PICTURE = Pattern.compile("(?is).*\\.(png|jpe?g|gif|bmp|p[bgpna]m|xbm)");
    private static final Pattern TEXT = Pattern.compile("(?is).*\\.(txt|text|md)|[^.]*");

    /** What editors, downloads and file managers leave lying about. */
    private static final Pattern LITTER =
            Pattern.compile("(?is)[.#~].*|.*(~|\\.(tmp|part|filepart|crdownload|swp|bak))|thumbs\\.db|desktop\\.ini");

    private NoticeFiles() {}

    static boolean isLitter(Path file) {
        return is(LITTER, file);
    }

    /** Returns at least one page, or says in one line why there is none. */
    static List<Page> read(Path file, Layout layout) throws IOException {
        if (is(PICTURE, file)) {
            return List.of(layout.page(Picture.read(file))
                    .orElseThrow(() -> new IOException(file + " is a picture, which needs a graphic module")));
        }
        if (!is(TEXT, file)) {
            throw new IOException(file + " is neither text nor a picture; save it as .txt, .png or .jpg");
        }
        String text = TextFile.read(file);
        if (text.length() > MOST_CHARACTERS) {
            throw new IOException(file + " has more than " + MOST_CHARACTERS + " characters; shorten it");
        }
        Notice notice = Notice.parse(text);
        if (notice.body().isBlank()) {
            throw new IOException(file + " is empty");
        }
        return layout.pages(notice);
    }

    private static boolean is(Pattern kind, Path file) {
        return kind.matcher(String.valueOf(file.getFileName())).matches();
    }
}
