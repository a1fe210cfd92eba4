package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcm4j.keys.KeyEvent;
import org.lcm4j.menu.LcdMenu;
import org.lcm4j.sim.Simulator;

class MessagesTest {
    private final Simulator sim = Simulator.of(Modules.AGM2004A_802);
    private final Lcd lcd = Lcm.of(sim.module()).on(sim).open();

    @Test
    void aHandleWithdrawsItsOwnMessageAndNoOther() {
        lcd.text("Picture");
        Message older = lcd.textFor(Duration.ofMinutes(10), "Older");
        Message newer = lcd.textFor(Duration.ofMinutes(10), "Newer");

        older.dismiss();
        assertThat(sim.text()).startsWith("Newer");
        newer.dismiss();
        newer.dismiss();
        assertThat(sim.text()).startsWith("Picture");
    }

    @Test
    void anAlertCoversAMenuAndItsKeyDoesNothingElse() {
        AtomicBoolean fan = new AtomicBoolean();
        LcdMenu.on(lcd, "Settings").toggle("Fan", fan::get, fan::set);
        sim.click("enter");

        lcd.alert("FIRE");
        lcd.textFor(Duration.ofSeconds(5), "Doorbell");
        sim.advance(Duration.ofSeconds(1));
        assertThat(sim.text()).startsWith("FIRE");

        sim.hold("enter", Duration.ofSeconds(2));
        assertThat(sim.text()).contains("Fan");
        assertThat(fan).isFalse();
        sim.click("enter");
        assertThat(fan).isTrue();
    }

    @Test
    void eachAlertTakesAKeyOfItsOwnUnlessItIsTheSameAgain() {
        List<KeyEvent> heard = new ArrayList<>();
        lcd.keys().onEvent(heard::add);
        lcd.alert("Flood");
        IntStream.range(0, 40).forEach(i -> lcd.alert("FIRE"));
        IntStream.range(0, 40).forEach(i -> lcd.textFor(Duration.ofSeconds(1), "noise"));
        sim.advance(Duration.ofDays(2));

        sim.hold("down", Duration.ofSeconds(2));
        assertThat(sim.text()).startsWith("Flood");
        sim.click("up");
        assertThat(sim.text()).isBlank();
        assertThat(heard).isEmpty();
    }

    @Test
    void dismissEndsMessagesAndAlertsAndLeavesAMenu() {
        LcdMenu.on(lcd, "Settings").open();
        sim.advance(Duration.ofSeconds(1));
        lcd.alertFor(Duration.ofSeconds(2), "Brief");
        sim.advance(Duration.ofSeconds(2));
        assertThat(sim.text()).startsWith("Settings");
        lcd.alert("FIRE");
        lcd.textFor(Duration.ofHours(1), "Later");

        lcd.dismiss();

        assertThat(sim.text()).startsWith("Settings");
        sim.click("escape");
        assertThat(sim.text()).isBlank();
    }
}
