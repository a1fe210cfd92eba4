package org.lcm4j.graphics.internal.font;

import java.io.IOException;

/** What is wrong with a font, worded to follow its name. */
final class BadFontException extends IOException {
    BadFontException(String predicate) {
        super(predicate);
    }

    BadFontException(String predicate, Throwable cause) {
        super(predicate, cause);
    }

    static BadFontException damaged(String detail) {
        return new BadFontException("is damaged: " + detail + "; get a fresh copy");
    }

    static BadFontException cutShort() {
        return damaged("it ends too soon");
    }

    static BadFontException tooLarge(String limit) {
        return new BadFontException("is past the limit of " + limit + "; use a smaller font");
    }
}
