package application;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import com.pi4j.io.gpio.digital.DigitalOutput;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.pi4j.Pi4jBoard;

/** An application that had Pi4J before it had a display. It is compiled against each version, and opens no real device. */
public final class Main {
    public static void main(String[] arguments) {
        Context detected = Pi4J.newAutoContext();
        boolean hasI2c = detected.hasProvider(IOType.I2C);
        System.out.println("provider: " + (hasI2c ? detected.provider(IOType.I2C).id() : "none"));
        try (Board board = Pi4jBoard.open()) {
            System.out.println("own board: opened");
        } catch (HardwareException e) {
            System.out.println("own board: " + e.getMessage());
        }
        detected.shutdown();

        drawBesideARelay();
    }

    private static void drawBesideARelay() {
        Context context = Pi4J.newContextBuilder()
                .add(new Providers.Outputs(), new Providers.Spis())
                .build();
        DigitalOutput relay = context.create(
                DigitalOutput.newConfigBuilder(context).id("relay").address(26));
        try (Board board = Pi4jBoard.of(context);
                Lcd lcd = Lcm.graphic(Modules.AMG12864R2)
                        .wiring(Modules.AMG12864R2.wiring().withSpiDevice(0, 1))
                        .on(board)
                        .open()) {
            lcd.text("Hello");
        }
        System.out.println("left: " + context.registry().all().keySet());
        System.out.println("relay: " + relay.high().state());
        System.out.println("shut down: " + context.shutdown().isShutdown());
    }
}
