package org.lcm4j.linux.internal;

import java.util.Optional;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.linux.internal.common.GpioErrors;

/**
 * A GPIO line as the kernel sees it.
 *
 * @param name empty if it has none
 * @param holder empty if it is free, or used by the kernel under no name
 */
public record LineInfo(ChipInfo chip, int offset, String name, boolean used, String holder) {
    /** Throws what a claim of a busy line would. */
    public void requireFree() {
        if (used) {
            throw GpioErrors.busy(chip.toString(), offset, holder);
        }
    }

    /** Returns whether a program of this library holds it. */
    public boolean isOwn() {
        return holder.startsWith(GpioErrors.OWN_HOLDER);
    }

    /** Returns that program's process id, where its name for the line gives one. */
    public Optional<String> ownProcess() {
        String pid = holder.replaceFirst(".* pid ", "");
        return isOwn() && Decimals.isWhole(pid) ? Optional.of(pid) : Optional.empty();
    }

    /** Returns what to do about its holder. */
    public String howToFree() {
        if (ownProcess().isPresent()) {
            return "stop process " + ownProcess().get() + " (" + GpioErrors.IF_SHARED + ")";
        }
        return holder.isEmpty()
                ? "remove the overlay that uses it"
                : "stop that program or remove that driver's overlay";
    }

    /** A GPIO chip, such as {@code /dev/gpiochip0}, named {@code gpiochip0} and labelled {@code pinctrl-rp1}. */
    public record ChipInfo(String path, String name, String label, int lines) {
        @Override
        public String toString() {
            return name + " (" + label + ")";
        }
    }
}
