package org.lcm4j.cli.command.io;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.Locale;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.internal.socket.Wire;
import org.lcm4j.keys.KeyEvent;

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

    /** Returns a key's event as scripts get it. */
    public static JsonObject of(KeyEvent event) {
        JsonObject message = new JsonObject();
        message.addProperty(Wire.KEY, event.key().name());
        message.addProperty(
                Wire.KIND, event.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        return message;
    }

    /** Returns a number with at most so many decimals. */
    public static Number rounded(double value, int decimals) {
        return new BigDecimal(Decimals.of(value, decimals));
    }
}
