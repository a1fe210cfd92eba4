package application;

import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProviderBase;

/** Providers that only print what they are asked for, since Pi4J's mock plugin is not at hand in every version. */
final class Providers {
    static final class Outputs extends DigitalOutputProviderBase {
        Outputs() {
            super("application-output");
        }

        @Override
        public DigitalOutput create(DigitalOutputConfig config) {
            System.out.println("output: " + config.address() + " " + config.initialState());
            DigitalOutput output = new DigitalOutputBase(this, config) {};
            context.registry().add(output);
            return output;
        }
    }

    static final class Spis extends SpiProviderBase {
        Spis() {
            super("application-spi");
        }

        @Override
        public Spi create(SpiConfig config) {
            Spi spi = new SpiBase(this, config) {
                @Override
                public int transfer(byte[] write, int writeOffset, byte[] read, int readOffset, int length) {
                    System.out.println("spi: " + config.bus() + " " + config.channel() + " " + config.mode());
                    return length;
                }

                @Override
                public int write(byte value) {
                    throw new UnsupportedOperationException();
                }

                @Override
                public int write(byte[] bytes, int offset, int length) {
                    throw new UnsupportedOperationException();
                }

                @Override
                public int read() {
                    throw new UnsupportedOperationException();
                }

                @Override
                public int read(byte[] bytes, int offset, int length) {
                    throw new UnsupportedOperationException();
                }
            };
            context.registry().add(spi);
            return spi;
        }
    }
}
