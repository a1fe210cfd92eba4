package org.lcm4j.cli.command.io;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.math.BigDecimal;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.text.PlainText;

/** JSON as lcmctl prints it. */
public final class Json {
    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
            .create();

    private Json() {}

    /** Returns one line. The escapes that make it safe for a terminal are JSON's too, so a parser gets all text back. */
    public static String line(JsonElement value) {
        return PlainText.forTerminal(GSON.toJson(value));
    }

    /** Returns a number with at most so many decimals. */
    public static Number rounded(double value, int decimals) {
        return new BigDecimal(Decimals.of(value, decimals));
    }
}
