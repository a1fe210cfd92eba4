package org.lcm4j.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2C;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CBus;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProviderImpl;
import java.util.Objects;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.linux.internal.common.ChunkedPort;
import org.lcm4j.linux.internal.common.DeviceNode;
import org.lcm4j.linux.internal.common.I2cTarget;

/** An I2C device whose failures name the bus and the address. */
final class Pi4jI2c extends ChunkedPort {
    private final I2C device;
    private final I2cTarget target;
    private final Runnable onClose;

    Pi4jI2c(I2C device, I2cTarget target, Runnable onClose) {
        super(target.toString());
        this.device = device;
        this.target = target;
        this.onClose = onClose;
    }

    static Pi4jI2c open(PluginChoice plugins, I2cTarget target) {
        DeviceNode node = target.node();
        boolean provided = plugins.isProvided(IOType.I2C);
        if (!provided) {
            node.requireAccess();
            RaspberryPi.require();
        }
        try {
            Context context = plugins.context();
            I2CConfig config = I2C.newConfigBuilder(context)
                    .id("lcm4j-i2c-" + target.bus() + "." + target.address())
                    .bus(target.bus())
                    .device(target.address())
                    .build();
            if (!provided) {
                return openLinuxFs(config, target);
            }
            I2C device = context.create(config);
            return new Pi4jI2c(device, target, () -> PluginChoice.unregister(context, device));
        } catch (RuntimeException | LinkageError e) {
            throw Gpio.failed("open " + target, e);
        }
    }

    private static Pi4jI2c openLinuxFs(I2CConfig config, I2cTarget target) {
        LinuxFsI2CBus bus = new LinuxFsI2CBus(config);
        I2C device = new LinuxFsI2C(bus, new LinuxFsI2CProviderImpl(), config);
        try {
            // Choose the address now: Pi4J takes a refused one as chosen, and would send a retry to address 0.
            device.execute(() -> true);
        } catch (RuntimeException e) {
            bus.close();
            throw target.taken();
        }
        return new Pi4jI2c(device, target, bus::close);
    }

    @Override
    protected void send(byte[] bytes, int offset, int length) {
        int result;
        try {
            result = device.write(bytes, offset, length);
        } catch (RuntimeException e) {
            throw target.silent(PluginChoice.reason(e));
        }
        if (result < 0) {
            throw target.silent("error " + result);
        }
    }

    @Override
    public void read(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, Checks.range("the length of a read", length, 1, MAX_CHUNK), bytes.length);
        requireOpen();
        int got;
        try {
            got = device.read(bytes, offset, length);
        } catch (RuntimeException e) {
            throw target.silent(PluginChoice.reason(e));
        }
        if (got != length) {
            throw target.silent(got + " of " + length + " bytes read");
        }
    }

    @Override
    protected void release() {
        onClose.run();
    }
}
