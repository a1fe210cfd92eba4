package org.lcm4j.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBus;
import com.pi4j.io.spi.SpiChipSelect;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpi;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProviderImpl;
import java.util.function.Function;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.linux.internal.common.ChunkedPort;
import org.lcm4j.linux.internal.common.DeviceNode;
import org.lcm4j.linux.internal.common.JnaSearchPath;

/** An SPI device whose failures are exceptions, which Pi4J's are not. */
final class Pi4jSpi extends ChunkedPort {
    private final Context context;
    private final Spi spi;
    private final DeviceNode node;
    private final byte[] received = new byte[MAX_CHUNK];

    Pi4jSpi(Context context, Spi spi, DeviceNode node) {
        super(node.path());
        this.context = context;
        this.spi = spi;
        this.node = node;
    }

    static Pi4jSpi open(PluginChoice plugins, int bus, int chipSelect, int hertz) {
        DeviceNode node = DeviceNode.spi(bus, chipSelect);
        Checks.range("an SPI clock in Hz", hertz, 1, Integer.MAX_VALUE);
        // Pi4J would quietly open 0.0 instead.
        if (SpiBus.getByNumber(bus) == null || SpiChipSelect.getByNumber(chipSelect) == null) {
            throw new HardwareException(node.path() + " is out of Pi4J's reach; use the linux backend");
        }
        boolean provided = plugins.isProvided(IOType.SPI);
        if (!provided) {
            node.requireAccess();
        }
        try {
            Context context = plugins.context();
            return new Pi4jSpi(
                    context,
                    inMode3Or0(mode -> {
                        SpiConfig config = Spi.newConfigBuilder(context)
                                .id("lcm4j-spi-" + bus + "." + chipSelect)
                                .bus(SpiBus.getByNumber(bus))
                                .address(chipSelect)
                                .mode(mode)
                                .baud(hertz)
                                .build();
                        return provided ? context.create(config) : openLinuxFs(config);
                    }),
                    node);
        } catch (RuntimeException | LinkageError e) {
            throw Gpio.failed("open " + node.path(), e);
        }
    }

    /** SPI1 of a Raspberry Pi 4 or older has no mode 3, and Pi4J does not tell that failure from others. */
    static Spi inMode3Or0(Function<SpiMode, Spi> open) {
        try {
            return open.apply(SpiMode.MODE_3);
        } catch (RuntimeException e) {
            return open.apply(SpiMode.MODE_0);
        }
    }

    private static Spi openLinuxFs(SpiConfig config) {
        JnaSearchPath.prepare();
        Spi spi = new LinuxFsSpi(new LinuxFsSpiProviderImpl(), config);
        spi.open();
        return spi;
    }

    @Override
    protected void send(byte[] bytes, int offset, int length) {
        // Not write(), whose 0 means failure in Pi4J 2.8 and success in 3.0.
        int sent;
        try {
            sent = spi.transfer(bytes, offset, received, 0, length);
        } catch (RuntimeException e) {
            throw Gpio.failed("write to " + node.path(), e);
        }
        // Providers differ on what success is (0 or the length), and agree that failure is negative.
        if (sent < 0) {
            throw node.failed("write to", "the transfer failed");
        }
    }

    @Override
    protected void release() {
        spi.close();
        if (!(spi instanceof LinuxFsSpi)) {
            PluginChoice.unregister(context, spi);
        }
    }
}
