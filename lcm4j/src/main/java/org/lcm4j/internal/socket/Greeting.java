package org.lcm4j.internal.socket;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lcm4j.Settings;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.settings.ModuleNames;
import org.lcm4j.internal.settings.Setting;

/**
 * What a server tells a session that connects.
 *
 * @param display its name, such as {@code real-spi0-0}
 * @param module the settings that make up its module
 * @param warnings about the session's options, and the server's settings file
 */
public record Greeting(String display, Map<String, String> module, DisplayShape shape, List<String> warnings) {
    public static Greeting of(String display, Settings settings, Session session, List<String> warnings) {
        Map<String, String> module = new LinkedHashMap<>(
                Map.of(Setting.MODULE.toString(), session.module().id()));
        for (Setting<?> setting : Setting.all()) {
            // A display's table may have passed over a key that its kind of module lacks.
            boolean applies = setting == Setting.SIZE
                    ? ModuleNames.controllers().contains(session.module().id())
                    : session.shape().isGraphic()
                            ? setting != Setting.ROM
                            : setting.topic() != Setting.Topic.CONTROLLER;
            if (applies && setting.describesModule() && setting != Setting.TRIM) {
                setting.text(settings).ifPresent(text -> module.put(setting.toString(), text));
            }
        }
        return new Greeting(display, module, session.shape(), warnings);
    }

    public String moduleId() {
        return PlainText.forTerminal(String.valueOf(module.get(Setting.MODULE.toString())));
    }

    LcdModule describe() {
        Settings settings = Settings.defaults();
        for (Map.Entry<String, String> key : module.entrySet()) {
            settings = settings.with(key.getKey(), key.getValue());
        }
        return settings.module();
    }

    @Override
    public String toString() {
        return moduleId() + " on " + PlainText.forTerminal(display.substring(display.indexOf('-') + 1));
    }
}
