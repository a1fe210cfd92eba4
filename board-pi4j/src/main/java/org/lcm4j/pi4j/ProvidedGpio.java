package org.lcm4j.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.IO;
import com.pi4j.io.gpio.digital.Digital;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;
import org.lcm4j.linux.internal.common.GpioErrors;
import org.lcm4j.linux.internal.common.WatchedInput;

/** Lines from the providers of the application's context. */
final class ProvidedGpio implements Gpio {
    private final Context context;
    private final Map<Integer, IO<?, ?, ?>> devices = new HashMap<>();

    ProvidedGpio(Context context) {
        this.context = context;
    }

    @Override
    public int locate(Pin pin) {
        Gpio.requireHeader(pin);
        int offset = pin.offset()
                .orElseThrow(() -> new HardwareException(
                        "this context's provider knows no line names; give the BCM number of " + pin));
        for (IO<?, ?, ?> device : context.registry().all().values()) {
            if (device instanceof Digital<?, ?, ?> line && line.config().address() == offset) {
                throw GpioErrors.busy("the header", offset, device.id());
            }
        }
        return offset;
    }

    @Override
    public Line output(int offset, int level) {
        Line line = new ProvidedLine(offset);
        line.makeOutput(level);
        return line;
    }

    /** Claims an input, which then owns this. */
    WatchedInput input(Pin pin, Pull pull) {
        try {
            return new ProvidedInput(pin, createInput(locate(pin), pull));
        } catch (RuntimeException e) {
            throw Gpio.failed("watch GPIO line " + pin, e);
        }
    }

    private DigitalInput createInput(int offset, Pull pull) {
        PullResistance resistance = switch (pull) {
            case NONE -> PullResistance.OFF;
            case UP -> PullResistance.PULL_UP;
            case DOWN -> PullResistance.PULL_DOWN;
        };
        free(offset);
        DigitalInput input = context.create(DigitalInput.newConfigBuilder(context)
                .id(idOf(offset))
                .address(offset)
                .pull(resistance)
                .debounce(0L));
        devices.put(offset, input);
        return input;
    }

    private static String idOf(int offset) {
        return "lcm4j-gpio-" + offset;
    }

    private void free(int offset) {
        IO<?, ?, ?> device = devices.remove(offset);
        if (device != null) {
            PluginChoice.unregister(context, device);
        }
    }

    @Override
    public void close() {
        for (int offset : List.copyOf(devices.keySet())) {
            free(offset);
        }
    }

    /** Pi4J's general interface turns a line round only by making it anew. */
    private final class ProvidedLine implements Line {
        private final int offset;

        ProvidedLine(int offset) {
            this.offset = offset;
        }

        @Override
        public void set(int level) {
            if (devices.get(offset) instanceof DigitalOutput output) {
                output.state(DigitalState.getState(level));
            }
        }

        @Override
        public int get() {
            return devices.get(offset) instanceof DigitalInput input && input.isHigh() ? 1 : 0;
        }

        @Override
        public void makeInput() {
            createInput(offset, Pull.NONE);
        }

        @Override
        public void makeOutput(int level) {
            free(offset);
            devices.put(
                    offset,
                    context.create(DigitalOutput.newConfigBuilder(context)
                            .id(idOf(offset))
                            .address(offset)
                            .initial(DigitalState.getState(level))));
        }
    }

    private final class ProvidedInput extends WatchedInput {
        private final DigitalInput input;
        private final Semaphore edges = new Semaphore(0);

        ProvidedInput(Pin pin, DigitalInput input) {
            super(List.of(pin));
            this.input = input;
            input.addListener(event -> edges.release());
        }

        @Override
        protected boolean awaitEdge() {
            edges.acquireUninterruptibly();
            return true;
        }

        @Override
        protected void wake() {
            edges.release();
        }

        @Override
        protected boolean level() {
            return input.isHigh();
        }

        @Override
        protected void free() {
            ProvidedGpio.this.close();
        }
    }
}
