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
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.linux.internal.common.ChunkedPort;
import org.lcm4j.linux.internal.common.DeviceNode;

/** An SPI device whose failures are exceptions, which Pi4J's are not. */
final class Pi4jSpi extends ChunkedPort {
    private final Spi spi;
    private final DeviceNode node;
    private final Runnable onClose;
    private final byte[] received = new byte[MAX_CHUNK];

    Pi4jSpi(Spi spi, DeviceNode node, Runnable onClose) {
        super(node.path());
        this.spi = spi;
        this.node = node;
        this.onClose = onClose;
    }

    static Pi4jSpi open(PluginChoice plugins, int bus, int chipSelect, int hertz) {
        DeviceNode node = DeviceNode.spi(bus, chipSelect);
        Checks.range("an SPI clock in Hz", hertz, 1, Integer.MAX_VALUE);
        // Pi4J would quietly open 0.0 instead.
        if (SpiBus.getByNumber(bus) == null || SpiChipSelect.getByNumber(chipSelect) == null) {
            throw new HardwareException(node.path() + " is out of Pi4J's reach; use the linux backend");
        }
        try {
            Context context = plugins.context();
            SpiConfig config = Spi.newConfigBuilder(context)
                    .id("lcm4j-spi-" + bus + "." + chipSelect)
                    .bus(SpiBus.getByNumber(bus))
                    // Not address(), which Pi4J 4 ignores.
                    .chipSelect(SpiChipSelect.getByNumber(chipSelect))
                    .mode(SpiMode.MODE_0)
                    .baud(hertz)
                    .build();
            if (plugins.isProvided(IOType.SPI)) {
                Spi provided = context.create(config);
                return new Pi4jSpi(provided, node, () -> PluginChoice.unregister(context, provided));
            }
            Spi spi = new LinuxFsSpi(new LinuxFsSpiProviderImpl(), config);
            spi.open();
            return new Pi4jSpi(spi, node, () -> {});
        } catch (RuntimeException | LinkageError e) {
            throw Gpio.failed("open " + node.path(), e);
        }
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
        onClose.run();
    }
}
