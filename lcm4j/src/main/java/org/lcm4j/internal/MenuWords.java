package org.lcm4j.internal;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;

/** The words that menus bring themselves, and their numbers, in one language. */
public record MenuWords(Locale language, Optional<ResourceBundle> own) {
    private static final String BUNDLE = "org.lcm4j.menu.MenuWords";

    public static MenuWords of(Locale language) {
        return new MenuWords(language, Optional.empty());
    }

    public static boolean exist(Locale language) {
        return language.getLanguage().equals("en")
                || (!language.getLanguage().isEmpty() && isIn(ResourceBundle.getBundle(BUNDLE, language), language));
    }

    private static boolean isIn(ResourceBundle bundle, Locale language) {
        return bundle.getLocale().getLanguage().equals(language.getLanguage());
    }

    public String get(String key) {
        if (own.isPresent() && own.get().containsKey(key)) {
            return own.get().getString(key);
        }
        // For a language that it lacks, Java would turn to the computer's own.
        ResourceBundle bundle = ResourceBundle.getBundle(BUNDLE, language);
        return (isIn(bundle, language) ? bundle : ResourceBundle.getBundle(BUNDLE, Locale.ROOT)).getString(key);
    }

    public String number(BigDecimal number) {
        // Other languages' tables take long to load.
        boolean isEnglish = language.equals(Locale.ENGLISH);
        return number.toPlainString()
                .replace(
                        '.',
                        isEnglish
                                ? '.'
                                : DecimalFormatSymbols.getInstance(language).getDecimalSeparator());
    }
}
