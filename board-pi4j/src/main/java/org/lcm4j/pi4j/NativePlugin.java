package org.lcm4j.pi4j;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpi;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lcm4j.api.HardwareException;

/** The plugins that the board is built on. The library brings neither, since every context loads each plugin that it finds. */
enum NativePlugin {
    GPIOD("com.pi4j:pi4j-plugin-gpiod", () -> GpioDContext.class),
    LINUXFS("com.pi4j:pi4j-plugin-linuxfs", () -> LinuxFsSpi.class);

    private final String artifact;
    private final boolean present;

    NativePlugin(String artifact, Supplier<Class<?>> sample) {
        this.artifact = artifact;
        this.present = links(sample);
    }

    /** Unlike a class's name, its literal also fails where this module may not read the plugin. */
    private static boolean links(Supplier<Class<?>> sample) {
        try {
            return sample.get() != null;
        } catch (LinkageError absent) {
            return false;
        }
    }

    boolean isPresent() {
        return present;
    }

    static List<String> missing() {
        return Stream.of(values())
                .filter(plugin -> !plugin.present)
                .map(plugin -> plugin.artifact)
                .toList();
    }

    static void requireAll() {
        if (!missing().isEmpty()) {
            throw new HardwareException(
                    "the pi4j backend needs " + String.join(" and ", missing())
                            + "; add to your dependencies what is missing, in the version of your pi4j-core, or use the linux backend (LinuxBoard)");
        }
    }
}
