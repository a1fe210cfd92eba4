package org.lcm4j.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.mockito.InOrder;

class GpiodTest {
    private final GpioDContext chip = mock();
    private final GpioLine first = mock();
    private final GpioLine second = mock();
    private final Gpiod gpio = new Gpiod(chip);

    @BeforeEach
    void aChipOfTwoLines() {
        when(chip.getOrOpenLine(0)).thenReturn(first);
        when(chip.getOrOpenLine(1)).thenReturn(second);
        when(chip.getOrOpenLine(2)).thenThrow(new GpioDException("Invalid argument"));
    }

    private Lines claimBoth(int levels) {
        return Pi4jLines.claim(gpio, List.of(Pin.of(0), Pin.of(1)), levels);
    }

    @Test
    void aLineThatWouldNotChangeIsNotSet() {
        Lines lines = claimBoth(0b01);

        lines.write(0b11, 0b11);
        lines.write(0b11, 0b11);

        verify(first).requestOutput(anyString(), eq(1));
        verify(first, never()).setValue(anyInt());
        verify(second).setValue(1);
    }

    @Test
    void aFailedSetIsReportedAndNotSkippedTheNextTime() {
        Lines lines = claimBoth(0);
        doThrow(new GpioDException("No such device")).doNothing().when(second).setValue(1);

        assertThatThrownBy(() -> lines.write(0b10, 0b10))
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("GPIO line 1", "No such device");
        lines.write(0b10, 0b10);

        verify(second, times(2)).setValue(1);
    }

    @Test
    void aLineTurnsRoundWithoutBeingFreed() {
        Lines lines = claimBoth(0);
        when(second.getValue()).thenReturn(1);

        lines.makeInputs(0b10);
        assertThat(lines.read(0b11)).isEqualTo(0b10);
        lines.makeOutputs(0b10, 0);
        lines.close();

        InOrder order = inOrder(second, chip);
        order.verify(second).setDirectionInput();
        order.verify(second).setDirectionOutput(0);
        order.verify(chip).close();
        verify(second, never()).setValue(anyInt());
    }

    @Test
    void aBusyLineNamesItsHolderBeforeAnyOtherIsDriven() {
        when(second.isUsed()).thenReturn(true);
        when(second.getConsumer()).thenReturn("w1");

        assertThatThrownBy(() -> claimBoth(0)).hasMessageContainingAll("GPIO line 1", "held by 'w1'");

        verify(first, never()).requestOutput(anyString(), anyInt());
        verify(chip).close();
    }

    @Test
    void aLineIsFoundByName() {
        when(second.getName()).thenReturn("ID_SCL");

        assertThat(gpio.locate(Pin.named("ID_SCL"))).isOne();
        assertThat(gpio.locate(Pin.named("id_scl"))).isOne();
        assertThatThrownBy(() -> gpio.locate(Pin.named("PA1"))).hasMessageContaining("no GPIO line is named 'PA1'");
        assertThatThrownBy(() -> gpio.locate(Pin.of(2))).hasMessageContaining("has no GPIO line 2");
    }

    @Test
    void nativeCodeThatWillNotLoadIsAHardwareError() {
        doThrow(new UnsatisfiedLinkError("failed to map segment")).when(chip).initialize();

        assertThatThrownBy(() -> claimBoth(0))
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("failed to map segment", "linux backend");
    }
}
