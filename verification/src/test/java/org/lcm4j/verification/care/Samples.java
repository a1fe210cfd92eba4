package org.lcm4j.verification.care;

import static org.assertj.core.api.Assertions.assertThat;

import com.pi4j.Pi4J;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import org.lcm4j.Button;
import org.lcm4j.CharacterBuilder;
import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicBuilder;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.TextFile;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Buses;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.Glass;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.module.VopCurve;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.image.Frames;
import org.lcm4j.graphics.image.Picture;
import org.lcm4j.graphics.image.Rendering;
import org.lcm4j.graphics.widget.Console;
import org.lcm4j.graphics.widget.Gauge;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.graphics.widget.LargeDigits;
import org.lcm4j.graphics.widget.Marquee;
import org.lcm4j.graphics.widget.Menu;
import org.lcm4j.graphics.widget.QrCode;
import org.lcm4j.graphics.widget.Sparkline;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.Keys;
import org.lcm4j.linux.LinuxBoard;
import org.lcm4j.menu.LcdMenu;
import org.lcm4j.menu.NumberRange;
import org.lcm4j.page.Pages;
import org.lcm4j.pi4j.Pi4jBoard;
import org.lcm4j.sim.Faults;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.SimulatorBuilder;

/** Sound values of every type that the public API takes or has methods on. Each is made afresh. */
final class Samples implements AutoCloseable {
    static final int VARIANTS = 3;

    private static final GraphicModule DOTS = Modules.AMG12864R2;
    private static final CharacterModule CELLS = Modules.AGM2004A_802;
    private static final byte[] PBM = "P1 1 1 1\n".getBytes(StandardCharsets.US_ASCII);

    private final List<Map.Entry<Class<?>, Callable<?>>> makers = new ArrayList<>();
    private final int variant;
    private final List<AutoCloseable> opened = new ArrayList<>();

    /** No one number or wiring suits every method, so there are variants. */
    Samples(Path folder, int variant) {
        this.variant = variant;
        add(Path.class, () -> Files.write(folder.resolve("dot.pbm"), PBM));
        addValues();
        addDrawing();
        addDevices();
    }

    private void addValues() {
        add(String.class, () -> "refresh");
        add(List.class, () -> List.of("item"));
        add(BitSet.class, BitSet::new);
        add(Duration.class, () -> Duration.ofSeconds(1));
        add(Charset.class, () -> StandardCharsets.UTF_8);
        add(InputStream.class, () -> new ByteArrayInputStream(PBM));
        add(PrintStream.class, () -> new PrintStream(new ByteArrayOutputStream(), true, StandardCharsets.UTF_8));
        add(Celsius.class, () -> new Celsius(25));
        add(Volts.class, () -> new Volts(3));
        add(Milliamps.class, () -> new Milliamps(20));
        add(Rgb.class, () -> Rgb.RED);
        add(Pin.class, () -> Pin.of(2));
        add(PwmChannel.class, () -> PwmChannel.auto(0));
        add(Wiring.class, () -> Wiring.of(variant == 0 ? BusKind.SPI : BusKind.I2C));
        add(Backpack.class, () -> Backpack.PCF8574);
        add(GraphicModule.class, () -> DOTS);
        add(CharacterModule.class, () -> CELLS);
        add(GraphicModule.Builder.class, () -> GraphicModule.builder("dots", 128, 64));
        add(CharacterModule.Builder.class, () -> CharacterModule.builder("cells", 20, 4));
        add(LedRating.class, DOTS::backlight);
        add(VopCurve.class, DOTS::vop);
        add(Glass.class, DOTS::glass);
        add(Settings.class, () -> Settings.defaults().with("backend", "sim"));
        add(Key.class, () -> Key.UP);
        add(NumberRange.class, () -> NumberRange.of(0, 1));
        add(Pull.class, () -> Pull.UP);
        add(ResourceBundle.class, () -> new PropertyResourceBundle(new StringReader("")));
    }

