package org.lcm4j.linux.internal.common;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.api.HardwareException;

/**
 * Looks for a GPIO line or chip by name: the first that is spelt exactly so, else one in another letter case, provided
 * that there is only one such spelling.
 */
public final class NameMatch<T> {
    private final String wanted;
    private final Map<String, T> bySpelling = new LinkedHashMap<>();

    public NameMatch(String wanted) {
        this.wanted = wanted;
    }

    public void offer(String name, T candidate) {
        if (name.equalsIgnoreCase(wanted)) {
            bySpelling.putIfAbsent(name, candidate);
        }
    }

    /** Returns whether no later offer can change the result. */
    public boolean isExact() {
        return bySpelling.containsKey(wanted);
    }

    public Optional<T> result() {
        if (isExact()) {
            return Optional.ofNullable(bySpelling.get(wanted));
        }
        if (bySpelling.size() > 1) {
            throw new HardwareException("'" + wanted + "' could be " + String.join(" or ", bySpelling.keySet())
                    + "; write it in the letter case of the one you mean");
        }
        return bySpelling.values().stream().findFirst();
    }
}
