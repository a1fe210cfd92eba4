package org.lcm4j.internal.page;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.session.SessionJson;

/** The way to one value in a JSON document, as RFC 6901 writes it. */
record JsonPointer(String text) {
    static JsonPointer parse(String text) {
        if (!text.isEmpty() && !text.startsWith("/")) {
            throw new IllegalArgumentException(
                    "expected a JSON Pointer, such as /flow/celsius or /sensors/0, not " + Spelling.quote(text));
        }
        return new JsonPointer(text);
    }

    /** Returns the text of what it points to, or null for JSON's null. */
    @Nullable
    String find(String document) {
        JsonElement found;
        try {
            found = SessionJson.GSON.fromJson(document, JsonElement.class);
        } catch (JsonParseException e) {
            throw new IllegalArgumentException(Spelling.quote(document.strip()) + " is not JSON", e);
        }
        for (String step : text.isEmpty() ? new String[0] : text.substring(1).split("/", -1)) {
            found = child(found, step.replace("~1", "/").replace("~0", "~"));
        }
        if (found == null || found.isJsonObject() || found.isJsonArray()) {
            throw new IllegalArgumentException("its JSON has no number or text at " + Spelling.quote(text));
        }
        return found.isJsonNull() ? null : found.getAsString();
    }

    private static @Nullable JsonElement child(@Nullable JsonElement parent, String key) {
        if (parent instanceof JsonArray array) {
            return Decimals.isWhole(key) && Integer.parseInt(key) < array.size()
                    ? array.get(Integer.parseInt(key))
                    : null;
        }
        return parent instanceof JsonObject object ? object.get(key) : null;
    }
}
