package org.lcm4j.verification.speed;

import java.io.IOException;
import java.nio.file.Path;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One {@link GraphicLcd#show} over SPI, from the lock to the null board, with the bus's waits on the real clock. */
@State(Scope.Thread)
public class FlushBenchmark {
    @Param("")
    public String file;

    @Param("NONE")
    public Rotation rotation;

    private GraphicLcd lcd;
    private Framebuffer[] frames;
    private int next;

    @Setup
    public void open() throws IOException {
        lcd = Lcm.graphic(Modules.AMG12864R2)
                .on(new NullBoard())
                .wiring(Wiring.of(BusKind.SPI).withSpiHertz(WireModel.TEN_MEGAHERTZ.hertz()))
                .rotate(rotation)
                .withoutRefresh()
                .open();
        frames = WorkloadFiles.readFrames(Path.of(file), lcd.width(), lcd.height())
                .toArray(Framebuffer[]::new);
    }

    @Benchmark
    public void show() {
        lcd.show(frames[next]);
        next = (next + 1) % frames.length;
    }

    @TearDown
    public void close() {
        lcd.close();
    }
}
