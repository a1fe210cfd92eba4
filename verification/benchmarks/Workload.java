import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Widget;
import org.lcm4j.graphics.widget.LargeDigits;
import org.lcm4j.graphics.widget.Menu;

/** One measurement, in a JVM of its own, on whichever lcm4j is on the class path. It prints its figures. */
public final class Workload {
    private static final com.sun.management.ThreadMXBean THREAD =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int FRAMES = 60;

    public static void main(String[] arguments) throws Exception {
        switch (arguments[0]) {
            case "warm" -> warm(screen(arguments[1]));
            case "round" -> round(arguments[1]);
            case "gpio" -> redraw(Wiring.of(BusKind.FOUR_BIT), 0);
            case "i2c" -> redraw(backpack(Integer.parseInt(arguments[1])), Integer.parseInt(arguments[1]));
            case "i2c-unknown" -> redraw(Wiring.of(BusKind.I2C), 100_000);
            default -> throw new IllegalArgumentException("no workload is called " + arguments[0]);
        }
    }

    /** Prints the µs of CPU and the bytes allocated for a frame: the median of 21 batches, after two seconds' warming. */
    private static void warm(Widget screen) {
        try (GraphicLcd lcd = graphic()) {
            long warm = THREAD.getCurrentThreadCpuTime() + 2_000_000_000L;
            while (THREAD.getCurrentThreadCpuTime() < warm) {
                draw(lcd, screen, 1200);
            }
            double[] micros = new double[21];
            long allocated = THREAD.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < micros.length; i++) {
                micros[i] = draw(lcd, screen, 1200);
            }
            allocated = THREAD.getCurrentThreadAllocatedBytes() - allocated;
            System.out.println(median(micros) + " " + allocated / 1200.0 / micros.length);
        }
    }

    /** Prints the µs of CPU for one round shape on a bare frame, warmed and timed as a screen is. */
    private static void round(String name) {
        Canvas canvas = Canvas.on(new Framebuffer(128, 64));
        IntConsumer shape = switch (name) {
            case "circle" -> i -> canvas.circle(60 + i % 8, 32, 30);
            case "arc" -> i -> canvas.arc(60 + i % 8, 32, 30, i % 360, 270);
            default -> i -> canvas.fillArc(60 + i % 8, 32, 30, i % 360, 270);
        };
        long warm = THREAD.getCurrentThreadCpuTime() + 2_000_000_000L;
        while (THREAD.getCurrentThreadCpuTime() < warm) {
            repeat(shape);
        }
        double[] micros = new double[21];
        Arrays.setAll(micros, i -> repeat(shape));
        System.out.println(median(micros));
    }

    private static double repeat(IntConsumer shape) {
        long start = THREAD.getCurrentThreadCpuTime();
        for (int i = 0; i < 1200; i++) {
            shape.accept(i);
        }
        return (THREAD.getCurrentThreadCpuTime() - start) / 1e3 / 1200;
    }

    private static double draw(GraphicLcd lcd, Widget screen, int frames) {
        long start = THREAD.getCurrentThreadCpuTime();
        for (int i = 0; i < frames; i++) {
            lcd.draw(screen);
        }
        return (THREAD.getCurrentThreadCpuTime() - start) / 1e3 / frames;
    }

    /** Prints the median ms of CPU and of elapsed time for a change of all 80 cells. */
    private static void redraw(Wiring wiring, int i2cHertz) {
        List<TextScreen> screens =
                List.of(new TextScreen(20, 4).flow("a".repeat(80)), new TextScreen(20, 4).flow("b".repeat(80)));
        double[] cpu = new double[i2cHertz == 0 ? 150 : 30];
        double[] elapsed = new double[cpu.length];
        try (CharacterLcd lcd = Lcm.character(Modules.AGM2004A_802)
                .on(new IdleBoard(i2cHertz))
                .wiring(wiring)
                .withoutRefresh()
                .open()) {
            for (int i = -cpu.length / 2; i < cpu.length; i++) {
                long cpuBefore = THREAD.getCurrentThreadCpuTime();
                long before = System.nanoTime();
                lcd.show(screens.get(i & 1));
                elapsed[Math.max(0, i)] = (System.nanoTime() - before) / 1e6;
                cpu[Math.max(0, i)] = (THREAD.getCurrentThreadCpuTime() - cpuBefore) / 1e6;
            }
        }
        System.out.println(median(cpu) + " " + median(elapsed));
    }

    private static Wiring backpack(int hertz) throws ReflectiveOperationException {
        try {
            return (Wiring) Wiring.class.getMethod("withI2cHertz", int.class).invoke(Wiring.of(BusKind.I2C), hertz);
        } catch (NoSuchMethodException releaseThatCannotBeTold) {
            return Wiring.of(BusKind.I2C);
        }
    }

    private static GraphicLcd graphic() {
        return Lcm.graphic(Modules.AMG12864R2).on(new IdleBoard(0)).withoutRefresh().open();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** Returns a screen that changes each time it is drawn. Its strings are made beforehand, and so are not measured. */
    private static Widget screen(String name) {
        String[][] texts = new String[FRAMES][];
        for (int i = 0; i < FRAMES; i++) {
            texts[i] = new String[] {
                "12:34:%02d".formatted(i), "CPU %2d%%".formatted(10 + i), "MEM %2d%%".formatted(80 - i),
                "%d.%d°C".formatted(18 + i / 10, i % 10)
            };
        }
        Menu menu = new Menu(
                List.of("Set point", "Mode", "Schedule", "Backlight", "Contrast", "Network", "About", "Restart"),
                Font.small());
        return new Widget() {
            private int frame;

            @Override
            public void drawOn(Canvas canvas) {
                frame = (frame + 1) % FRAMES;
                if (name.equals("dashboard")) {
                    dashboard(canvas, frame, texts[frame]);
                } else if (name.equals("menu")) {
                    menu.next();
                    canvas.text(2, 0, "Settings").line(0, 8, 127, 8).draw(0, 10, 128, 54, menu);
                } else {
                    canvas.text(0, 0, texts[frame][0]).draw(0, 12, 128, 40, LargeDigits.of(texts[frame][3]));
                    canvas.bar(0, 56, 128, 8, frame / 60.0);
                }
            }
        };
    }

    /** Six strings of 60 characters in all, a border, three bars and four lines. */
    private static void dashboard(Canvas canvas, int frame, String[] texts) {
        canvas.rectangle(0, 0, 128, 64).text(3, 2, "Boiler room").text(77, 2, texts[0]);
        canvas.text(3, 13, texts[1]).bar(52, 13, 72, 7, (10 + frame) / 100.0);
        canvas.text(3, 22, texts[2]).bar(52, 22, 72, 7, (80 - frame) / 100.0);
        canvas.text(3, 31, "DISK 42%").bar(52, 31, 72, 7, 0.42);
        canvas.text(3, 54, "eth0 192.168.100.23");
        for (int i = 0; i < 4; i++) {
            canvas.line(3 + 30 * i, 40 + (frame + 5 * i) % 12, 33 + 30 * i, 40 + (frame + 5 * i + 5) % 12);
        }
    }

    /** A board that does nothing. Only its I2C bus takes time: nine clocks for the address and for each byte. */
    private record IdleBoard(int i2cHertz) implements Board, Lines, Port {
        @Override
        public void write(byte[] bytes, int offset, int length) {
            if (i2cHertz > 0) {
                long end = System.nanoTime() + (length + 1) * 9_000_000_000L / i2cHertz;
                while (System.nanoTime() < end) {
                    Thread.onSpinWait();
                }
            }
        }

        @Override
        public Lines lines(List<Pin> pins, int levels) {
            return this;
        }

        @Override
        public Port spi(int bus, int chipSelect, int hertz) {
            return this;
        }

        @Override
        public Port i2c(int bus, int address) {
            return this;
        }

        @Override
        public void write(int mask, int levels) {}

        @Override
        public void makeInputs(int mask) {}

        @Override
        public void makeOutputs(int mask, int levels) {}

        @Override
        public int read(int mask) {
            return 0;
        }

        @Override
        public Input input(Pin pin, Pull pull, Runnable onEdge) {
            throw new UnsupportedOperationException("no workload has a button");
        }

        @Override
        public Pwm pwm(PwmChannel channel) {
            throw new UnsupportedOperationException("no workload has a backlight");
        }

        @Override
        public void close() {}
    }
}
