package org.lcm4j.pi4j;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.IO;
import com.pi4j.io.IOType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;

/**
 * Decides whether a device is opened on gpiod and linuxfs directly or by a provider of the context. Those two plugins'
 * own providers are passed by: what they make shares one address space with the application's devices, cannot be closed
 * singly, and is freed when any context in the process shuts down.
 */
final class PluginChoice {
    // raspberrypi's providers accept every write and do nothing. ffm's outputs start low, which would reset a running
    // module, and are on gpiochip0 wherever the header is.
    private static final List<String> PASSED_BY = List.of("gpiod-", "linuxfs-", "raspberrypi-", "ffm-");

    private final @Nullable Context application;
    private @Nullable Context own;

    /** Takes the application's context, or null to make one when it is needed. */
    PluginChoice(@Nullable Context application) {
        this.application = application;
    }

    synchronized Context context() {
        if (application != null) {
            return application;
        }
        if (own == null) {
            // With no providers, its shutdown cannot touch the chip that gpiod's providers share.
            own = Pi4J.newContextBuilder().noAutoDetect().disableShutdownHook().build();
        }
        return own;
    }

    /** Returns whether the application has chosen another plugin, such as a mock, for this kind of device. */
    boolean isProvided(IOType type) {
        if (application == null) {
            return false;
        }
        if (application.isShutdown()) {
            throw new HardwareException("the Pi4J context has been shut down; open the board on a running one");
        }
        if (!application.hasProvider(type)) {
            return false;
        }
        return PASSED_BY.stream().noneMatch(application.provider(type).id()::startsWith);
    }

    /** Takes a device that a provider made out of the context again, unless the application's shutdown has. */
    static void unregister(Context context, IO<?, ?, ?> device) {
        if (context.registry().exists(device.id())) {
            context.shutdown(device.id());
        }
    }

    /** Returns the innermost message, since Pi4J wraps a cause in up to three exceptions that add nothing. */
    static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return reason(cause);
        }
        return String.valueOf(failure.getMessage()).replace('\n', ' ');
    }

    synchronized void close() {
        if (own != null) {
            own.shutdown();
            own = null;
        }
    }
}
