package org.lcm4j.linux.internal.common;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.api.HardwareException;

/**
 * Looks for a GPIO line or chip by name: the first that is spelt exactly so, else the only one that differs just in
 * letter case or by a remark, as a BeagleBone's {@code P8_13 [ehrpwm2b]} does from {@code P8_13}.
 */
public final class NameMatch<T> {
    private final String wanted;
    private final Map<String, T> bySpelling = new LinkedHashMap<>();

    public NameMatch(String wanted) {
        this.wanted = wanted;
    }

    private boolean couldMean(String name) {
        return name.regionMatches(true, 0, wanted, 0, wanted.length())
                && (name.length() == wanted.length() || " [(".indexOf(name.charAt(wanted.length())) >= 0);
    }

    public void offer(String name, T candidate) {
        if (couldMean(name)) {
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
                    + "; write the one you mean exactly so");
        }
        return bySpelling.values().stream().findFirst();
    }
}