    private void addDrawing() {
        add(Framebuffer.class, () -> new Framebuffer(128, 64));
        add(TextScreen.class, () -> new TextScreen(20, 4).text(0, 0, "kept"));
        add(Glyph.class, () -> Glyph.of(1, 2, 3, 4, 5, 6, 7, 8));
        add(TextFile.class, () -> TextFile.open(new ByteArrayInputStream(PBM)));
        add(Canvas.class, () -> Canvas.on(new Framebuffer(16, 16)).dot(1, 1));
        add(Font.class, Font::small);
        add(Lettering.class, () -> Lettering.NONE);
        add(TextStyle.class, () -> TextStyle.of(Font.small()));
        add(Gauge.class, () -> Gauge.of(0.5));
        add(TextLayout.class, () -> TextStyle.of(Font.small()).layout("text", 99, 9));
        add(Console.class, () -> new Console(Font.small()));
        add(HomeScreen.class, HomeScreen::new);
        add(LargeDigits.class, () -> LargeDigits.of("1"));
        add(Marquee.class, () -> Marquee.of("text", Font.small()));
        add(Menu.class, () -> new Menu(List.of("item"), Font.small()));
        add(QrCode.class, () -> QrCode.of("text"));
        add(Sparkline.class, () -> Sparkline.of(1, 2));
        add(Picture.class, () -> Picture.read(new ByteArrayInputStream(PBM)));
        add(Frames.class, () -> Frames.open(new ByteArrayInputStream(PBM)));
        add(Rendering.class, () -> Rendering.of(8, 8, Polarity.POSITIVE));
    }

    private void addDevices() {
        add(Simulator.class, () -> Simulator.of(DOTS));
        add(LinuxBoard.class, LinuxBoard::open);
        add(Pi4jBoard.class, () -> Pi4jBoard.of(Pi4J.newContext()));
        add(SimulatorBuilder.class, () -> Simulator.builder(DOTS));
        add(Faults.class, () -> Simulator.of(DOTS).faults());
        add(Clock.class, () -> Simulator.of(DOTS).clock());
        add(Clock.class, Clock::system);
        add(Port.class, () -> Simulator.of(DOTS).spi(0, 0, 1_000_000));
        add(Bus.class, () -> Buses.open(Simulator.of(DOTS), DOTS.wiring()));
        for (LcdModule module : List.of(DOTS, CELLS)) {
            for (BusKind bus : module.buses()) {
                add(Bus.class, () -> Buses.open(Simulator.of(module, module.wiring(bus)), module.wiring(bus)));
            }
        }
        add(GraphicBuilder.class, () -> Lcm.graphic(DOTS));
        add(CharacterBuilder.class, () -> Lcm.character(CELLS));
        add(GraphicLcd.class, () -> open(DOTS));
        add(CharacterLcd.class, () -> open(CELLS));
        add(Backlight.class, () -> open(Modules.DISPLAYTECH_64128K_RGB).backlight());
        add(Keys.class, () -> open(CELLS).keys());
        add(Pages.class, () -> {
            Pages pages = Pages.parse(open(CELLS), "[[page]]\nname = 'refresh'\nrows = ['kept']\n");
            opened.add(pages);
            return pages;
        });
        add(LcdMenu.class, () -> LcdMenu.on(open(CELLS), "title"));
        add(Button.class, () -> Button.toGround(Simulator.of(DOTS), Pin.of(2)));
    }

    private Lcd open(LcdModule module) {
        Lcd lcd = Lcm.of(module).on(Simulator.of(module)).open();
        opened.add(lcd);
        lcd.text("kept");
        return lcd;
    }

    private void add(Class<?> type, Callable<?> maker) {
        makers.add(Map.entry(type, maker));
    }

    /** Returns every sample of a type; none of one that only applications implement, and that has no code here. */
    List<Object> all(Class<?> type) throws Exception {
        List<Object> all = new ArrayList<>(type.isEnum() ? List.of(type.getEnumConstants()) : List.of());
        for (Map.Entry<Class<?>, Callable<?>> maker : makers) {
            if (type.isAssignableFrom(maker.getKey())) {
                all.add(maker.getValue().call());
            }
        }
        assertThat(type.isInterface() || !all.isEmpty())
                .as("there is a sample of " + type)
                .isTrue();
        return all;
    }

    Object one(Class<?> type) throws Exception {
        for (Map.Entry<Class<?>, Callable<?>> maker : makers) {
            if (type.isAssignableFrom(maker.getKey())) {
                return maker.getValue().call();
            }
        }
        if (type.isPrimitive()) {
            return type == boolean.class
                    ? (Object) true
                    : (Object) List.of(1, 4, 65).get(variant);
        }
        if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 8);
        }
        return type.isInterface()
                ? Proxy.newProxyInstance(
                        Samples.class.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> null)
                : all(type).get(0);
    }

    @Override
    public void close() throws Exception {
        for (AutoCloseable each : opened) {
            each.close();
        }
    }
}
